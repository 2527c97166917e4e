
// The run as a whole. A row is added to the document only when the user opens its list.

const VERDICTS = ["same", "review", "failed"];

// For each kind of error: what it means, and what to do.
const ERRORS = {
  "read": ["The file could not be read", "Check its name and its permissions."],
  "write": ["A file could not be written", "Check the permissions and the free space where it goes."],
  "refused": ["The file could not be converted", "See whether it is a page at all; each one's message says why."],
  "limit": ["The page is over a limit", "Each page's message names the limit. `--max-size` raises the size limit."],
  "invalid": ["The result is not valid", "Try without `--disable`, `--rules` and `--dtd`, or with another `--doctype`."],
  "fail-on-loss": ["Something would be lost", "Look at the losses, and if you accept them, leave out `--fail-on-loss`."],
};

const byId = id => document.getElementById(id);
const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);
const withCode = text => text.split("`").map((part, i) => i % 2 ? element("code", "", part) : part);

const { totals, keptByAny } = dataOf(document.querySelector("script.run"));
const files = [...document.querySelectorAll("script.file")].map(script => ({ ...dataOf(script), script }));
const eventCount = (file, wanted) => sum(file.rules.map(([kind, , count]) => kind === wanted ? count : 0));

// ---- Causes ----

const sentenceOf = (cause, verdict) => (verdict === "failed" && ERRORS[cause.rule]?.[0]) || capitalized(cause.sentence ?? "");

function adviceFor(cause, file) {
  if (file.verdict === "failed") return ERRORS[cause.rule]?.[1] ?? "See each page's message.";
  if (cause.flag === "--root") return "The file is outside the site's root. Name a folder that holds it with `--root`.";
  if (cause.flag) return `Convert with \`${cause.flag}\`, which keeps it.`;
  if (cause.unread) return "Put the file where the page's link leads, on this disk, and convert again.";
  if (cause.file !== file.source) return "Look at the line that is cited, and change that style sheet or script to match.";
  return "Look at the place that is quoted. If the difference matters, edit the result there.";
}

function entryOf(map, key, fresh) {
  if (!map.has(key)) map.set(key, fresh);
  return map.get(key);
}

// A group has two maps: from each page to its first such cause, and from each piece of advice to its pages.
function groupByCause(verdict) {
  const groups = new Map();
  for (const file of files.filter(each => each.verdict === verdict)) {
    for (const cause of file.causes) {
      const sentence = sentenceOf(cause, verdict);
      const group = entryOf(groups, `${cause.rule} ${sentence}`,
                            { rule: cause.rule, sentence, isDoubt: cause.certain === false, pages: new Map(), advice: new Map() });
      entryOf(group.pages, file, cause);
      entryOf(group.advice, adviceFor(cause, file), new Set()).add(file);
    }
  }
  return [...groups.values()].sort((a, b) => a.isDoubt - b.isDoubt || b.pages.size - a.pages.size);
}

// What a page's message has to say beyond the group's sentence.
function detailsOf(cause, file) {
  if (file.verdict === "failed") return cause.message;
  const [subject, rest = ""] = cause.message.split(cause.sentence);
  const detail = /^ \((.*)\)(?:;|$)/.exec(rest)?.[1];
  const place = cause.line && !detail ? `line ${cause.line}` : "";
  return [subject.replace(/: $/, ""), detail, place].filter(Boolean).join(", ");
}

function causeCard({ rule, sentence, isDoubt, pages, advice }) {
  const lines = [...advice].sort(([, a], [, b]) => b.size - a.size).map(([text, some]) =>
    element("p", "advice", advice.size > 1 ? `${counted(some.size, "page")}: ` : "", ...withCode(text)));
  const pageRow = ([file, cause]) => fileRow(file, detailsOf(cause, file), rule);
  const doubt = isDoubt ? element("p", "aside", "A doubt, not a certain loss: these pages may well work as before.") : "";
  return element("article", isDoubt ? "cause doubt" : "cause",
                 element("h3", "", `${sentence}.`, element("small", "", rule)), doubt, ...lines,
                 disclosure("pages", [counted(pages.size, "page")], () => listOf([...pages], pageRow)));
}

function showSection(id, items, makeRow) {
  byId(id).hidden = items.length === 0;
  byId(id).append(listOf(items, makeRow));
}

function showVerdicts() {
  for (const verdict of VERDICTS) {
    const count = byId(`${verdict}-count`);
    count.textContent = number(totals[verdict]);
    count.parentNode.classList.toggle("none", totals[verdict] === 0);
  }
  if (keptByAny)
    byId("forecast").append(...withCode(`Try \`--doctype any\` first: it should keep at least ${number(keptByAny)} of these as they were.`));
  showSection("review", groupByCause("review"), causeCard);
  showSection("failed", groupByCause("failed"), causeCard);
  showSection("others", files.filter(file => !file.verdict && eventCount(file, "error")), file => fileRow(file, ""));
}

function showAlts() {
  const pages = files.filter(file => file.alts);
  byId("alt-count").textContent = `${counted(sum(pages.map(file => file.alts)), "image")} in ${counted(pages.length, "page")}`;
  showSection("alts", pages, altRow);
}

// ---- Every rule and every page ----

let chosenRule = null;

function remarkOn(file) {
  return [file.verdict ?? "not a page", file.doctype, file.encoding, counted(eventCount(file, "loss"), "loss", "losses"),
          counted(eventCount(file, "repair"), "repair")].filter(Boolean).join(", ");
}

function showFiles() {
  const wanted = byId("search").value.toLowerCase();
  const isChosen = ([kind, rule]) => kind === chosenRule.kind && rule === chosenRule.rule;
  const matches = files.filter(file => file.source.toLowerCase().includes(wanted) && (!chosenRule || file.rules.some(isChosen)));
  matches.sort((a, b) => VERDICTS.indexOf(b.verdict) - VERDICTS.indexOf(a.verdict));
  byId("match-count").textContent = counted(matches.length, "file");
  byId("files").replaceChildren(listOf(matches, file => fileRow(file, remarkOn(file), chosenRule?.rule)));
}

function chooseRule(rule, button) {
  chosenRule = rule;
  for (const other of document.querySelectorAll(".rule")) other.setAttribute("aria-pressed", other === button);
  byId("every-rule").hidden = !rule;
  byId("every-rule").textContent = rule ? `Only ${rule.rule} \u00d7` : "";
  byId("all").open = true;
  showFiles();
}

function showRules() {
  const most = Math.max(...totals.rules.map(rule => rule.count));
  byId("event-count").textContent =
    [counted(totals.losses, "loss", "losses"), counted(totals.notes, "note"), counted(totals.repairs, "repair")].join(", ");
  for (const rule of totals.rules.sort((a, b) => SEVERITY[b.kind] - SEVERITY[a.kind])) {
    const bar = element("span", "bar");
    bar.style.width = `${100 * rule.count / most}%`;
    const button = element("button", `rule ${rule.kind}`, element("span", "kind", rule.kind),
                           element("span", "", rule.rule), bar, element("span", "", number(rule.count)));
    button.title = counted(rule.files, "file");
    button.onclick = () => chosenRule === rule ? chooseRule(null) : chooseRule(rule, button);
    byId("rules").append(button);
  }
}

byId("search").oninput = showFiles;
byId("every-rule").onclick = () => chooseRule(null);
byId("same-count").parentNode.onclick = () => { byId("all").open = true; };

showVerdicts();
showAlts();
showRules();
showFiles();
