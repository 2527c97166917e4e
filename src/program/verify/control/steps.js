// Chooses what to do with a page, and does it. A step names its place by an offset into the text and a rectangle,
// so the same step can be taken in the source and in the result.

const MOST_HOVERS = 3,
  MOST_CLICKS = 10,
  MOST_CLICKS_OF_A_KIND = 4;
const CLICK_EVENTS = ["click", "mousedown", "mouseup", "mouseover", "mouseenter"];
const ICONS = /\p{Private_Use}/gu;
const CLICKED_INPUTS = /^(submit|button|image|checkbox|radio)$/i;

const distance = (a, b) =>
  Math.abs(a.x - b.x) + Math.abs(a.y - b.y) + Math.abs(a.width - b.width) + Math.abs(a.height - b.height);

// Of elements that are equally near, the innermost.
const nearest = (elements, rect) =>
  elements.reduce((best, each) => (distance(each.rect, rect) <= distance(best.rect, rect) ? each : best), elements[0]);

// ---- Choosing ----

const hasScripts = view =>
  view.documents.some(document =>
    document.nodes.some(node => node.name === "script" || Object.keys(node.attributes).some(name => name.startsWith("on"))),
  );

// For each node with a handler for the mouse, where in the scripts its handlers are.
async function findHandlers(tab, view) {
  if (!hasScripts(view)) return new Map();
  const {
    result: { objectId },
  } = await tab.call("Runtime.evaluate", { expression: "document" });
  const { listeners } = await tab.call("DOMDebugger.getEventListeners", { objectId, depth: -1, pierce: true });
  return Map.groupBy(
    listeners.filter(listener => CLICK_EVENTS.includes(listener.type)),
    listener => listener.backendNodeId,
  );
}

// Why a click on the element may do more than follow a link, or undefined.
function reasonToClick(node, handlers, hasFrames) {
  const { name, attributes, style } = node,
    href = name === "a" ? attributes.href?.trim() : undefined;
  if (name === "html" || name === "body" || (name === "input" && /^(file|color)$/i.test(attributes.type))) return undefined;
  if (!(node.rect.width && node.rect.height) && !node.children.some(child => child.rect?.width)) return undefined;
  if (handlers.has(node.id))
    return `handler ${attributes.onclick?.split("(")[0] ?? handlers.get(node.id).map(each => each.lineNumber)}`;
  if (["button", "summary", "select"].includes(name) || (name === "input" && CLICKED_INPUTS.test(attributes.type)))
    return `control ${attributes.type}`;
  if (href === undefined)
    return style.cursor === "pointer" && node.parent.style?.cursor !== "pointer" && name !== "input" ? "pointer" : undefined;
  if (/^javascript:/i.test(href)) return `script ${href.split("(")[0]}`;
  if (href.startsWith("#") || Object.keys(attributes).some(each => each.startsWith("data-"))) return "anchor";
  return hasFrames && !/^([a-z]+:|\/\/)/i.test(href) ? `frame ${attributes.target}` : undefined;
}

const sectionOf = node => node.parent && (node.parent.attributes.id || sectionOf(node.parent));

// Similar elements in one part of the page tend to do the same, so it takes turns among such kinds. In a row of tabs
// the first is often open already, so it starts in the middle. The clicks are in the order of the page, but a link
// that only loads a frame comes last, since it takes that frame's own places away.
function chooseClicks(view, handlers) {
  const reasons = new Map(view.elements.map(node => [node, reasonToClick(node, handlers, view.documents.length > 1)]));
  const candidates = view.elements.filter(node => reasons.get(node));
  const isScripted = hasScripts(view);
  const kindOf = node =>
    !isScripted && reasons.get(node) === "anchor"
      ? "anchor"
      : [
          reasons.get(node),
          node.name,
          node.parent.name,
          sectionOf(node),
          Object.keys(node.attributes).filter(name => name.startsWith("data-")),
        ].join();
  const kinds = Map.groupBy(candidates, kindOf),
    chosen = new Set();
  for (let round = 0; round < MOST_CLICKS_OF_A_KIND; round++) {
    const open = [...kinds].filter(([kind, nodes]) => nodes.length && !(round && kind === "anchor"));
    for (const [, nodes] of spread(open, MOST_CLICKS - chosen.size))
      chosen.add(nodes.splice(round === 1 ? 0 : nodes.length >> 1, 1)[0]);
  }
  const loadsFrame = node => reasons.get(node).startsWith("frame");
  return candidates.filter(node => chosen.has(node)).sort((a, b) => loadsFrame(a) - loadsFrame(b));
}

