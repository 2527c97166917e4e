// The state of the site's door, and how it is shown.


// `conversion` and `lint` are the last results for the whole site. They may be for a version before an edit.
const state = {site: null, conversion: null, lint: null, view: null};
let task = null;  // What the user waits for: {label, fraction}.
const checks = new Map();  // The checks of the whole site that are running, each with its fraction done.

const target = () => byId('site-target').value;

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
