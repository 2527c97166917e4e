// The command lines that the site's door gives to the program, and what it makes of their output.
// `run(job)` is an Engine's or a Follower's.

const SITE_SECONDS = 300;

async function runCommand(run, site, args, more) {
  const answer = await run({command: 'program', args, sources: site.sources, seconds: SITE_SECONDS, ...more});
  try {
    return {...answer, json: JSON.parse(answer.output)};
  } catch {
    throw new Error(answer.errors.at(-1) ?? 'the program gave no answer');
  }
}

// The folders of Site.sources that have a file.
const operandsOf = site => [...new Set([...site.sources.keys()].map(source => source.split('/', 1)[0]))];

// Each way puts the result of the source 0/a.html at /results/0/a.html.
function sourceArguments(site, page) {
  // A page in a list gets the same result as in a run over its whole site.
  if (page) return ['--files-from', '/list', '--root', `${site.rootOf(page)}`, '-o', '/results'];
  const operands = operandsOf(site);
  return [...operands, '-o', operands.length === 1 ? `/results/${operands[0]}` : '/results'];
}

// With a `page`, it converts only that page and its style sheets.
// Returns `files`, the converted site; `pages`, a Map to each page's entry in the report; and `errors`
// for the files that could not be written.
async function convertSite(run, site, target, {page, onProgress} = {}) {
  const output = '/report.json';
  const args = [...sourceArguments(site, page), '--doctype', target, '--report', output, '--jobs', '1'];
  const {json, files} = await runCommand(run, site, args, {output, list: page && `${site.sourceOf(page)}\0`, onProgress});
  const entries = json.map(({source, verdict, not_a_page: notAPage, causes, doctype, encoding}) => ({
    path: site.pathOf(source), verdict: notAPage ? 'copied' : verdict, doctype, encoding,
    causes: notAPage ? [{message: notAPage}] : causes.map(cause => ({...cause, file: site.pathOf(cause.file)})),
  }));
  const results = new Map(files.map(([source, bytes]) => [site.pathOf(source), bytes]));
  const unwritten = entries.filter(({path, verdict, causes}) => !results.has(path) && (verdict || causes.length));
  return {
    site, target,
    files: results,
    pages: new Map(entries.filter(({verdict}) => verdict).map(entry => [entry.path, entry])),
    errors: unwritten.map(({path, causes}) => `${path}: ${causes[0]?.message ?? 'out of memory'}`),
  };
}

// In the form that Editor.mark() takes. An excerpt is the text before, in and after the mark.
function asMessage({level = 'related', line, column, message, help, related, excerpt: [, marked]}) {
  return {kind: level, line, column, message, help, marked, length: [...marked].length,
          related: related && asMessage(related)};
}

async function lintIn(run, site, operand, root, ...flags) {
  return (await runCommand(run, site, ['lint', operand, '--root', root, '--jobs', '1', ...flags], {output: '/stdout'})).json;
}

async function lintPage(run, site, page) {
  const {pages} = await lintIn(run, site, site.sourceOf(page), `${site.rootOf(page)}`, '--format', 'json');
  return pages.flatMap(({mistakes}) => mistakes.map(asMessage));
}

// Returns `counts`, a Map from a page's path to {errors, warnings}.
async function lintSite(run, site, onProgress) {
  const roots = operandsOf(site), counts = new Map();
  for (const [done, root] of roots.entries()) {
    onProgress(done / roots.length);
    for (const entry of await lintIn(run, site, root, root)) counts.set(site.pathOf(entry.source), entry);
  }
  return {site, counts};
}
