// The teacher's report: the class, and one student's part. It uses the small helpers of page.js.

const find = selector => document.querySelector(selector);
const byName = new Intl.Collator("en", { numeric: true }).compare;
const countsOf = ({ errors, warnings }) => `${counted(errors, "error")} and ${counted(warnings, "warning")}`;

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item)).push(item);
  }
  return groups;
}

// ---- The students ----

const namesIn = path => path.split("/").filter(name => name && name !== ".");

// How many names at the start of a path are above every student.
function sharedDepth(operands) {
  const [first = []] = operands;
  const isShared = (name, depth) => operands.every(names => names[depth] === name && names.length > depth + 1);
  return operands.length > 1 ? first.findIndex((name, depth) => !isShared(name, depth)) : first.length;
}

// In one folder, each subfolder or loose page is a student's. With several folders, each folder is.
// An entry is a page, or else a folder, which has no list of mistakes.
function studentsOf(entries) {
  const shared = Math.max(0, sharedDepth([...new Set(entries.map(entry => entry.operand))].map(namesIn)));
  for (const entry of entries) {
    const names = namesIn(entry.source);
    const isNamedFile = entry.mistakes && entry.operand === entry.source;
    const start = isNamedFile ? Math.min(shared, names.length - 1) : shared;
    const end = Math.max(start + 1, isNamedFile ? 0 : namesIn(entry.operand).length);
    entry.student = names.slice(start, end).join("/");
    entry.path = names.slice(end).join("/") || entry.student;
  }
  const isWanted = entry => entry.mistakes || /^[^.]/.test(entry.student);
  return [...groupBy(entries.filter(isWanted), entry => entry.student || entry.source)].map(([name, group]) => {
    const own = group.filter(entry => entry.mistakes);
    const total = key => sum(own.map(page => page[key]));
    return { name, own, pages: own.length, errors: total("errors"), warnings: total("warnings") };
  });
}

const { pages: entries, totals } = dataOf(find("#data"));
const students = studentsOf(entries);
const pages = students.flatMap(student => student.own);

function linkTo(name) {
  const link = element("a", "", name);
  link.href = `#${encodeURIComponent(name)}`;
  return link;
}

function studentRow({ name, pages, errors, warnings }) {
  const cell = (count, className) => element("td", count ? className : "", number(count));
  return element("tr", "", element("th", "", linkTo(name)),
                 element("td", pages ? "" : "kind error", pages ? number(pages) : "none"),
                 cell(errors, "kind error"), cell(warnings, "kind warning"));
}

function showRoll() {
  const wanted = find("#search").value.trim().toLowerCase();
  const rows = students.filter(student => student.name.toLowerCase().includes(wanted)).map(studentRow);
  find("tbody").replaceChildren(...rows);
}

function columnHeading([label, key]) {
  const heading = element("th", "", element("button", "", label));
  heading.onclick = () => {
    find("[aria-sort]")?.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", key ? "descending" : "ascending");
    students.sort((a, b) => (key ? b[key] - a[key] : 0) || byName(a.name, b.name));
    showRoll();
  };
  return heading;
}

// ---- A mistake ----

function quote({ line, excerpt: [before, marked, after], message }, isRelated) {
  return element("div", isRelated ? "quote related" : "quote", element("code", "", line),
    element("code", "", before.trimStart(), element("mark", "", marked), after, isRelated ? element("small", "", message) : ""));
}

function mistakeView(mistake) {
  const { level, rule, message, help, related } = mistake;
  const places = [mistake, related].filter(place => place?.line).sort((a, b) => a.line - b.line);
  return element("div", `mistake ${level}`,
    element("p", "", element("span", "kind", `${level}: `), message, element("small", "", rule)),
    ...places.map(place => quote(place, place === related)),
    help ? element("p", "", element("b", "", "help: "), help) : "");
}

// ---- The commonest mistakes ----

const RULES_AT_ONCE = 10;

