// Turns the browser's snapshot of a page, which is a set of parallel arrays, into a tree of nodes. A frame's document
// is a child of its element. All rectangles are relative to the top left corner of the whole page.

const SIDES = ["top", "right", "bottom", "left"];
const STYLES = [
  "display",
  "visibility",
  "opacity",
  "cursor",
  "animation-name",
  "color",
  "font-family",
  "font-size",
  "font-style",
  "font-weight",
  "-webkit-text-decorations-in-effect",
  "text-shadow",
  "background-color",
  "background-image",
  "box-shadow",
  "border-radius",
  "list-style-image",
  ...SIDES.map(side => `border-${side}`),
];

// Children in the order in which they are shown.
const RANKS = {
  "::marker": -4,
  "::before": -3,
  "::first-letter": -2,
  "table-caption": -2,
  "table-header-group": -1,
  "table-footer-group": 1,
  "::after": 2,
};
const rankOf = node => RANKS[node.name] ?? RANKS[node.style?.display] ?? 0;

const rectangle = ([x, y, width, height], origin = { x: 0, y: 0 }) => ({ x: x + origin.x, y: y + origin.y, width, height });

function makeNodes({ nodes }, strings) {
  const made = nodes.backendNodeId.map((id, i) => {
    const attributes = Object.create(null),
      pairs = nodes.attributes[i];
    for (let j = 0; j < pairs.length; j += 2) attributes[strings[pairs[j]]] = strings[pairs[j + 1]] ?? "";
    return { id, name: strings[nodes.nodeName[i]].toLowerCase(), attributes, children: [], lines: [] };
  });
  made.forEach((node, i) => {
    node.parent = made[nodes.parentIndex[i]];
    node.parent?.children.push(node);
    if (node.name.startsWith("#")) node.value = strings[nodes.nodeValue[i]] ?? "";
  });
  const copy = (rare, name) => rare.index.forEach((i, j) => (made[i][name] = rare.value ? (strings[rare.value[j]] ?? "") : true));
  copy(nodes.inputValue, "value");
  copy(nodes.textValue, "value");
  copy(nodes.inputChecked, "isChosen");
  copy(nodes.optionSelected, "isChosen");
  copy(nodes.currentSourceURL, "url");
  return made;
}

// `lines` are the pieces of a node's text, one for each line that it is on.
function addLayout(nodes, { layout, textBoxes }, strings, origin) {
  const styles = new Map();
  layout.nodeIndex.forEach((index, i) => {
    const key = layout.styles[i].join();
    if (key && !styles.has(key))
      styles.set(key, Object.fromEntries(STYLES.map((name, j) => [name, strings[layout.styles[i][j]]])));
    nodes[index].style ??= styles.get(key);
    nodes[index].rect ??= rectangle(layout.bounds[i], origin);
  });
  textBoxes.layoutIndex.forEach((i, j) =>
    nodes[layout.nodeIndex[i]].lines.push({
      order: i * 2 ** 26 + textBoxes.start[j],
      text: (strings[layout.text[i]] ?? "").substr(textBoxes.start[j], textBoxes.length[j]),
      rect: rectangle(textBoxes.bounds[j], origin),
    }),
  );
}

function treeOf(snapshot, index = 0, origin = undefined) {
  const {
    strings,
    documents: { [index]: source },
  } = snapshot;
  const nodes = makeNodes(source, strings);
  addLayout(nodes, source, strings, origin && { x: origin.x - source.scrollOffsetX, y: origin.y - source.scrollOffsetY });
  for (const node of nodes) {
    node.children.sort((a, b) => rankOf(a) - rankOf(b));
    node.lines.sort((a, b) => a.order - b.order);
  }
  const frames = source.nodes.contentDocumentIndex;
  frames.index.forEach((i, j) => {
    const { rect, style } = nodes[i];
    if (!style) return;
    const inner = { x: rect.x + parseFloat(style["border-left"]), y: rect.y + parseFloat(style["border-top"]) };
    nodes[i].content = treeOf(snapshot, frames.value[j], inner);
  });
  return Object.assign(nodes[0], {
    nodes,
    url: strings[source.documentURL],
    base: strings[source.baseURL],
    title: strings[source.title] ?? "",
    scroll: { x: source.scrollOffsetX, y: source.scrollOffsetY },
    height: source.contentHeight,
  });
}
