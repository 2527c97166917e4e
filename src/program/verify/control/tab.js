// The tab that shows the pages: loading one, waiting until it is at rest, and the limits on its time.

const WIDE = 1000,
  NARROW = 375,
  HEIGHT = 800;

// Drawing is costly. But if Chrome's toolbars leave no room for the page, it draws only one frame a second.
const DRAWN_WINDOW = { width: 64, height: 400 };

// The limits go by processor time, so that a busy machine does not make pages fail.
const MOST_BUSY_SECONDS = 3,
  MOST_IDLE_SECONDS = 20;

// After this, reader.js waits a little more for the files of a page that is parsed.
const MOST_LOADING_MS = 3000;

async function rendererSeconds() {
  const { processInfo } = await send("SystemInfo.getProcessInfo");
  return processInfo.reduce((total, { type, cpuTime }) => total + (type === "renderer" ? cpuTime : 0), 0);
}

class Tab {
  events = []; // Effects that the page's frames cannot note themselves.

  // The tab has a browser context of its own. Closing that also closes any window that a page has opened.
  async open() {
    browserSession ??= (await send("Target.attachToBrowserTarget")).sessionId;
    ({ browserContextId: this.context } = await send("Target.createBrowserContext"));
    const browserContextId = this.context;
    await send("Browser.setDownloadBehavior", { behavior: "deny", browserContextId, eventsEnabled: true });
    ({ targetId: this.id } = await send("Target.createTarget", { url: "about:blank", browserContextId, ...DRAWN_WINDOW }));
    ({ sessionId: this.session } = await send("Target.attachToTarget", { targetId: this.id, flatten: true }));
    onEvent = event => this.notice(event);
    await Promise.all([
      this.call("Page.enable"),
      this.call("Inspector.enable"),
      this.call("Emulation.setFocusEmulationEnabled", { enabled: true }),
      this.call("Emulation.setEmulatedMedia", {
        features: [
          { name: "prefers-reduced-motion", value: "no-preference" },
          { name: "prefers-color-scheme", value: "light" },
        ],
      }),
      this.call("Page.addScriptToEvaluateOnNewDocument", { source: `(() => {${injectedScripts.join("")}})()` }),
    ]);
  }

  close() {
    return send("Target.disposeBrowserContext", { browserContextId: this.context });
  }

  notice({ method, params, sessionId }) {
    if (sessionId !== this.session && sessionId !== browserSession) return;
    if (method === "Page.frameNavigated" && params.frame.id === this.id) {
      if (this.state !== "asked") this.fail("goes to another page");
      this.state = "loading";
      this.events = [];
    } else if (method === "Page.domContentEventFired" && this.state === "loading") {
      this.state = "parsed";
    } else if (method === "Page.frameStoppedLoading" && params.frameId === this.id && this.state !== "asked") {
      this.state = "loaded";
    } else if (method === "Page.javascriptDialogOpening") {
      this.events.push({ kind: "dialog", text: params.message });
      this.call("Page.handleJavaScriptDialog", { accept: true }).catch(() => {});
    } else if (method === "Page.windowOpen") {
      this.events.push({ kind: "window", text: params.url });
    } else if (method === "Browser.downloadWillBegin") {
      this.events.push({ kind: "download", text: params.suggestedFilename });
    } else if (method === "Inspector.targetCrashed") {
      this.fail("crashes its tab");
    }
    this.onChange?.();
  }

  // ---- Waiting ----

  waiting = new Set(); // For each promise that is waited for, the function that gives up on it.

  fail(what) {
    this.failure ??= new Unsure(`the ${this.side} ${what}`);
    for (const giveUp of this.waiting) giveUp(this.failure);
  }

  limited(promise) {
    let idleSeconds = 0,
      busyAtStart,
      lastBusy,
      giveUp;
    const watchdog = setInterval(async () => {
      const busy = await rendererSeconds();
      busyAtStart ??= busy;
      idleSeconds += busy === lastBusy ? 0.5 : 0;
      lastBusy = busy;
      if (busy - busyAtStart > MOST_BUSY_SECONDS) this.fail("keeps the browser busy, perhaps in an endless loop");
      if (idleSeconds > MOST_IDLE_SECONDS) this.fail("does not answer");
      this.onChange?.();
    }, 500);
    return new Promise((resolve, reject) => {
      this.waiting.add((giveUp = reject));
      this.failure ? reject(this.failure) : promise.then(resolve, reject);
    }).finally(() => {
      clearInterval(watchdog);
      this.waiting.delete(giveUp);
    });
  }

  until(isTrue) {
    return this.limited(new Promise(resolve => (this.onChange = () => isTrue() && resolve())()));
  }

  // Lets a second pass in the page. Returns the facts from reader.js.
  async settle(scroll) {
    const facts = await this.evaluate(`unsoupVerify.settle(${scroll})`);
    this.hasStored ||= facts.hasStored;
    facts.effects.push(...this.events.splice(0));
    return facts;
  }

  // ---- Commands ----

  call(method, params) {
    return this.limited(send(method, params, this.session));
  }

  async run(method, params) {
    const { result, exceptionDetails } = await this.call(method, { ...params, awaitPromise: true, returnByValue: true });
    if (exceptionDetails) throw new Unsure(`the ${this.side} cannot be examined: ${result.description?.split("\n")[0]}`);
    return result.value;
  }

  evaluate(expression) {
    return this.run("Runtime.evaluate", { expression });
  }

  async click(backendNodeId) {
    const { object } = await this.call("DOM.resolveNode", { backendNodeId });
    await this.run("Runtime.callFunctionOn", {
      objectId: object.objectId,
      functionDeclaration: "function () { unsoupVerify.click(this) }",
    });
  }

  // With no point, the mouse leaves the page.
  async moveMouse(point) {
    if (point || this.isHovering) await this.call("Input.dispatchMouseEvent", { type: "mouseMoved", x: -1, y: -1, ...point });
    this.isHovering = Boolean(point);
  }

  // The page is laid out in this size, but only a small corner is drawn until a screenshot is taken.
  async resize(width) {
    if (width === this.width) return;
    this.width = width;
    await this.call("Emulation.setDeviceMetricsOverride", {
      width,
      height: HEIGHT,
      deviceScaleFactor: 1,
      mobile: false,
      dontSetVisibleSize: true,
    });
  }

  async load(side, url) {
    await this.moveMouse();
    if (this.hasStored) await this.call("Storage.clearDataForOrigin", { origin: SITE, storageTypes: "cookies,indexeddb" });
    this.hasStored = false;
    serve((this.side = side));
    this.state = "asked";
    const [, { errorText }] = await Promise.all([this.resize(WIDE), this.call("Page.navigate", { url })]);
    if (errorText) this.fail("is not a page that the browser can show");
    // A page never ends loading if its script writes into a frame and does not close it.
    await this.until(() => this.state === "parsed" || this.state === "loaded");
    const deadline = Date.now() + MOST_LOADING_MS;
    await this.until(() => this.state === "loaded" || Date.now() > deadline);
  }
}
