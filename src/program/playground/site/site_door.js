// The site's door: its state, and what happens when the user acts.

// `conversion` and `lint` are the last results for the whole site. They may be for a version before an edit.
const state = {site: null, conversion: null, lint: null, view: null};
let task = null;  // What the user waits for: {label, fraction}.
const checks = new Map();  // The checks of the whole site that are running, each with its fraction done.

const target = () => byId('site-target').value;

// ---- Showing the state ----

function showProgress() {
  const doneOf = check => checks.get(check) ?? 1;
  const shown = task ?? (checks.size && {label: 'Checking your pages…', fraction: doneOf(convert) / 2 + doneOf(lint) / 2});
  byId('site-progress').hidden = !shown;
  if (!shown) return;
  byId('site-progress').querySelector('span').textContent = shown.label;
  byId('site-progress').querySelector('progress').value = shown.fraction;
}

function showMessage(kind, text) {
  byId('site-message').replaceChildren(text ? element('p', kind, text) : '');
}

function showError(error) {
  showMessage('error', error instanceof Refusal ? error.message : `Sorry, this did not work: ${error.message}`);
}

function showState() {
  const {site, conversion, view} = state;
  byId('site-start').hidden = Boolean(site);
  byId('site-bar').hidden = !site;
  byId('site-list').hidden = !site || Boolean(view);
  byId('site-page').hidden = !view;
  byId('site-name').textContent = site?.name;
  byId('site-save').disabled = conversion?.pages.size === 0;
  byId('site-edits').hidden = !site?.originals.size;
  byId('site-unsaved').hidden = !hasUnsavedEdits(site);
  byId('page-revert').hidden = !site?.originals.has(view?.path);
  showProgress();
  if (site && !view) showPageList(state, {onOpen: visitPage, onUnpack: unpackZips});
}

// ---- Checking: the open page, or else the whole site ----

function withProgress(check, work) {
  const onProgress = fraction => {
    checks.set(check, fraction);
    showProgress();
  };
  onProgress(0);
  return work(onProgress).finally(() => {
    checks.delete(check);
    showProgress();
  });
}

async function convert(run) {
  const {site, view, conversion} = state;
  if (view) return view.showConversion(await convertSite(run, site, target(), {page: view.path}));
  if (!site || (conversion?.site === site && conversion.target === target())) return;
  state.conversion = await withProgress(convert, onProgress => convertSite(run, site, target(), {onProgress}));
  showState();
}

async function lint(run) {
  const {site, view} = state;
  if (view) return view.showMistakes(await lintPage(run, site, view.path));
  if (!site || state.lint?.site === site) return;
  state.lint = await withProgress(lint, onProgress => lintSite(run, site, onProgress));
  showState();
}

const converter = new Follower(byId('site-pages'), convert, showError);
const linter = new Follower(byId('site-summary'), lint, showError);

function refresh() {
  showState();
  return Promise.all([converter.catchUp(), linter.catchUp()]);
}

// ---- Opening and saving ----

// One task runs at a time. `work(onProgress)` may return a message.
async function perform(label, work) {
  if (task) return;
  task = {label, fraction: 0};
  byId('site-door').setAttribute('aria-busy', true);
  showMessage();
  showProgress();
  await work(fraction => {
    task.fraction = fraction;
    showProgress();
  }).then(message => message && showMessage('valid', message), showError);
  task = null;
  byId('site-door').removeAttribute('aria-busy');
  showState();
}

function showSite(site) {
  Object.assign(state, {site, conversion: null, lint: null, view: null});
  pageButtons.clear();
  history.replaceState(null, '');
  refresh();
  byId(site ? 'site-name' : 'choose-folder').focus();
}

function openSite(read) {
  perform('Reading your files…', async onProgress => {
    const site = await read(onProgress);
    if (mayDiscard(state.site)) showSite(site);
  });
}

function unpackZips() {
  perform('Unpacking…', async onProgress => {
    const {site} = state;
    const unpacked = await withZipsUnpacked(site, onProgress);
    if (state.site !== site) throw new Refusal('The zips were not unpacked, because you edited a page meanwhile. Try again.');
    showSite(unpacked);
  });
}

function closeSite() {
  if (task || !mayDiscard(state.site)) return;
  showMessage();
  showSite(null);
}

// ---- One page. It has an entry in the history, so the browser's Back button leads to the list ----

function edit(path, bytes) {
  state.site = state.site.withEdit(path, bytes);
  showMessage();
  refresh();
}

async function openPage(path) {
  const {site} = state;
  const [original, current] = await Promise.all([site.originals.get(path) ?? site.files.get(path), site.files.get(path)].map(decodePage));
  if (state.site?.files.get(path) !== site.files.get(path) || history.state?.page !== path) return;  // The user has gone on meanwhile.
  state.view = new PageView(path, original, current, bytes => edit(path, bytes));
  refresh();
  byId('page-name').focus();
}

// Without a path, it shows the list.
function visitPage(path) {
  history.pushState({page: path}, '');
  showMessage();
  // With nothing to fix, the user has come to compare.
  const {errors, warnings} = state.lint?.counts.get(path) ?? {};
  if (!state.view) PageView.showTab(errors + warnings === 0 ? 'compare' : 'fix');
  return followHistory();
}

async function followHistory() {
  const path = history.state?.page, left = state.view?.path;
  if (state.conversion?.pages.has(path)) {
    byId('site-page').setAttribute('aria-busy', true);
    await openPage(path).catch(showError);
    byId('site-page').removeAttribute('aria-busy');
    return;
  }
  state.view = null;
  refresh();
  pageButtons.get(left)?.focus();
}

function visitNextPage() {
  const paths = listedPaths(state.conversion);
  visitPage(paths[(paths.indexOf(state.view.path) + 1) % paths.length]);
}

function revertPage() {
  if (!confirm(`Discard all your edits of ${state.view.path}?`)) return;
  edit(state.view.path, null);
  followHistory();
}

function showTab(name) {
  PageView.showTab(name);
  converter.catchUp();
}

// ---- Events ----

for (const [id, act] of Object.entries({
  'choose-folder': () => byId('folder-input').click(),
  'choose-files': () => byId('files-input').click(),
  'choose-example': () => openSite(async () => exampleSite()),
  'site-close': closeSite,
  'site-save': () => perform('Making the zip…', onProgress => saveCleanSite(state.site, target(), state.conversion, onProgress)),
  'site-save-edited': () => perform('Making the zip…', onProgress => saveEditedSite(state.site, onProgress)),
  'page-back': () => visitPage(null),
  'page-next': visitNextPage,
  'page-revert': revertPage,
  'page-fix-tab': () => showTab('fix'),
  'page-compare-tab': () => showTab('compare'),
})) byId(id).addEventListener('click', act);

byId('site-target').addEventListener('change', () => {
  showMessage();
  refresh();
});
byId('site-room').textContent = ROOM_TEXT;
onChoice(choice => openSite(async onProgress => readSite(await choice, onProgress)));
window.addEventListener('beforeunload', event => hasUnsavedEdits(state.site) && event.preventDefault());
doors.site = followHistory;
