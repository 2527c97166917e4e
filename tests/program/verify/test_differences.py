"""What `unsoup verify` sees, and what it rightly overlooks."""
import re

from program import main
from verifying import VerifyTest, write_pages

HEAD = "<!DOCTYPE html><title>t</title>"
SHOW = "document.getElementById('note').hidden = false"

# name: (source, result, the start of what is said)
DIFFERENT = {
    "text": ("<p>one two three", "<p>one three", 'on loading: the text "two" is missing'),
    "space": ("<b>one</b> <b>two</b>", "<b>one</b><b>two</b>", 'on loading: "two" is 4 px further left'),
    "gap": ("<p>one<p>two", "<p>one<p style='margin-top: 40px'>two", 'on loading: "two" is 24 px lower'),
    "colour": ("<font color=red>Sale</font>", "Sale",
               'on loading: the colour of "Sale" was rgb(255, 0, 0), and is now'),
    "placeholder": ("<input name=q placeholder=Find>", "<input name=q>",
                    'on loading: the placeholder of the text field "q"'),
    "before": ("<style>p::before { content: attr(data-n) }</style><p data-n=New>s", "<p>s",
               'on loading: the text "New" is missing'),
    "marker": ("<ol start=5><li>a</ol>", "<ol><li>a</ol>", 'on loading: the text "5." is now "1."'),
    "border": ("<p style='border-top: 1px solid'>a", "<p>a", 'on loading: the box around "a" has lost its top border'),
    "marquee": ("<marquee>News</marquee>", "<div>News</div>",
                'on loading: the motion of "News" was moving, and is now still'),
    "link": ("<a href=a.html>a</a>", "<a href=b.html>a</a>",
             'on loading: the link of "a" was /a.html, and is now /b.html'),
    "file": ("<img src=only-old.svg width=9 height=9>",) * 2 + ("on loading: the file /only-old.svg is missing",),
    "error": ("<p id=a>a<script>a.id</script>", "<p>a<script>a.id</script>",
              "on loading: a script fails: ReferenceError"),
    "timer": ("<script>setTimeout(() => document.body.append('late'), 900)</script>a", "a",
              'on loading: the text "late" is missing'),
    "frame": ("<iframe srcdoc=one></iframe>", "<iframe srcdoc=two></iframe>",
              'on loading: the text "one" is now "two"'),
    "fetch": ("<script>setTimeout(async () => document.body.append((await fetch('menu.htm')).status), 500)</script>a",
              "a", 'on loading: the text "200" is missing'),
    "hover": ("<style>nav a:hover { color: red }</style><nav><a href=x>Home</a></nav>", "<div><a href=x>Home</a></div>",
              'with the mouse over "Home": the colour of "Home"'),
    "click": (f'<input placeholder=a><b onclick="{SHOW}">Menu</b><p id=note hidden>Hello', "<input><b>Menu</b>",
              'after a click on "Menu": the text "Hello"'),
    "dialog": ("<button onclick=alert(1)>Go</button>", "<button onclick=alert(2)>Go</button>",
               'after a click on "Go": the dialog was 1'),
    "required": ("<form><input name=q required><button>Go</button></form>",
                 "<form><input name=q><button>Go</button></form>",
                 'after a click on "Go": the page now goes to "/required.html?q="'),
    "wrap": ("<form><textarea name=t wrap=hard></textarea></form>", "<form><textarea name=t></textarea></form>",
             'after typing in the fields: what a form sends for "t"'),
    "narrow": ("<p style='width: 600px; text-align: right'>a", "<p style='max-width: 600px; text-align: right'>a",
               'in a narrow window: "a"'),
    "frames": ("<iframe src=menu.htm></iframe><iframe srcdoc='<form name=order><input name=n></form>'></iframe>",
               "<iframe src=menu.htm></iframe><iframe srcdoc='<form><input name=n></form>'></iframe>",
               'after a click on "Five": a script fails: TypeError'),
}

CLOCK = """<p id=a></p><script>
a.append(Math.random(), Date(), localStorage.n = (localStorage.n ?? '') + 'x', document.cookie);
document.cookie = 'a=b';
setInterval(() => a.append(Date.now() % 7), 300);
for (var t = Date.now(); Date.now() < t + 50;);
var Map, Promise = null, URL = 1, JSON = 2</script>"""
MOVING = """<style>@keyframes m { to { left: -100% } }
p { margin: 0; position: relative; animation: m 9s infinite }</style><p>News"""

ALIKE = {
    "markup": ("<center><font color=red>one two</font></center><a href='#2nd week'>go</a><a name='2nd week'>here</a>",
               "<div style='text-align: center; color: red'>one <span>two</span></div>"
               "<a href=#w>go</a><span id=w>here</span>"),
    "counter": ("<ol start=5><li>a</ol>", "<ol><li style='counter-set: list-item 5'>a</ol>"),
    "object": ("<iframe src=menu.htm frameborder=0></iframe>",
               "<object data=menu.htm style='background: white' width=300 height=150></object>"),
    "clock": (CLOCK, CLOCK),
    "animation": ("<marquee>News</marquee>", MOVING),
    "redirect": ("<meta http-equiv=refresh content='0; url=a.html'><script>location = 'b.html'</script>a",) * 2,
    "my page? 100% 日本語": ("<meta charset=koi8-r><a href='?q=да'>да</a>".encode("koi8-r"), "<a href='?q=%C4%C1'>да</a>"),
}


class Differences(VerifyTest):
    def write_sides(self, cases):
        for side, folder in enumerate(["old", "new"]):
            pages = {f"{name}.html": case[side] for name, case in cases.items()}
            write_pages({name: (HEAD.encode() if isinstance(page, bytes) else HEAD) + page for name,
                         page in pages.items()}, folder)
            write_pages({"menu.htm": "<a href='javascript:parent[1].document.order.n.value = 5; void 0'>Five</a>"},
                        folder)

    def test_it_says_when_and_how_a_page_differs(self):
        self.write_sides(DIFFERENT)
        write_pages({"only-old.svg": "<svg xmlns='http://www.w3.org/2000/svg'/>"}, "old")
        said = self.verify("old", "new", "--exclude", "menu.htm", status=1)
        for name, (_, _, expected) in DIFFERENT.items():
            with self.subTest(name):
                self.assertRegex(said[f"{name}.html"], "^differs: " + re.escape(expected))

    def test_other_markup_for_the_same_page_is_the_same(self):
        self.write_sides(ALIKE)
        said = self.verify("old", "new", "--exclude", "menu.htm")
        del said[""]
        self.assertEqual(said, {f"{name}.html": "same" for name in ALIKE})


if __name__ == "__main__":
    main()
