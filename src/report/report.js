// Only a screenful of files is ever in the document, and users' text goes in as text nodes only.
"use strict";

const FILES_AT_ONCE = 100;
const EVENTS_AT_ONCE = 300;
const GRAVITY = { repair: 0, note: 1, loss: 2, error: 3 };

const byId = id => document.getElementById(id);
const number = count => count.toLocaleString("en");
const dataOf = script => JSON.parse(script.textContent);

function element(name, className, ...children) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function readFile(script) {
  const file = { ...dataOf(script), script, counts: { repair: 0, note: 0, loss: 0, error: 0 } };
  for (const [kind, , count] of file.rules) file.counts[kind] += count;
  return file;
}

const worseFirst = ({ counts: a }, { counts: b }) =>
  b.error - a.error || b.loss - a.loss || b.repair - a.repair;

const totals = dataOf(document.querySelector("script.totals"));
const files = [...document.querySelectorAll("script.file")].map(readFile).sort(worseFirst);
const view = { rule: null, first: 0 };

const isChosen = ([kind, name]) => !view.rule || (view.rule.kind === kind && view.rule.rule === name);

function showTotals() {
  const tiles = [
    ["Pages", totals.pages, "", true],
    ["Valid", totals.valid, "repair", !totals.unchecked],
    ["Not checked", totals.unchecked, ""],
    ["Invalid", totals.invalid, "error"],
    ["Not converted", totals.unconverted, "error"],
    ["Errors", totals.errors, "error"],
    ["Losses", totals.losses, "loss", true],
    ["Notes", totals.notes, "note"],
    ["Repairs", totals.repairs, "", true],
    ["Files copied", totals.copied, ""],
  ];
  for (const [name, count, kind, always] of tiles) {
    if (count || always)
      byId("totals").append(element("div", count && kind, element("dt", "", name), element("dd", "", number(count))));
  }
}

function chooseRule(rule, button) {
  view.rule = rule;
  for (const other of document.querySelectorAll(".rule")) other.setAttribute("aria-pressed", other === button);
  byId("every-rule").hidden = !rule;
  byId("every-rule").textContent = rule ? `Only ${rule.rule} \u00d7` : "";
  showFiles(0);
}

function showChart(section, rules) {
  const most = Math.max(...rules.map(rule => rule.count));
  section.hidden = rules.length === 0;
  for (const rule of rules.sort((a, b) => GRAVITY[b.kind] - GRAVITY[a.kind])) {
    const bar = element("span", "bar");
    bar.style.width = `${100 * rule.count / most}%`;
    const button = element("button", `rule ${rule.kind}`, element("span", "kind", rule.kind),
                           element("span", "", rule.rule), bar, element("span", "", number(rule.count)));
    button.title = `Files: ${number(rule.files)}`;
    button.onclick = () => view.rule === rule ? chooseRule(null) : chooseRule(rule, button);
    section.lastElementChild.append(button);
  }
}

function eventRow([kind, rule, line, column, message, before, after]) {
  const token = after.match(/^<[^<>]*>?|^[^\s<>]*/)[0];
  const lead = before.length > 40 ? `\u2026${[...before].slice(-40).join("")}` : before;
  return element("div", `event ${kind}`,
                 element("span", "", line ? `${line}:${column}` : ""),
                 element("span", "kind", kind),
                 element("span", "", message, " ", element("small", "", rule)),
                 element("code", "", lead, element("mark", "", token), after.slice(token.length)));
}

function showEvents(details, events) {
  details.append(...events.slice(0, EVENTS_AT_ONCE).map(eventRow));
  const rest = events.slice(EVENTS_AT_ONCE);
  if (rest.length === 0) return;
  const more = element("button", "", `Show more (${number(rest.length)} left)`);
  more.onclick = () => {
    more.remove();
    showEvents(details, rest);
  };
  details.append(more);
}

function openFile(details, file) {
  const events = dataOf(file.script.nextElementSibling).filter(isChosen);
  events.sort((a, b) => GRAVITY[b[0]] - GRAVITY[a[0]] || a[2] - b[2] || a[3] - b[3]);
  const rules = file.rules.filter(isChosen);
  const unquoted = rules.reduce((sum, [, , count]) => sum + count, 0) - events.length;
  if (rules.length === 0) details.append(element("p", "", "Nothing needed repair."));
  if (unquoted) {
    const counts = rules.map(([, name, count]) => `${name} ${number(count)}`).join(", ");
    details.append(element("p", "", `In all: ${counts}. To keep this report small, ${number(unquoted)} of these are ` +
                                    "not listed; a JSON report has every one."));
  }
  showEvents(details, events);
}

function resultOf(file) {
  if (!("valid" in file)) return "not a page";
  if (!file.doctype) return "not converted";
  if (file.valid === false) return "invalid";
  if (!file.output) return "not written";
  return file.valid ? "valid" : "not checked";
}

function fileRow(file) {
  const { repair, note, loss, error } = file.counts;
  const details = element("details", "", element("summary", "row",
    element("span", "", file.source),
    element("span", error && "kind error", resultOf(file)),
    element("span", "", file.encoding ?? ""),
    element("span", loss && "kind loss", number(loss)),
    element("span", "", number(note)),
    element("span", "", number(repair))));
  details.addEventListener("toggle", () => openFile(details, file), { once: true });
  return details;
}

function showFiles(first) {
  const wanted = byId("search").value.toLowerCase();
  const matches = files.filter(file =>
    file.source.toLowerCase().includes(wanted) && (!view.rule || file.rules.some(isChosen)));
  const end = Math.min(first + FILES_AT_ONCE, matches.length);
  view.first = first;
  byId("files").replaceChildren(...matches.slice(first, end).map(fileRow));
  byId("range").textContent = end ? `${number(first + 1)}\u2013${number(end)} of ${number(matches.length)}` : "None";
  byId("previous").disabled = first === 0;
  byId("next").disabled = end === matches.length;
}

byId("search").oninput = () => showFiles(0);
byId("every-rule").onclick = () => chooseRule(null);
byId("previous").onclick = () => showFiles(view.first - FILES_AT_ONCE);
byId("next").onclick = () => showFiles(view.first + FILES_AT_ONCE);

showTotals();
showChart(byId("findings"), totals.rules.filter(rule => rule.kind !== "repair"));
showChart(byId("repairs"), totals.rules.filter(rule => rule.kind === "repair"));
showFiles(0);
