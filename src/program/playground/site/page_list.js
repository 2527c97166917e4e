// The screen that lists a site's pages.

const pageButtons = new Map();

// A folder's pages come before its subfolders, and its index first of all.
const pathOrder = new Intl.Collator('en', {numeric: true});
function byFolder(a, b) {
  const folder = path => path.slice(0, path.lastIndexOf('/') + 1);
  const isIndex = path => /(^|\/)index\.\w+$/i.test(path);
  return pathOrder.compare(folder(a), folder(b)) || isIndex(b) - isIndex(a) || pathOrder.compare(a, b);
}

const listedPaths = conversion => [...conversion.pages.keys()].sort(byFolder);

// The buttons are kept, so that the keyboard's focus can stay on one.
function pageRow(path, {site, conversion, lint}, onOpen) {
  if (!pageButtons.has(path)) pageButtons.set(path, button('link', () => onOpen(path), path));
  const {verdict} = conversion.pages.get(path);
  const counts = lint?.counts.get(path);
  const mistakes = counts ? mistakeBadges(counts) : [lint ? 'Not checked' : 'Checking…'];
  const name = [pageButtons.get(path), ' ', site.originals.has(path) ? badge('note', 'edited') : ''];
  return element('tr', '', ...[name, mistakes, [verdictBadge(verdict)]].map(cell => element('td', '', ...cell)));
}

function summaryOf({conversion, lint}) {
  const pages = [...conversion.pages.values()];
  if (!pages.length) return 'There are no web pages here. Their names must end in .html, .htm, .xhtml or .shtml.';
  if (!lint) return `Checking ${plural(pages.length, 'page')}…`;
  const faulty = pages.filter(({path}) => lint.counts.get(path)?.errors).length;
  const doubtful = pages.filter(({verdict}) => verdict === 'review' || verdict === 'failed').length;
  const all = plural(pages.length, 'page');
  if (faulty) return `${faulty} of ${all} ${faulty === 1 ? 'has' : 'have'} errors. Open a page to see and fix them.`;
  if (doubtful) return `No errors in ${all}. Look at the ${plural(doubtful, 'page')} that cleaning may change, and save.`;
  return `No errors in ${all}. You can save your clean site.`;
}

function notesOf({site, conversion}, onUnpack) {
  const notes = [...site.notes, ...conversion.errors].map(note => [note]);
  const leftOut = [...conversion.site.files.keys()].filter(path => !conversion.files.has(path));
  if (leftOut.length) notes.push([`The clean site leaves out the files of tools such as Git: ${someOf(leftOut)}.`]);
  if (site.zips.length)
    notes.push([`Zip files are copied as they are: ${someOf(site.zips)}. `,
                button('', onUnpack, 'Unpack and check them too')]);
  const wouldHelp = ({causes}) => causes.some(({flag}) => flag?.startsWith('--doctype'));
  if (!['html5', 'any'].includes(conversion.target) && [...conversion.pages.values()].some(wouldHelp))
    notes.push([withoutFlags('Tip: if your course allows it, choose --doctype html5 above. It changes the least.')]);
  return notes.map(parts => element('li', '', ...parts));
}

// `state` has the site, and its last conversion and lint, which are null until there is one.
function showPageList(state, {onOpen, onUnpack}) {
  const focused = document.activeElement;
  const paths = state.conversion ? listedPaths(state.conversion) : [];
  byId('site-pages').hidden = !paths.length;
  byId('site-pages').tBodies[0].replaceChildren(...paths.map(path => pageRow(path, state, onOpen)));
  byId('site-summary').textContent = state.conversion ? summaryOf(state) : '';
  byId('site-notes').replaceChildren(...state.conversion ? notesOf(state, onUnpack) : []);
  if (focused !== document.activeElement) (focused.isConnected ? focused : byId('site-name')).focus({preventScroll: true});
}
