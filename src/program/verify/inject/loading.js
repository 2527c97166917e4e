// Runs in every frame before the page's own scripts. It knows whether the frame still waits for a file.

const { PerformanceObserver, WeakSet } = window;
const GONE = 410; // The program's answer for a file that only the source has.
const LOADING_ELEMENTS = "script[src], link[rel~=stylesheet i][href], iframe[src], frame[src], object[data]";

const all = selector => [...document.querySelectorAll(selector)];
const finished = new WeakSet();
let openRequests = 0,
  looseImages = [];
let hasGivenUp = false; // A file did not come, so this frame waits for no more.

for (const type of ["load", "error"]) document.addEventListener(type, event => finished.add(event.target), true);

addEventListener("load", () => all(LOADING_ELEMENTS).forEach(element => finished.add(element)));

const realFetch = fetch,
  realSend = XMLHttpRequest.prototype.send;
window.fetch = (...values) => {
  const response = realFetch(...values),
    end = () => openRequests--;
  openRequests++;
  response.then(each => each.clone().arrayBuffer()).then(end, end);
  return response.then(each => each); // A failure that the page does not handle is still reported.
};
XMLHttpRequest.prototype.send = function (...values) {
  Reflect.apply(realSend, this, values);
  if (this.readyState === this.DONE) return;
  openRequests++;
  this.addEventListener("loadend", () => openRequests--, { once: true });
};
window.Image = new Proxy(Image, {
  construct: (...values) => (looseImages[looseImages.length] = Reflect.construct(...values)),
});

function isLoading() {
  for (const image of all("img[loading=lazy i]")) image.loading = "eager";
  document.documentElement?.getBoundingClientRect(); // Layout asks for the fonts that it needs.
  looseImages = looseImages.filter(image => !image.complete || !image.src);
  if (hasGivenUp) return false;
  return (
    isLeaving ||
    openRequests > 0 ||
    document.fonts.status === "loading" ||
    document.readyState === "interactive" ||
    (document.readyState === "loading" && window !== topWindow && location.protocol === "http:") ||
    [...all("img"), ...looseImages].some(image => !image.complete) ||
    all(LOADING_ELEMENTS).some(element => !finished.has(element)) ||
    all("video").some(video => video.networkState === video.NETWORK_LOADING && !video.readyState)
  );
}

const giveUpLoading = () => (hasGivenUp ||= isLoading());

const files = new PerformanceObserver(list => noteMissing(list.getEntries()));
files.observe({ type: "resource" });

function noteMissing(entries = files.takeRecords()) {
  for (const { name, responseStatus } of entries) if (responseStatus === GONE) note("missing", name);
}
