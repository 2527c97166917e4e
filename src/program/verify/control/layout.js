// Compares where the text, the objects and the paints of two views stand. compare.js has found the first two equal.

const SIDEWAYS_PX = 3,
  GAP_PX = 6;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

const rightOf = ({ rect }) => rect.x + rect.width;
const bottomOf = ({ rect }) => rect.y + rect.height;

// Where a marquee stands depends on the real clock.
const hasFixedPlace = (...items) => !items.some(item => item.context.isInMarquee);

// Two lines may hold different parts of the text. Only an end that they share shows how far they moved.
function sidewaysShift(source, result) {
  const spaces = (line, pattern) => pattern.exec(line.text)[0].length;
  const isShared = [
    source.start === result.start && spaces(source, /^\s*/) === spaces(result, /^\s*/),
    source.end === result.end && spaces(source, /\s*$/) === spaces(result, /\s*$/),
  ];
  const [sharesLeft, sharesRight] = RIGHT_TO_LEFT.test(source.text) ? isShared.reverse() : isShared;
  const apart = Math.max(0, result.rect.x - rightOf(source)) + Math.min(0, rightOf(result) - source.rect.x);
  return [sharesLeft && result.rect.x - source.rect.x, sharesRight && rightOf(result) - rightOf(source), apart].find(
    shift => Math.abs(shift) > SIDEWAYS_PX + 0.5,
  );
}

const movedSideways = (name, shift) => `${name} is ${px(shift)} further ${shift < 0 ? "left" : "right"}`;
const movedDown = (name, shift) => `${name} is ${px(shift)} ${shift < 0 ? "higher" : "lower"}`;

// Small changes add up down a long page, so each line is measured from the line before it.
function compareLayout(was, now) {
  let previous = { drift: 0 };
  for (const { source, result, name } of linePairs(was, now)) {
    if (!hasFixedPlace(source, result)) continue;
    const shift = sidewaysShift(source, result);
    if (shift) return { what: movedSideways(name(), shift), source, result };
    const current = { source, result, name, drift: bottomOf(result) - bottomOf(source) };
    if (Math.abs(current.drift - previous.drift) > GAP_PX + 0.5) {
      // At the top of a new column, it is the end of the last column that has moved.
      const moved = Math.abs(current.drift) >= Math.abs(previous.drift) ? current : previous;
      return { what: movedDown(moved.name(), moved.drift), source: moved.source, result: moved.result };
    }
    previous = current;
  }
}

// Whether an edge at this offset of the text moved down about as far as the text before or after it.
function followsText(was, now, offset, shift) {
  const drifts = [offset - 1, offset].map(at =>
    at < 0 || !was.text ? 0 : bottomOf(lineAt(now, at)) - bottomOf(lineAt(was, at)),
  );
  return [0, ...drifts].some(drift => Math.abs(shift - drift) <= GAP_PX + 0.5);
}

function compareObjectPlaces(was, now) {
  let drift = 0;
  for (const [i, source] of was.objects.entries()) {
    const result = now.objects[i],
      size = ({ rect }) => `${Math.round(rect.width)} x ${px(rect.height)}`;
    const change = name => result.rect[name] - source.rect[name],
      isLarge = name => Math.abs(change(name)) > SIDEWAYS_PX + 0.5;
    if (source.kind === "list marker") continue; // Its box is as high as its line, and moves with its text.
    if (isLarge("width") || isLarge("height"))
      return { what: `the size of ${nameOf(source)} ${changeOf(size(source), size(result))}`, source, result };
    if (!hasFixedPlace(source, result)) continue;
    if (isLarge("x")) return { what: movedSideways(nameOf(source), change("x")), source, result };
    if (Math.abs(change("y") - drift) > GAP_PX + 0.5 && !followsText(was, now, source.start, change("y")))
      return { what: movedDown(nameOf(source), change("y")), source, result };
    drift = change("y");
  }
}

// A phrase may be cut into several elements, so for one that is inline it is enough that they share text.
function isSamePaint(paint, other, view, otherView) {
  const overlaps = paint.start <= other.node.end && other.start <= paint.node.end;
  if (!hasFixedPlace(paint, other) || [paint, other].some(({ node }) => node.style.display === "inline")) return overlaps;
  const { kind } = paint;
  return (
    (kind === "right border" || Math.abs(other.rect.x - paint.rect.x) <= GAP_PX) &&
    (kind === "left border" || Math.abs(rightOf(other) - rightOf(paint)) <= GAP_PX) &&
    (kind === "bottom border" || followsText(view, otherView, paint.start, other.rect.y - paint.rect.y)) &&
    (kind === "top border" || followsText(view, otherView, paint.node.end, bottomOf(other) - bottomOf(paint)))
  );
}

function firstPaintOnlyIn(view, otherView) {
  const keyOf = ({ kind, value }) => `${kind} ${value}`;
  const groups = Map.groupBy(otherView.paints, keyOf),
    places = new Map();
  return view.paints.find(paint => {
    // The search goes on from the last match, so that a long table does not take quadratic time.
    const group = groups.get(keyOf(paint)) ?? [],
      from = places.get(group) ?? 0;
    for (let i = from; i < from + group.length; i++)
      if (isSamePaint(paint, group[i % group.length], view, otherView)) return !places.set(group, i % group.length);
    return true;
  });
}

function comparePaints(was, now) {
  const source = firstPaintOnlyIn(was, now),
    result = firstPaintOnlyIn(now, was),
    paint = source ?? result;
  if (!paint) return undefined;
  const object = (source ? was : now).objects.find(each => each.node === paint.node),
    words = was.words(paint.start, paint.node.end);
  const name = object
    ? nameOf(object)
    : words
      ? `the box around ${quoted(words)}`
      : `a box${was.text && ` near ${quoted(was.words(lineAt(was, paint.start).start))}`}`;
  const isPair = source?.kind === result?.kind && source.start === result.start;
  const area = ({ rect }) => `${Math.round(rect.width)} x ${px(rect.height)} at ${Math.round(rect.x)}, ${Math.round(rect.y)}`;
  if (!isPair)
    return source ? { what: `${name} has lost its ${paint.kind}`, source } : { what: `${name} has a new ${paint.kind}`, result };
  const change = source.value === result.value ? changeOf(area(source), area(result)) : changeOf(source.value, result.value);
  return { what: `the ${paint.kind} of ${name} ${change}`, source, result };
}
