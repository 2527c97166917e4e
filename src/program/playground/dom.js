// Small helpers that both doors use.

const byId = id => document.getElementById(id);
const plural = (count, word) => `${count.toLocaleString('en')} ${word}${count === 1 ? '' : word.endsWith('s') ? 'es' : 's'}`;

// Like Map.groupBy(), which browsers have had only since 2024.
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item)).push(item);
  }
  return groups;
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}

function button(className, onClick, ...children) {
  const made = element('button', className, ...children);
  made.addEventListener('click', onClick);
  return made;
}

function showNotice(pane, text) {
  pane.replaceChildren(element('p', 'excuse', text));
}

// The old frame stays until the new one has loaded, so that typing does not flicker.
function showFrame(pane, frame) {
  frame.className = 'loading';
  pane.append(frame);
  return new Promise(resolve => frame.addEventListener('load', () => {
    while (frame.previousSibling) frame.previousSibling.remove();
    frame.className = '';
    resolve();
  }, {once: true}));
}

// The frame gets an origin of its own. It can run no script, send no form and open no window.
function sandboxedFrame(title, src) {
  const frame = Object.assign(element('iframe', ''), {title, src});
  frame.setAttribute('sandbox', '');
  return frame;
}

function download(name, blob) {
  const KEPT_MILLISECONDS = 60000;  // A browser may ask the user before it reads the blob.
  const link = Object.assign(element('a', ''), {href: URL.createObjectURL(blob), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MILLISECONDS);
}