const spread = (items, most) =>
  items.length <= most ? items : Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);

// Returns { action, id }, where `id` is that of an element in this visit.
async function planSteps(tab, view) {
  const on = action => node => ({ action, id: node.id });
  const hovers = new Set(
    (await tab.evaluate("unsoupVerify.hoverRectangles()")).slice(0, 50).map(box => nearest(view.elements, rectangle(box))),
  );
  const clicks = chooseClicks(view, await findHandlers(tab, view));
  const plan = [...[...hovers].slice(0, MOST_HOVERS).map(on("hover")), ...clicks.map(on("click"))];
  if (view.objects.some(object => object.kind.startsWith("text ") && !object.look.value))
    plan.push(
      { action: "type" },
      ...clicks
        .filter(node => node.name === "button" || node.attributes.type?.toLowerCase() === "submit")
        .slice(-1)
        .map(on("click")),
    );
  if (view.height > 2 * HEIGHT && hasScripts(view)) plan.push({ action: "scroll" });
  return [...plan, { action: "narrow" }];
}

// Turns an item of the plan into a step for the page as it is now. Returns undefined if its element has gone.
function stepFor({ action, id }, view) {
  if (action === "type") return { action, when: "after typing in the fields" };
  if (action === "scroll") return { action, when: "after scrolling down", scroll: HEIGHT / 2 };
  if (action === "narrow") return { action, when: "in a narrow window" };
  const node = view.elements.find(each => each.id === id);
  if (!node) return undefined;
  const { start, end, rect, attributes } = node,
    object = view.objects.find(each => each.node === node || each.node.parent === node);
  const label = view.words(start, end).replace(ICONS, "").trim() || attributes.title || attributes["aria-label"];
  const name = label
    ? quoted(label, 30)
    : object
      ? nameOf(object)
      : `the <${node.name}> at ${Math.round(rect.x)}, ${Math.round(rect.y)}`;
  const place = { offset: start, rect, isText: end > start };
  if (action === "click") return { action, place, when: `after a ${node.name === "select" ? "choice in" : "click on"} ${name}` };
  const scroll = Math.max(0, Math.round(rect.y + Math.min(rect.height, 100) - HEIGHT));
  return { action, place, scroll, when: `with the mouse over ${name}` };
}

// ---- Taking a step ----

// Returns { node, rect }.
function locate({ offset, rect, isText }, view) {
  if (isText && view.lines.length) return lineAt(view, offset);
  const node =
    nearest(
      view.elements.filter(each => each.start === offset),
      rect,
    ) ?? nearest(view.elements, rect);
  return { node, rect: node?.rect };
}

async function takeView(tab, scroll = 0) {
  const facts = await tab.settle(scroll);
  return new View(await tab.call("DOMSnapshot.captureSnapshot", { computedStyles: STYLES }), facts);
}

// `view` is the page before the step. Returns the view after it.
async function takeStep(tab, { action, place, scroll }, view) {
  const { node, rect } = place ? locate(place, view) : {};
  if (action === "hover") {
    if (scroll !== view.scroll.y) await tab.evaluate(`unsoupVerify.rest(${scroll})`);
    await tab.moveMouse({ x: rect.x + rect.width / 2, y: rect.y + Math.min(rect.height / 2, 50) - scroll });
  } else {
    await tab.moveMouse();
    if (view.scroll.y) await tab.evaluate("unsoupVerify.rest(0)");
  }
  if (action === "click") await tab.click((node.name.startsWith("::") ? node.parent : node).id);
  if (action === "type") await tab.evaluate("for (const frame of unsoupVerify.frames()) frame.fillIn()");
  if (action === "narrow") await tab.resize(NARROW);
  return takeView(tab, scroll);
}
