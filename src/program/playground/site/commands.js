// The command lines that the site's door gives to the program, and what it makes of their output.
// `run(job)` is an Engine's or a Follower's. With a `page`, a command is for that page only.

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

// Returns `files`, the converted site; `pages`, a Map to each page's entry in the report; and the other files' `errors`.
async function convertSite(run, site, target, {page, onProgress} = {}) {
  const output = '/report.json';
  const args = [...sourceArguments(site, page), '--doctype', target, '--report', output, '--jobs', '1'];
  const {json, files} = await runCommand(run, site, args, {output, list: page && `${site.sourceOf(page)}\0`, onProgress});
  const entries = json.map(({source, verdict, not_a_page: notAPage, causes, doctype, encoding}) => ({
    path: site.pathOf(source), verdict: notAPage ? 'copied' : verdict, doctype, encoding,
    causes: notAPage ? [{message: notAPage}] : causes.map(cause => ({...cause, file: site.pathOf(cause.file)})),
  }));
  return {
    site, target,
    files: new Map(files.map(([source, bytes]) => [site.pathOf(source), bytes])),
    pages: new Map(entries.filter(({verdict}) => verdict).map(entry => [entry.path, entry])),
    errors: entries.filter(({verdict}) => !verdict).flatMap(({path, causes}) => causes.map(({message}) => `${path}: ${message}`)),
  };
}

// In the form that Editor.mark() takes. An excerpt is the text before, in and after the mark.
function asMessage({level = 'related', line, column, message, help, related, excerpt: [, marked]}) {
  return {kind: level, line, column, message, help, marked, length: [...marked].length, related: related && asMessage(related)};
}

// Returns `mistakes`, a Map from a page's path to its messages.
async function lintSite(run, site, {page, onProgress} = {}) {
  const roots = page ? [`${site.rootOf(page)}`] : operandsOf(site);
  const mistakes = new Map();
  for (const [done, root] of roots.entries()) {
    onProgress?.(done / roots.length);
    const args = ['lint', page ? site.sourceOf(page) : root, '--root', root, '--format', 'json', '--jobs', '1'];
    const {json} = await runCommand(run, site, args, {output: '/stdout'});
    for (const entry of json.pages) mistakes.set(site.pathOf(entry.source), entry.mistakes.map(asMessage));
  }
  return {site, mistakes};
}
