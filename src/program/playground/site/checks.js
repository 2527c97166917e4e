// Keeps the verdicts and the mistakes up to date: those of the open page, or else those of the whole site.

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
