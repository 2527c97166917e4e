// Every word, image and field of the page, with its place and its look.
(() => {
  const things = [];
  const add = (name, element, rectangle) => {
    if (!rectangle) return;
    const style = getComputedStyle(element);
    let behind = element;
    while (behind.parentElement && getComputedStyle(behind).backgroundColor === 'rgba(0, 0, 0, 0)')
      behind = behind.parentElement;
    things.push({
      look: [name, style.fontFamily, style.fontSize, style.fontWeight, style.fontStyle, style.color,
        style.webkitTextDecorationsInEffect, getComputedStyle(behind).backgroundColor].join('; '),
      box: [rectangle.left, rectangle.top, rectangle.width, rectangle.height],
    });
  };
  const range = document.createRange();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (node.matches?.('img, input, textarea, hr')) add(node.localName, document.body, node.getClientRects()[0]);
    for (const word of node.nodeType === Node.TEXT_NODE ? node.data.matchAll(/\S+/g) : []) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      add(word[0], node.parentElement, range.getClientRects()[0]);
    }
  }
  return things;
})()
