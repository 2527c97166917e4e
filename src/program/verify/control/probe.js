// Describes one node of a snapshot as a reader gets it: its look, the object that it shows, and where it leads.

const BLANKS = /[\s\x00-\x1f\x7f-\x9f\u00ad\u200b\ufffe\uffff]+/g;
const CLEAR = /^rgba\(.*, 0\)$/;
const EMBEDDED = ["iframe", "frame", "object", "embed", "video", "audio", "svg", "canvas", "math"];
const OTHER_FIELDS = [
  "password",
  "checkbox",
  "radio",
  "range",
  "color",
  "file",
  "date",
  "time",
  "datetime-local",
  "month",
  "week",
];

const collapsed = text => text.replace(BLANKS, " ").trim();
const textIn = node => (node.name === "#text" ? node.value : node.children.map(textIn).join(""));
const descendants = node => node.children.flatMap(child => [child, ...descendants(child)]);

// Percent-encoding makes no difference, and the site's own host is left out.
const plainUrl = url =>
  url.replaceAll(SITE, "").replace(/(%[0-9a-f]{2})+/gi, bytes => {
    try {
      return decodeURIComponent(bytes);
    } catch {
      return bytes.toUpperCase();
    }
  });

// ---- How things look ----

function backgroundOf(style) {
  const image = style["background-image"],
    colour = style["background-color"];
  return image !== "none" ? plainUrl(image) : CLEAR.test(colour) ? undefined : colour;
}

// What an element hands down to all that is in it.
function contextIn(node, outer) {
  const { style, attributes } = node;
  return {
    document: outer.document,
    link: node.name === "a" && "href" in attributes ? { href: attributes.href, document: outer.document } : outer.link,
    tooltip: attributes.title === undefined ? outer.tooltip : collapsed(attributes.title),
    background: (style && backgroundOf(style)) ?? outer.background,
    opacity: outer.opacity * (style?.opacity ?? 1),
    isInMarquee: outer.isInMarquee || (node.name === "marquee" && attributes.scrollamount !== "0"),
    isAnimated: outer.isAnimated || (style !== undefined && style["animation-name"] !== "none"),
  };
}

// The names of these properties appear in messages.
function lookOf(style, context) {
  return {
    "visibility": style.visibility === "visible" && context.opacity > 0.05 ? "visible" : "hidden",
    "font": style["font-family"].toLowerCase().replaceAll('"', ""),
    "font size": `${Math.round(parseFloat(style["font-size"]))} px`,
    "font weight": style["font-weight"] > 500 ? "bold" : "normal",
    "font style": style["font-style"],
    "colour": style.color,
    "decoration": style["-webkit-text-decorations-in-effect"],
    "shadow": style["text-shadow"],
    "background": context.background,
    "motion": context.isInMarquee || context.isAnimated ? "moving" : "still",
    "tooltip": context.tooltip || "none",
  };
}

// The borders, backgrounds and shadows of a box, one by one, since a wrapper may take over some of them.
function paintsOf({ name, style, rect }, outer) {
  const paints = [];
  for (const side of SIDES) {
    const [, width, line, colour] = /^(\S+)px (\S+) (.*)/.exec(style[`border-${side}`]) ?? [];
    if (width > 0 && !CLEAR.test(colour))
      paints.push({ kind: `${side} border`, value: `${Math.round(width)} px ${line} ${colour}` });
  }
  if (!rect.width || !rect.height || name === "html" || name === "body") return paints;
  const colour = style["background-color"];
  if (!CLEAR.test(colour) && colour !== outer.background) paints.push({ kind: "background", value: colour });
  if (style["background-image"] !== "none") paints.push({ kind: "background", value: plainUrl(style["background-image"]) });
  if (style["box-shadow"] !== "none") paints.push({ kind: "shadow", value: style["box-shadow"] });
  if (paints.length && style["border-radius"] !== "0px") paints.push({ kind: "rounded corners", value: style["border-radius"] });
  return paints;
}

// ---- Images, fields and frames ----

function inputOf({ attributes, value, isChosen, url }) {
  const type = attributes.type?.toLowerCase();
  if (type === "image") return { kind: "image", address: plainUrl(url ?? attributes.src ?? "") };
  if (["submit", "reset", "button"].includes(type)) return { kind: "button", label: value || type };
  if (type === "checkbox" || type === "radio")
    return { kind: type === "radio" ? "radio button" : type, state: isChosen ? "checked" : "unchecked" };
  return {
    kind: `${OTHER_FIELDS.includes(type) ? type : "text"} field`,
    value,
    placeholder: value ? "" : attributes.placeholder,
  };
}

function menuOf(select) {
  const options = descendants(select).filter(node => node.name === "option" && !("hidden" in node.attributes));
  const labels = list =>
    list
      .map(option => collapsed(option.attributes.label || textIn(option)))
      .filter(Boolean)
      .join(", ");
  return { kind: "menu", value: labels(descendants(select).filter(node => node.isChosen)), list: labels(options) };
}

// A drawing or a film is compared by its box alone, since it may move from the page into a file. The browser shows
// a film's file in a page of its own making.
const showsPage = ({ content }) =>
  content?.nodes.some(node => node.name === "body" || node.name === "frameset") &&
  !content.nodes.some(node => node.name === "video" && node.attributes.name === "media");

// Describes a node that is shown as something other than text. For any other node it returns undefined.
function objectOf(node) {
  const { name, attributes, style, rect } = node;
  if (name === "img")
    return rect.width > 1 && rect.height > 1 && node.url ? { kind: "image", address: plainUrl(node.url) } : undefined;
  if (name === "::marker" && style["list-style-image"] !== "none")
    return { kind: "list marker", address: plainUrl(style["list-style-image"].slice('url("'.length, -2)) };
  if (name === "input") return inputOf(node);
  if (name === "select") return menuOf(node);
  if (name === "textarea") return { kind: "text area", value: node.value, placeholder: node.value ? "" : attributes.placeholder };
  if (name === "progress" || name === "meter") return { kind: "gauge", value: attributes.value };
  // An object element that shows its content is only a container.
  const showsFallback = name === "object" && (!attributes.data || node.children.some(child => child.style));
  return EMBEDDED.includes(name) && !showsFallback && rect.width && rect.height ? { kind: "embedded content" } : undefined;
}

// ---- Where links lead ----

// A link inside the page is known by where it lands, so an anchor may be renamed. For the same reason, the fragment
// of a link to another page of the site is left out.
function destinationOf({ href, document }, encodedLinks) {
  const url = URL.parse(encodedLinks.get(href) ?? href, document.base);
  if (!url) return "an invalid address";
  if (url.protocol === "javascript:") return "a script";
  if (url.origin !== SITE) return plainUrl(url.href);
  const [page] = url.href.split("#"),
    fragment = url.hash.slice(1);
  const anchor =
    page === document.url.split("#")[0] && (document.anchors.get(fragment) ?? document.anchors.get(plainUrl(fragment)));
  return anchor ? `character ${anchor.start} of this page` : plainUrl(page);
}

function findAnchors(document) {
  const anchors = new Map();
  for (const node of document.nodes.toReversed())
    if (node.name === "a" && node.attributes.name) anchors.set(node.attributes.name, node);
  for (const node of document.nodes.toReversed()) if (node.attributes.id) anchors.set(node.attributes.id, node);
  return anchors;
}
