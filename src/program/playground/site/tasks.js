// What the user waits for: opening a site, unpacking its zips, and saving it.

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
    if (state.site !== site) throw new Refusal('You edited a page meanwhile, so nothing was unpacked. Try again.');
    showSite(unpacked);
  });
}

function closeSite() {
  if (task || !mayDiscard(state.site)) return;
  showMessage();
  showSite(null);
}
