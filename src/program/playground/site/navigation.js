// Moving between the list and the pages. Each has an entry in the history, so the browser's Back button works.

function edit(path, bytes) {
  state.site = state.site.withEdit(path, bytes);
  showMessage();
  refresh();
}

async function openPage(path) {
  const bytes = state.site.files.get(path);
  const [original, current] = await Promise.all([state.site.originals.get(path) ?? bytes, bytes].map(decodePage));
  const hasUserGoneOn = state.site?.files.get(path) !== bytes || history.state?.page !== path;
  if (hasUserGoneOn) return;
  state.view = new PageView(path, original, current, edited => edit(path, edited));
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
