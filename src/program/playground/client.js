// The page's side of the worker, and unsoup(), which docs/playground.md describes.

const workerUrl = (async () => {
  const text = atob(document.getElementById('worker').textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const script = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  return URL.createObjectURL(new Blob([await new Response(script).blob()], {type: 'text/javascript'}));
})();

// Runs jobs one after another. A worker that fails or is stopped is replaced for the next job.
class Engine {
  static PATIENCE_SECONDS = 20;
  #worker = null;
  #queue = Promise.resolve();
  #abandon = null;
  #sources = new Map();  // The files that the worker has.

  // Besides what the worker reads, a job may have `sources`, a Map of files; `onProgress`; and its own `seconds`.
  run(job) {
    const answer = this.#queue.then(() => this.#perform(job));
    this.#queue = answer.catch(() => {});
    return answer;
  }

  // Ends the job that is running, if there is one.
  stop(reason) {
    this.#abandon?.(reason);
  }

  async #perform({sources, onProgress, seconds = Engine.PATIENCE_SECONDS, ...job}) {
    if (!this.#worker) {
      this.#worker = new Worker(await workerUrl);
      this.#sources = new Map();
      await this.#reply();
    }
    this.#worker.postMessage(sources ? {...job, update: this.#updateTo(sources)} : job);
    const timer = setTimeout(() => this.stop(`stopped after ${seconds} seconds`), 1000 * seconds);
    return this.#reply(onProgress).finally(() => clearTimeout(timer));
  }

  // After an edit, only the edited file is sent again.
  #updateTo(sources) {
    const isNewSite = [...this.#sources.keys()].some(path => !sources.has(path));
    const changed = [...sources].filter(([path, bytes]) => isNewSite || this.#sources.get(path) !== bytes);
    this.#sources = sources;
    return {isNewSite, changed};
  }

  #reply(onProgress) {
    return new Promise((resolve, reject) => {
      this.#abandon = reason => {
        this.#worker.onmessage = this.#worker.onerror = null;
        this.#worker.terminate();
        this.#worker = this.#abandon = null;
        reject(new Error(reason));
      };
      this.#worker.onmessage = ({data}) => {
        if ('progress' in data) return onProgress?.(data.progress);
        this.#abandon = null;
        resolve(data.answer);
      };
      this.#worker.onerror = event => {
        event.preventDefault();
        this.stop(event.message ?? 'the browser would not start a worker');
      };
    });
  }
}

// Updates a part of the page when the user edits. `work(run)` starts again after each change, and
// `run(job)` throws if the input changed while the job was running.
class Follower {
  static #STALE_MILLISECONDS = 1000;  // An outdated job may run this long, because a new worker is slow to start.
  #engine = new Engine();
  #isStale = false;
  #timer = null;
  #pane;
  #work;
  #onFailure;

  constructor(pane, work, onFailure) {
    this.#pane = pane;
    this.#work = work;
    this.#onFailure = onFailure;
  }

  async catchUp() {
    this.#isStale = true;
    if (this.#pane.hasAttribute('aria-busy')) {
      this.#timer ??= setTimeout(() => this.#engine.stop('the text has changed'), Follower.#STALE_MILLISECONDS);
      return;
    }
    this.#pane.setAttribute('aria-busy', true);
    while (this.#isStale) {
      this.#isStale = false;
      await this.#work(job => this.#run(job)).catch(error => this.#isStale || this.#onFailure(error));
      clearTimeout(this.#timer);
      this.#timer = null;
    }
    this.#pane.removeAttribute('aria-busy');
  }

  async #run(job) {
    const answer = await this.#engine.run(job);
    if (this.#isStale) throw new Error('the text has changed');
    return answer;
  }
}

// For the jobs that no Follower runs.
const spareEngine = new Engine();

window.unsoup = async (page, options = {}) => {
  if (typeof page !== 'string' && !(page instanceof Uint8Array))
    throw new TypeError('unsoup() takes a string or a Uint8Array');
  const {output, events} = await spareEngine.run({command: 'convert', page, options});
  return {xhtml: output, events};
};
