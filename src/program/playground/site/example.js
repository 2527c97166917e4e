// A small site with a beginner's mistakes, for someone who has no site at hand.

function exampleSite() {
  const page = (title, body) => `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <title>${title}</title>
  <link rel="stylesheet" href="style.css">
</head>
<body>
  <nav>
    <a href="index.html">Home</a>
    <a href="kites.html">Our kites</a>
    <a href="join.html">Join</a>
  </nav>
  <h1>${title}</h1>
${body}
</body>
</html>
`;
  const texts = {
    'index.html': page('The Kite Club', `  <img src="kite.svg" width="120">
  <p>We fly on <b>Sundays, if there is wind.</p>
  <p>Bring a <spna class="tip">warm coat</spna>.</p>
  <p>Read the <a href="rules.html">rules</a> first.</p>`),
    'kites.html': page('Our kites', `  <table>
    <tr><th>Kite</th><th>Wind</th></tr>
    <tr><td>Diamond</td><td>light</td></tr>
    <tr><td>Box</td><td>strong</td></tr>
  <p>Members can borrow them&nbps;for free.</p>`),
    'join.html': page('Join', `  <form action="join.html">
    <p><label>Your name <input name="name" required></label></p>
    <p><button>Join the club</button></p>
  </form>`),
    'style.css': `body { margin: 2em; font-family: sans-serif; background: #f3f9ff; }
nav { padding: .6em; background: #1559c4; }
nav a { margin-right: 1em; color: white; }
img { float: right; }
th, td { padding: .2em 1em .2em 0; text-align: left; }
.tip { background: gold; }
`,
    'kite.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 100">
<path d="M30 2 56 26 30 70 4 26z" fill="crimson"/><path d="M30 2 56 26H4L30 70z" fill="gold"/>
<path d="M30 70q-14 10 0 15t-4 13" fill="none" stroke="gray"/></svg>
`,
  };
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, new TextEncoder().encode(text)]));
  return new Site({name: 'kite-club', files});
}
