// Compares two views. A difference is { what, source, result }: a sentence, and in each view the line, object or
// paint to mark, if there is one.

const shortened = (text, most) => (text.length > most ? `${text.slice(0, most - 3).trimEnd()}...` : text);
const quoted = (text, most = 40) => `"${shortened(text, most)}"`;
const px = distance => `${Math.round(Math.abs(distance))} px`;
const lineAt = (view, offset) => view.lines[view.lineIndex(offset)] ?? view.lines.at(-1);

function nameOf({ kind, look, node }) {
  const label = look.label || look.address?.split("/").at(-1) || node.attributes.name;
  return `the ${kind}${label ? ` ${quoted(label)}` : ""}`;
}

// Two long values are shown from a little before the first place where they differ.
function changeOf(was, now) {
  let same = 0;
  while (same < was.length && was[same] === now[same]) same++;
  const show = value =>
    !value ? "none" : shortened(same > 50 ? `...${value.slice(same - 20)}` : value, 80).replace(/\r?\n/g, "\\n");
  return `was ${show(was)}, and is now ${show(now)}`;
}

function changedProperty(was, now, name) {
  const key = Object.keys({ ...was, ...now }).find(each => (was[each] || "") !== (now[each] || ""));
  return key && `the ${key} of ${name()} ${changeOf(was[key] ?? "", now[key] ?? "")}`;
}

// The items of `some` that `others` does not have as often.
function surplus(some, others, keyOf) {
  const counts = new Map();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return some.filter(item => counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) - 1).get(keyOf(item)) < 0);
}

// Each pair of lines that share some text.
function* linePairs(was, now) {
  for (let i = 0, j = 0; i < was.lines.length && j < now.lines.length;) {
    const source = was.lines[i],
      result = now.lines[j];
    yield {
      source,
      result,
      name: () => quoted(was.words(Math.max(source.start, result.start), Math.min(source.end, result.end))),
    };
    if (source.end <= result.end) i++;
    if (result.end <= source.end) j++;
  }
}

// ---- What the page does ----

const effectsOf = (view, ...kinds) => view.effects.filter(effect => kinds.includes(effect.kind));
const EFFECTS = { dialog: "opens the dialog", window: "opens a window for", download: "downloads", navigation: "goes to" };
const effectPhrase = ({ kind, text }) => `${EFFECTS[kind]} ${quoted(plainUrl(text), 100)}`;

function compareFiles(was, now) {
  const [missing] = effectsOf(now, "missing")
    .map(effect => plainUrl(effect.text))
    .sort();
  return missing && { what: `the file ${missing} is missing` };
}

// The words of an error may name an element, so only a larger number of errors counts.
function compareErrors(was, now) {
  const [old, errors] = [was, now].map(view => effectsOf(view, "error"));
  return (
    errors.length > old.length && { what: `a script fails: ${shortened(surplus(errors, old, error => error.text)[0].text, 150)}` }
  );
}

function compareEffects(was, now) {
  const [before, after] = [was, now].map(view => effectsOf(view, ...Object.keys(EFFECTS)));
  const keyOf = ({ kind, text }) => kind + plainUrl(text);
  const [lost] = surplus(before, after, keyOf),
    [added] = surplus(after, before, keyOf);
  if (lost && lost.kind === added?.kind)
    return { what: `the ${lost.kind} ${changeOf(plainUrl(lost.text), plainUrl(added.text))}` };
  return (
    (lost && { what: `the page no longer ${effectPhrase(lost)}` }) || (added && { what: `the page now ${effectPhrase(added)}` })
  );
}

function compareForms(was, now) {
  const sent = ({ value, where }) => `${JSON.stringify(value)} ${plainUrl(where)}`,
    keyOf = field => `${field.name} ${sent(field)}`;
  const [lost] = surplus(was.fields, now.fields, keyOf),
    added = surplus(now.fields, was.fields, keyOf);
  const { name } = lost ?? added[0] ?? {},
    other = added.find(field => field.name === name);
  const [source, result] = [was, now].map(view => view.objects.find(object => object.node.attributes.name === name));
  return (
    name !== undefined && {
      source,
      result,
      what: `what a form sends for ${quoted(name)} ${changeOf(lost ? sent(lost) : "", other ? sent(other) : "")}`,
    }
  );
}

function compareScrolling(was, now) {
  return (
    Math.abs(was.scrolled - now.scrolled) > 100 + was.scrolled / 10 && {
      what: `the page scrolled to ${px(was.scrolled)}, and now scrolls to ${px(now.scrolled)}`,
    }
  );
}

// XHTML needs a title, so a page without one may get one.
function comparePage(was, now) {
  const what = changedProperty(was.page, { ...now.page, title: was.page.title && now.page.title }, () => "the page");
  return what && { what };
}

// ---- What the page shows ----

function compareText(was, now) {
  if (was.text === now.text) return undefined;
  let start = 0,
    tail = 0;
  while (was.text[start] === now.text[start]) start++;
  start = Math.min(was.wordStart(start), now.wordStart(start));
  const room = Math.min(was.text.length, now.text.length) - start;
  while (tail < room && was.text.at(-1 - tail) === now.text.at(-1 - tail)) tail++;
  const [old, fresh] = [was, now].map(view => view.words(start, view.text.length - tail));
  const what =
    old && fresh
      ? `the text ${quoted(old)} is now ${quoted(fresh)}`
      : `the text ${quoted(old || fresh)} is ${old ? "missing" : "new"}`;
  return { what, source: old ? lineAt(was, start) : undefined, result: fresh ? lineAt(now, start) : undefined };
}

function compareLooks(was, now) {
  for (const { source, result, name } of linePairs(was, now)) {
    const what = changedProperty(source.look, result.look, name);
    if (what) return { what, source, result };
  }
}

function compareObjects(was, now) {
  for (let i = 0; i < Math.max(was.objects.length, now.objects.length); i++) {
    const source = was.objects[i],
      result = now.objects[i];
    const isSame = source?.kind === result?.kind && source.start === result.start;
    const what = isSame && changedProperty(source.look, result.look, () => nameOf(source));
    if (isSame && !what) continue;
    if (was.objects.length > now.objects.length) return { what: `${nameOf(source)} is missing`, source };
    if (was.objects.length < now.objects.length) return { what: `${nameOf(result)} is new`, result };
    return { what: what || `${nameOf(source)} has given way to ${nameOf(result)}`, source, result };
  }
}

// The views must have the same objects.
function comparePlaceholders(was, now) {
  for (const [i, source] of was.objects.entries()) {
    const result = now.objects[i],
      [old, fresh] = [source, result].map(({ placeholder }) => (placeholder ? quoted(placeholder) : ""));
    if ((source.placeholder || "") !== (result.placeholder || ""))
      return { what: `the placeholder of ${nameOf(source)} ${changeOf(old, fresh)}`, source, result };
  }
}

// ---- All together ----

// Each comparison relies on those before it in its list. A cause, such as an error, is named before what it led to.
const CAUSES = [compareFiles, compareErrors, compareEffects];
const SIGHTS = [
  compareText,
  compareObjects,
  compareLooks,
  compareLayout,
  compareObjectPlaces,
  comparePaints,
  compareForms,
  comparePage,
  compareScrolling,
];

function differenceOf(was, now) {
  const firstOf = comparisons => comparisons.reduce((found, compare) => found || compare(was, now), undefined);
  const cause = firstOf(CAUSES),
    sight = firstOf(SIGHTS);
  return cause || sight ? { ...sight, ...cause } : undefined;
}
