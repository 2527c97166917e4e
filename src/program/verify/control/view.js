// What a reader gets from a page at one moment: a view. It holds nothing that only the markup shows, since a
// conversion may rename, wrap and move elements. A position in a view is an offset into its text.

class View {
  text = ""; // All visible characters, without white space.
  lines = []; // Pieces of that text, each on one line and with one look.
  objects = []; // Images, fields and frames.
  paints = []; // Borders, backgrounds and shadows.
  elements = []; // All that have a box.
  documents = [];

  constructor(snapshot, { effects, fields, scrolled, encodedLinks }) {
    const top = treeOf(snapshot);
    this.addDocument(top, { background: "rgb(255, 255, 255)", opacity: 1 });
    this.dropCoveredBackgrounds();
    const encoded = new Map(encodedLinks);
    const destination = link => (link ? (link.destination ??= destinationOf(link, encoded)) : "none");
    for (const item of [...this.lines, ...this.objects]) item.look.link = destination(item.context.link);
    const listed = (name, describe) =>
      this.documents
        .flatMap(document => document.nodes.filter(node => node.name === name).map(node => describe(node.attributes, document)))
        .filter(Boolean)
        .join("; ");
    const backgrounds = top.nodes
      .filter(node => node.style && ["html", "body"].includes(node.name))
      .map(node => backgroundOf(node.style));
    this.page = {
      "title": collapsed(top.title),
      "background": backgrounds.find(Boolean) ?? "rgb(255, 255, 255)",
      "image map": listed("area", ({ href }, document) => href !== undefined && destination({ href, document })),
      "refresh": listed("meta", meta => /^refresh$/i.test(meta["http-equiv"]) && plainUrl(meta.content ?? "").split("#")[0]),
    };
    Object.assign(this, { effects, fields, scrolled, scroll: top.scroll, height: top.height });
  }

  addDocument(document, outer) {
    document.anchors = findAnchors(document);
    this.documents.push(document);
    for (const child of document.children) this.add(child, { ...outer, document, link: undefined, tooltip: undefined });
  }

  add(node, outer) {
    node.start = this.text.length;
    const isElement = !node.name.startsWith("#");
    const context = isElement ? contextIn(node, outer) : outer;
    const object = isElement && node.style && objectOf(node);
    if (isElement && node.style) this.addBox(node, object, context, outer);
    this.addLines(node, context);
    if (showsPage(node)) this.addDocument(node.content, context);
    if (!object) for (const child of node.children) this.add(child, context);
    node.end = this.text.length;
  }

  addBox(node, object, context, outer) {
    const { start, rect } = node;
    if (!node.name.startsWith("::")) this.elements.push(node);
    if (object) {
      const { kind, placeholder, ...properties } = object;
      const look = lookOf(node.style, context),
        hasText = "label" in object || "value" in object;
      const state = "disabled" in node.attributes ? "disabled" : object.state;
      this.objects.push({
        node,
        start,
        rect,
        context,
        kind,
        placeholder,
        look: { ...properties, state, ...(hasText ? look : { visibility: look.visibility, motion: look.motion }) },
      });
    }
    if (node.style.visibility !== "visible" || context.opacity <= 0.05 || !(rect.width || rect.height)) return;
    for (const paint of paintsOf(node, outer)) this.paints.push({ ...paint, node, start, rect, context });
  }

  addLines(node, context) {
    const look = node.lines.length && lookOf(node.style, context);
    for (const { text, rect } of node.lines) {
      const start = this.text.length;
      this.text += text.replace(BLANKS, "");
      if (this.text.length > start)
        this.lines.push({ node: node.parent, start, end: this.text.length, text, rect, look, context });
    }
  }

  // What is behind frames counts only as the background of their text.
  dropCoveredBackgrounds() {
    const covered = new Map(),
      area = ({ rect }) => rect.width * rect.height;
    for (const frame of this.objects.filter(object => showsPage(object.node)))
      for (let node = frame.node; node; node = node.parent) covered.set(node, (covered.get(node) ?? 0) + area(frame));
    this.paints = this.paints.filter(paint => paint.kind !== "background" || !(covered.get(paint.node) > 0.9 * area(paint)));
  }

  // The index of the line that holds the offset; past the end of the text, the number of lines.
  lineIndex(offset) {
    let low = 0,
      high = this.lines.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lines[middle].end <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  // The words of some lines from that of `offset` on, each with its place in the text.
  wordsNear(offset) {
    const first = this.lineIndex(offset);
    return this.lines.slice(first, first + 12).flatMap(({ text, start }) =>
      collapsed(text)
        .split(" ")
        .map(word => ({ word, start, end: (start += word.length) })),
    );
  }

  wordStart(offset) {
    return this.wordsNear(offset).find(word => word.end > offset)?.start ?? offset;
  }

  // For a message: the first words between two offsets, with spaces.
  words(start, end = Infinity) {
    return this.wordsNear(start)
      .filter(word => Math.max(word.start, start) < Math.min(word.end, end))
      .map(({ word }) => word)
      .join(" ");
  }
}
