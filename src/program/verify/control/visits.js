// The visits to one page: first the source, and then the result with the same steps. The program calls verifyPage().

let tab;

// Returns the steps that it took, each with the view after it.
async function explore(url) {
  await tab.load("source", url);
  const history = [{ step: { when: "on loading" }, view: await takeView(tab) }];
  for (const item of await planSteps(tab, history[0].view)) {
    const { view } = history.at(-1),
      step = stepFor(item, view);
    if (step) history.push({ step, view: await takeStep(tab, step, view) });
  }
  return history;
}

// Takes the steps again, until a view differs from the one in the history. A lost placeholder is common, and must
// not hide something worse, so it counts only if nothing else differs.
async function replay(side, url, history) {
  await tab.load(side, url);
  let view, minor;
  for (const [index, { step, view: was }] of history.entries()) {
    view = index ? await takeStep(tab, step, view) : await takeView(tab);
    const difference = differenceOf(was, view);
    if (difference) return { index, view, difference };
    const placeholder = comparePlaceholders(was, view);
    minor ??= placeholder && { index, view, difference: placeholder };
  }
  return minor ?? { view };
}

// A screenshot, and the rectangle in it to mark. If only the other side has something to mark, it shows the same
// part of the page.
async function picture(view, item, otherItem) {
  let mark = item?.rect;
  const { y, height } = mark ?? otherItem?.rect ?? { y: view.scroll.y, height: 0 };
  const isInSight = y >= view.scroll.y && y + Math.min(height, 100) <= view.scroll.y + HEIGHT;
  if (!isInSight) await tab.evaluate(`unsoupVerify.rest(${y - HEIGHT / 3})`);
  const {
    cssVisualViewport: { pageX, pageY },
  } = await tab.call("Page.getLayoutMetrics");
  const { data } = await tab.call("Page.captureScreenshot", { format: "jpeg", quality: 70 });
  mark &&= Object.fromEntries(
    Object.entries({ ...mark, x: mark.x - pageX, y: mark.y - pageY }).map(([name, value]) => [name, Math.round(value)]),
  );
  return { width: tab.width, height: HEIGHT, mark: mark ?? null, image: `data:image/jpeg;base64,${data}` };
}

// A dialog or window that follows a click is compared like all else. One that a page opens unasked may stand
// between the reader and the page, and what the reader does then is unknown.
function judgeSame(history) {
  const [unasked] = effectsOf(history[0].view, "dialog", "window", "download");
  return unasked ? { verdict: "unsure", what: `on loading, the page ${effectPhrase(unasked)}` } : { verdict: "same" };
}

const stepsOf = history => history.map(({ step }) => step.when);

// A difference counts only if second visits to both sides show it again.
async function judge(url, wantsPictures) {
  const history = await explore(url);
  const { index, difference } = await replay("result", url, history);
  if (!difference) return { ...judgeSame(history), steps: stepsOf(history) };

  const taken = history.slice(0, index + 1),
    pictures = {};
  const { place } = taken.at(-1).step;
  for (const side of ["source", "result"]) {
    const again = await replay(side, url, taken);
    if (again.index !== (side === "result" ? index : undefined)) {
      const first = again.index < index || side === "source" ? again : { index, difference };
      return {
        verdict: "unsure",
        what: `the ${side} changes from visit to visit: ${history[first.index].step.when}, ${first.difference.what}`,
      };
    }
    // If nothing on the page shows the difference, the place of the step is marked.
    const shown = difference.source ?? difference.result;
    const item = shown ? difference[side] : place && locate(place, again.view);
    if (wantsPictures) pictures[side] = await picture(again.view, item, shown);
  }
  const steps = stepsOf(taken);
  return { verdict: "differs", when: steps.at(-1), what: difference.what, steps, pictures: wantsPictures ? pictures : undefined };
}

// Returns { verdict, what, when, steps, pictures }; docs/verify.md describes them.
async function verifyPage(url, wantsPictures) {
  let outcome;
  try {
    if (!tab) await (tab = new Tab()).open();
    outcome = await judge(url, wantsPictures);
  } catch (error) {
    outcome = { verdict: "unsure", what: error instanceof Unsure ? error.message : `the comparison failed: ${error}` };
    await tab.close();
    tab = undefined;
  }
  // A JSON parser may refuse half of a surrogate pair, or a NUL.
  return JSON.stringify(outcome, (_, value) => (typeof value === "string" ? value.toWellFormed().replaceAll("\0", " ") : value));
}
