// Runs in every frame before the page's own scripts. It does what a reader does, when the control tab asks.

const MOST_FRAMES = 100,
  MOST_ROUNDS = 5;
const SENTENCE = "The quick brown fox jumps over the lazy dog, and then it runs all the way back to the wood.";

const { Event, FormData, HTMLFormElement, MouseEvent } = window;

// The `unsoupVerify` of this frame and of all frames in it that have the same origin.
function frames() {
  const found = [unsoupVerify];
  for (let i = 0; i in window; i++) {
    try {
      found.push(...window[i].unsoupVerify.frames());
    } catch {
      // That frame has another origin.
    }
  }
  return found;
}

// ---- Waiting ----

// After a frame is drawn, the events for scrolling, resizing and ended animations have been sent.
const nextFrame = () => new Promise(done => realFrame(() => realTimeout(done)));

const isAnyLoading = () => frames().filter(frame => frame.isLoading()).length > 0;
const endAnimations = () => frames().filter(frame => frame.stopAnimations()).length > 0;

// Scrolls to `top`, and returns where the page had scrolled to.
function scrollBack(top) {
  const was = document.scrollingElement?.scrollTop ?? 0;
  document.scrollingElement?.scrollTo({ left: 0, top, behavior: "instant" });
  return was;
}

// Waits until the files have come and the animations have ended. Returns how far the page scrolled itself.
async function rest(top) {
  let scrolled = scrollBack(top);
  for (let count = 0, endings = 0; count < MOST_FRAMES; count++) {
    await nextFrame();
    scrolled = Math.max(scrolled, scrollBack(top));
    // The end of one animation may start the next, for ever.
    if (!isAnyLoading() && (!endAnimations() || ++endings === MOST_ROUNDS)) return scrolled;
  }
  for (const frame of frames()) frame.giveUpLoading();
  return scrolled;
}

// Lets a second pass. If a timer asks for a file, that may set further timers. Returns what a snapshot does not tell.
async function settle(top) {
  let scrolled = 0,
    round = 0;
  do {
    scrolled = Math.max(scrolled, await rest(top));
    for (const frame of frames()) await frame.advanceClock(round ? 0 : 1000);
    scrolled = Math.max(scrolled, scrollBack(top));
  } while ((isAnyLoading() || endAnimations()) && ++round < MOST_ROUNDS);
  return { scrolled, ...facts() };
}

// ---- Acting ----

function changed(field) {
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function click(element) {
  if (element.localName === "select") {
    element.selectedIndex = element.selectedIndex === element.length - 1 ? 0 : element.length - 1;
    return changed(element);
  }
  // What would open in a new window opens in this frame, where it is noted like any other link.
  const opener = element.closest("a[href]") ?? element.closest("button, input")?.form;
  const target = opener?.getAttribute("target");
  const name = target ?? document.querySelector("base[target]")?.target;
  const opensWindow =
    opener &&
    name &&
    !/^_(self|parent|top)$/i.test(name) &&
    !topWindow.unsoupVerify.frames().some(frame => frame.name() === name);
  if (opensWindow) opener.setAttribute("target", "_top");
  for (const type of ["mouseover", "mouseenter", "mousedown", "mouseup", "click"]) {
    const event = new MouseEvent(type, { bubbles: type !== "mouseenter", cancelable: true, composed: true, view: window });
    // An image button would send its distance from the mouse, which is not on it.
    if (type === "click" && element.matches("input[type=image i]")) element.click();
    else element.dispatchEvent(event);
  }
  if (opensWindow) target === null ? opener.removeAttribute("target") : opener.setAttribute("target", target);
}

function fillIn() {
  for (const field of all("textarea:read-write, input:read-write")) {
    if (field.value) continue;
    field.value = field.localName === "textarea" ? SENTENCE : TYPED;
    changed(field);
    field.dispatchEvent(new Event("keyup", { bubbles: true }));
  }
}

// ---- What a snapshot of the layout does not tell ----

function sentFields(form) {
  // A field that is named "action" hides form.action.
  const property = name => Reflect.get(HTMLFormElement.prototype, name, form);
  const where =
    `by ${property("method").toUpperCase()} to ${withoutFragment(property("action"))}` +
    (property("method") === "post" && property("enctype").startsWith("multipart") ? " in parts" : "");
  return [...new FormData(form)].map(([name, value]) => ({ name, value: value.name ?? value, where }));
}

// A query is sent in the page's own encoding, which only the page can apply.
const encodedLinks = () => all("a[href*='?'], area[href*='?']").map(link => [link.getAttribute("href"), `${link.href}`]);

function facts() {
  const each = frames();
  for (const frame of each) frame.noteMissing();
  return {
    effects: effects.splice(0),
    hasStored: each.some(frame => frame.hasStored()),
    fields: each.flatMap(frame => frame.fields()),
    encodedLinks: each.flatMap(frame => frame.encodedLinks()),
  };
}

function rulesOf(sheet) {
  try {
    return sheet.cssRules ?? [];
  } catch {
    return []; // The style sheet is from another host, or did not load.
  }
}

function* hoverSelectors(sheet) {
  for (const rule of rulesOf(sheet)) {
    if (rule.selectorText?.includes(":hover"))
      yield* rule.selectorText.split(/,(?![^(]*\))/).filter(part => part.includes(":hover"));
    else if (rule.selectorText === undefined) yield* hoverSelectors(rule.styleSheet ?? rule);
  }
}

// For each rule with :hover, the rectangle of an element that it applies to. Rules that style another element, as
// in a menu that drops down, come first.
function hoverRectangles() {
  const first = [],
    others = [];
  for (const sheet of document.styleSheets) {
    for (const selector of hoverSelectors(sheet)) {
      const [before, after] = selector.split(":hover");
      const open = before.split("(").length - before.split(")").length;
      try {
        const element = all(before.replace(/(^|[\s>+~(])$/, "$1*") + ")".repeat(open)).find(each => each.checkVisibility());
        const box = element?.getBoundingClientRect();
        if (box?.width) (/[\s>+~]/.test(after) ? first : others).push([box.x, box.y, box.width, box.height]);
      } catch {
        // The start of this selector is not a selector by itself.
      }
    }
  }
  return [...first, ...others.reverse()];
}

Object.defineProperty(window, "unsoupVerify", {
  value: {
    effects,
    frames,
    advanceClock,
    stopAnimations,
    isLoading,
    giveUpLoading,
    noteMissing,
    hasStored,
    rest,
    settle,
    click,
    fillIn,
    encodedLinks,
    hoverRectangles,
    fields: () => all("form").flatMap(sentFields),
    name: () => window.name,
  },
});