// The example has the rule's most frequent message. It names no student, so the class may see it.
function ruleView({ rule, found, names }) {
  const [alike] = [...groupBy(found, ({ mistake }) => mistake.message).values()].sort((a, b) => b.length - a.length);
  const { mistake } = alike[0];
  const pageCount = new Set(found.map(({ page }) => page)).size;
  const links = () => element("p", "", ...names.sort(byName).flatMap((name, i) => [i ? ", " : "", linkTo(name)]));
  return element("div", `cause ${mistake.level}`,
    element("h3", "", rule),
    disclosure("pages", [`${counted(names.length, "student")}, ${counted(pageCount, "page")}`], links),
    mistakeView(mistake));
}

function showCommonest() {
  const all = pages.flatMap(page => page.mistakes.map(mistake => ({ page, mistake })));
  const rules = [...groupBy(all, ({ mistake }) => `${mistake.level} ${mistake.rule}`).values()]
    .map(found => ({ ...found[0].mistake, found, names: [...new Set(found.map(({ page }) => page.student))] }))
    .sort((a, b) => b.names.length - a.names.length || b.found.length - a.found.length);
  for (const [level, heading] of [["error", "Commonest errors"], ["warning", "Commonest warnings"]]) {
    const views = rules.filter(rule => rule.level === level).map(ruleView);
    const rest = views.splice(RULES_AT_ONCE);
    find("#commonest").append(element("h2", "", heading), ...views.length ? views : [element("p", "", "None.")],
      rest.length ? lazyButton(`Show ${rest.length} more`, () => element("div", "", ...rest)) : "");
  }
}

// ---- One student's part ----

function pageView(page) {
  const unlisted = page.errors + page.warnings - page.mistakes.length;
  return element("section", "",
    element("h2", "", page.path, element("small", "", countsOf(page))), ...page.mistakes.map(mistakeView),
    unlisted ? element("p", "aside", `${number(unlisted)} more of these kinds are not listed; unsoup lint shows them.`) : "");
}

function partOf(student) {
  const correct = student.own.filter(page => !page.mistakes.length).map(page => page.path);
  return [element("h1", "", student.name),
          element("p", "", `${countsOf(student)} in ${counted(student.pages, "page")}.`),
          ...student.own.filter(page => page.mistakes.length).map(pageView),
          ...correct.length ? [element("h2", "", "No mistakes"), element("p", "", correct.join(", "))] : []];
}

// A new page is made from what is in view, so it has neither the class's data nor a script.
function savePart(name) {
  const page = document.implementation.createHTMLDocument(name);
  page.documentElement.lang = "en";
  const copies = selector => [...document.querySelectorAll(selector)].map(node => node.cloneNode(true));
  page.head.prepend(...copies("meta"));
  page.head.append(...copies("style"));
  page.body.append(...copies("#student"));
  const link = element("a");
  link.href = URL.createObjectURL(new Blob(["<!DOCTYPE html>\n", page.documentElement.outerHTML], { type: "text/html" }));
  link.download = `${name} - mistakes.html`;
  link.click();
}

function showView() {
  const student = students.find(({ name }) => linkTo(name).hash === location.hash);
  find("#overview").hidden = !!student;
  find("nav").hidden = find("#student").hidden = !student;
  find("#student").replaceChildren(...student ? partOf(student) : []);
  find("#save").onclick = () => savePart(student.name);
  document.title = student ? student.name : "unsoup report";
  scrollTo(0, 0);
}

find("#totals").append(
  `${countsOf(totals)} in ${counted(pages.length, "page")} of ${counted(students.length, "student")}. ` +
  `Students with no error: ${number(students.filter(student => student.pages && !student.errors).length)}.`);
find("thead tr").append(...[["Student"], ["Pages", "pages"], ["Errors", "errors"], ["Warnings", "warnings"]].map(columnHeading));
find("thead th").click();
find("#search").oninput = showRoll;
find("#print").onclick = () => print();
addEventListener("hashchange", showView);
showCommonest();
showView();
