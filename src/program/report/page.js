// One file's row and its details. Text from the pages goes only into text nodes or a sandboxed frame.
"use strict";

const ROWS_AT_ONCE = 50;
const SEVERITY = { repair: 0, note: 1, loss: 2, error: 3 };

const number = count => count.toLocaleString("en");
const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;
const sum = numbers => numbers.reduce((total, each) => total + each, 0);
const dataOf = script => JSON.parse(script.textContent);

function element(name, className, ...children) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

// A <details> element whose content is made when it is first opened.
function disclosure(className, heading, makeContent) {
  const details = element("details", className, element("summary", "", ...heading));
  details.addEventListener("toggle", () => details.append(makeContent()), { once: true });
  return details;
}

// A button that is replaced by its content when it is clicked.
function lazyButton(label, makeContent) {
  const button = element("button", "", label);
  button.onclick = () => button.replaceWith(makeContent());
  return button;
}

function listOf(items, makeRow) {
  const list = element("div", "", ...items.slice(0, ROWS_AT_ONCE).map(makeRow));
  const rest = items.slice(ROWS_AT_ONCE);
  if (rest.length) list.append(lazyButton(`Show more (${number(rest.length)} left)`, () => listOf(rest, makeRow)));
  return list;
}

// ---- Before and after ----

function decode(hex, encoding) {
  const bytes = Uint8Array.from(hex.match(/../g) ?? [], pair => parseInt(pair, 16));
  try {
    return new TextDecoder(encoding).decode(bytes);
  } catch {
    return null;
  }
}

// srcdoc is not used, because it is never in quirks mode. <base> goes after the doctype, to keep the mode.
function writeCopy(page, text, url) {
  const base = element("base");
  base.href = url ? new URL(url, location.href) : "about:blank";
  const prologue = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->)*<!doctype[^>]*>/i.exec(text)?.[0] ?? "";
  page.write(prologue, base.outerHTML, text.slice(prologue.length));
  page.close();
}

function figureOf(title, view, encoding, whereElse) {
  const caption = remark => element("figcaption", "", element("b", "", title), element("small", "", remark));
  const text = "copy" in view ? decode(view.copy, encoding) : null;
  if (text === null && !(view.opens && view.url)) {
    const reason = "copy" in view ? `A browser cannot read ${encoding}.` : "The report has no room for a copy.";
    return element("figure", "", caption(""), element("p", "aside", `This cannot be shown. ${reason} ${whereElse}`));
  }
  const frame = element("iframe");
  frame.title = title;
  frame.setAttribute("sandbox", "allow-same-origin"); // Without that, a page on disk gets no CSS or image.
  if (text === null) frame.src = view.url;
  else queueMicrotask(() => writeCopy(frame.contentDocument, text, view.url)); // After the frame is inserted.
  const remark = text === null ? view.url.slice("./".length)
               : view.url ? "a copy, with the style sheets and images that are there now"
               : "a copy, without its sheets and images: --root says where they are";
  return element("figure", "", caption(remark), frame);
}

function comparison(file, { before, after }) {
  const backup = file.source === file.output && file.source !== "-" ? "Its backup is beside the page, as .orig." : "";
  return element("div", "",
    element("div", "frames", figureOf("Before", before, file.encoding, backup), figureOf("After", after, "utf-8", "")),
    element("p", "aside", "Scripts are off, objects may not show, and URLs that start with / lead nowhere on a disk. " +
                          "If a page is missing, it or this report has been moved without the other."));
}

// ---- Events ----

const readEvent = ([kind, rule, line, column, message, source, result, isEmptyAlt]) =>
  ({ kind, rule, line, column, message, source, result, isEmptyAlt });

function excerpt([lead, rest], title) {
  const token = rest.match(/^<[^<>]*>?|^[^\s<>]*/)[0];
  const code = element("code", "", lead, element("mark", "", token), rest.slice(token.length));
  code.title = title;
  return code;
}

function eventRow({ kind, rule, line, column, message, source, result }) {
  const excerpts = [excerpt(source, "Source"), excerpt(result, "Result")].filter(code => code.textContent);
  return element("div", `event ${kind}`,
    element("div", "", element("span", "kind", kind), " ", message,
            element("small", "", line ? `line ${line}:${column}, ${rule}` : rule)),
    element("div", "excerpts", ...excerpts));
}

function omittedNote(count) {
  return count ? element("p", "aside", `To keep this report small, ${number(count)} of these are not listed; ` +
                                       "a JSON report has every one.") : "";
}

// The events of one rule: the first, and the others when they are asked for.
function fold([kind, rule, count], events) {
  const [first, ...others] = events.filter(event => event.kind === kind && event.rule === rule);
  if (!first) return element("div", "fold", `${rule}: ${counted(count, "time")}`, omittedNote(count));
  const more = () => element("div", "", listOf(others, eventRow), omittedNote(count - 1 - others.length));
  return element("div", "fold", eventRow(first),
                 count > 1 ? disclosure("", [`${number(count - 1)} more like this`], more) : "");
}

// The rule that the user chose comes first, and is visible even if it is a repair.
function eventList(file, { events: rows }, chosen) {
  const events = rows.map(readEvent);
  const rank = ([kind, rule]) => SEVERITY[kind] + (rule === chosen ? SEVERITY.error + 1 : 0);
  const rules = [...file.rules].sort((a, b) => rank(b) - rank(a));
  const repairs = rules.filter(rule => rank(rule) === SEVERITY.repair);
  const foldsOf = some => element("div", "", ...some.map(rule => fold(rule, events)));
  const heading = `${counted(sum(repairs.map(([, , count]) => count)), "repair")} that lost nothing`;
  return element("div", "", rules.length ? foldsOf(rules.filter(rule => !repairs.includes(rule))) : "Nothing needed repair.",
                 repairs.length ? disclosure("fold repairs", [heading], () => foldsOf(repairs)) : "");
}

// ---- Rows ----

function row(file, remark, makeContent) {
  return disclosure("file", [element("span", "", file.source), element("span", "aside", remark)],
                    () => makeContent(dataOf(file.script.nextElementSibling)));
}

function fileRow(file, remark, chosenRule) {
  return row(file, remark, contents => element("div", "",
    contents.before ? element("p", "", lazyButton("Show before and after", () => comparison(file, contents))) : "",
    eventList(file, contents, chosenRule)));
}

function altRow(file) {
  return row(file, counted(file.alts, "image"), ({ events }) => {
    const images = events.map(readEvent).filter(event => event.isEmptyAlt);
    const imageRow = ({ line, source }) => element("div", "event", `Line ${line}: `, excerpt(["", source[1]], "Source"));
    return element("div", "", listOf(images, imageRow), omittedNote(file.alts - images.length));
  });
}
