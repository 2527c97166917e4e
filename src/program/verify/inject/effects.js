// Runs in every frame before the page's own scripts. It notes what a page does besides showing things: errors,
// dialogs, new windows and going to another page. None of these is allowed to stop the visit.

const MOST_EFFECTS = 100;
const TYPED = "12";

const { URL, URLSearchParams, top: topWindow } = window;
const effects = [];
let isLeaving = false; // Another page is about to replace this one in its frame.

// The top frame keeps the list, since other frames come and go.
function note(kind, text) {
  try {
    const list = topWindow.unsoupVerify.effects;
    if (list.length < MOST_EFFECTS) list.push({ kind, text: `${text}` });
  } catch {
    // This frame has another origin.
  }
}

let dialogs = 0;
const dialog =
  answer =>
  (text = "") => {
    if (++dialogs > MOST_EFFECTS) throw new Error("too many dialogs");
    note("dialog", text);
    return answer;
  };
window.alert = dialog(undefined);
window.confirm = dialog(true);
window.prompt = dialog(TYPED);
window.print = () => note("dialog", "Print");
window.close = () => note("navigation", "a closed window");
for (const name of ["back", "forward", "go"]) history[name] = () => note("navigation", "a page in the history");
window.open = (url = "") => (note("window", withoutFragment(url)), null);

const withoutFragment = url => (URL.parse(url, document.baseURI)?.href ?? `${url}`).split("#")[0];

// A refresh comes by the real clock, at any step. The probe compares it as a link.
function isRefresh(url) {
  const content = document.querySelector("meta[http-equiv=refresh i]")?.content;
  return content && url === withoutFragment(content.replace(/^[\d\s.;,]*(url\s*=\s*)?["']?|["']\s*$/gi, ""));
}

window.navigation?.addEventListener("navigate", event => {
  if (event.destination.sameDocument) return;
  const url = withoutFragment(event.destination.url);
  if (isRefresh(url)) return event.preventDefault();
  if (event.downloadRequest !== null) note("download", event.downloadRequest || url);
  else note("navigation", event.formData ? `${url} with ${new URLSearchParams(event.formData)}` : url);
  isLeaving = window !== topWindow && url.startsWith("http") && event.downloadRequest === null;
  if (!isLeaving) event.preventDefault();
});

addEventListener("error", event => event.message && note("error", event.message.replace(/^Uncaught /, "")));
addEventListener("unhandledrejection", event => note("error", event.reason));

// Nothing of one visit may reach the next. The control tab removes cookies and databases, if there are any.
let hasDatabase = false;
const openDatabase = IDBFactory.prototype.open;
IDBFactory.prototype.open = function (...values) {
  hasDatabase = true;
  return Reflect.apply(openDatabase, this, values);
};
const hasStored = () => hasDatabase || (location.protocol === "http:" && document.cookie !== "");
Object.defineProperty(history, "length", { value: 1 });
for (const type of ["beforeunload", "pagehide", "unload", "visibilitychange"])
  addEventListener(type, event => event.stopImmediatePropagation(), true);
if (window === topWindow && location.protocol === "http:") {
  localStorage.clear();
  sessionStorage.clear();
  window.name = "";
}
