// Runs in every frame before the page's own scripts, so that two visits give the same picture.
// Random numbers repeat, and time passes only when advanceClock() is called.

const START = 1e12;
const FRAME_MS = 16;
const MOST_TIMERS_AT_ONCE = 300;
const READS_BEFORE_TICKING = 10000;

// Old pages often replace these globals with their own.
const { Date: RealDate, Map, Promise, Reflect, reportError, eval: evaluate } = window;
const realTimeout = setTimeout.bind(window);
const realFrame = requestAnimationFrame.bind(window);

const timers = new Map();
let now = 0,
  lastTimer = 0,
  reads = 0,
  seed = 1;

// A script that waits for the clock in a loop must see it move.
const readClock = () => (++reads > READS_BEFORE_TICKING ? ++now : now);

function addTimer(work, delay, values, repeats) {
  const wait = Math.max(+delay || 0, repeats ? FRAME_MS : 0);
  timers.set(++lastTimer, { id: lastTimer, due: now + wait, period: repeats ? wait : 0, work, values });
  return lastTimer;
}

function earliestTimer() {
  let earliest;
  for (const timer of timers.values()) if (!earliest || timer.due < earliest.due) earliest = timer;
  return earliest;
}

function runTimer(timer) {
  now = Math.max(now, timer.due);
  if (timer.period) timer.due = now + timer.period;
  else timers.delete(timer.id);
  try {
    if (typeof timer.work === "function") Reflect.apply(timer.work, window, timer.values);
    else evaluate(`${timer.work}`);
  } catch (error) {
    reportError(error);
  }
}

// An animation that ends jumps to its end, and an endless one stands still. Returns whether any ended.
function stopAnimations() {
  let hasEnded = false;
  for (const animation of document.getAnimations()) {
    if (animation.playState !== "running" || animation.timeline !== document.timeline) continue;
    if (animation.effect.getComputedTiming().endTime < Infinity && animation.playbackRate) {
      animation.finish();
      hasEnded = true;
    } else {
      animation.pause();
      animation.currentTime = 1000;
    }
  }
  return hasEnded;
}

// After each timer, the promises that wait for it get some turns.
async function advanceClock(milliseconds) {
  const end = now + milliseconds;
  reads = 0;
  for (let count = 0, timer; count < MOST_TIMERS_AT_ONCE && (timer = earliestTimer())?.due <= end; count++) {
    runTimer(timer);
    for (let turn = 0; turn < 10; turn++) await null;
  }
  now = Math.max(now, end);
}

window.setTimeout = (work, delay, ...values) => addTimer(work, delay, values, false);
window.setInterval = (work, delay, ...values) => addTimer(work, delay, values, true);
window.requestAnimationFrame = window.webkitRequestAnimationFrame = work => addTimer(() => work(now), FRAME_MS, [], false);
window.requestIdleCallback = work => addTimer(work, 0, [{ didTimeout: false, timeRemaining: () => FRAME_MS }], false);
window.clearTimeout =
  window.clearInterval =
  window.cancelAnimationFrame =
  window.webkitCancelAnimationFrame =
  window.cancelIdleCallback =
    id => void timers.delete(+id);

performance.now = readClock;
window.Date = new Proxy(RealDate, {
  construct: (_, values, kind) => Reflect.construct(RealDate, values.length ? values : [START + readClock()], kind),
  apply: () => `${new RealDate(START + readClock())}`,
});
RealDate.now = () => START + readClock();
Object.defineProperty(Document.prototype, "lastModified", { get: () => "09/09/2001 01:46:40" });
Math.random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
