// The jobs for one page, which playground.c performs.

// From unsoup.h.
const DOCTYPES = ['strict', 'transitional', '1.1', 'html5', 'auto', 'any'];
const FLAGS = {fragment: 1, indent: 2, noRescue: 4};

const KEPT_DRAWINGS = 200;
const drawings = new Map();  // A cache, because most edits do not change the drawing.
let graphviz = null;

function draw(dot) {
  if (drawings.size > KEPT_DRAWINGS) drawings.clear();
  if (!drawings.has(dot)) drawings.set(dot, graphviz.render(dot, {format: 'svg'}).output);
  return drawings.get(dot);
}

function runOnPage(engine, {command, page, options, mostEvents = Infinity}) {
  const doctype = DOCTYPES.indexOf(options.doctype ?? 'strict');
  if (doctype < 0) throw new Error(`no doctype is called '${options.doctype}'; there are ${DOCTYPES.join(', ')}`);
  const flags = Object.keys(FLAGS).reduce((sum, name) => sum + (options[name] ? FLAGS[name] : 0), 0);
  const file = (path, content) => {
    if (content === undefined || content === null) return null;
    engine.FS.writeFile(path, typeof content === 'string' ? new TextEncoder().encode(content) : content);
    return path;
  };
  // A string has been decoded already, whatever encoding it declares.
  const encoding = typeof page === 'string' ? 'utf-8' : options.encoding;
  const answer = {output: null, events: [], counts: {}};
  host.answer = members => Object.assign(answer, members);
  host.event = event => {
    answer.counts[event.kind] = (answer.counts[event.kind] ?? 0) + 1;
    if (answer.events.length < mostEvents || event.kind === 'error') answer.events.push(event);
  };
  const values = [command, file('page', page), options.name, doctype, flags, file('dtd', options.dtd),
                  file('rules', options.rules), options.disable, encoding];
  engine.ccall('playground_run', 'number', values.map(value => typeof value), values.map(value => value ?? 0));
  return answer;
}

// Graphviz takes time to load, so only the jobs that draw wait for it.
async function runWithGraphviz(engine, job) {
  graphviz ??= await Viz.instance();
  host.draw = draw;
  return runOnPage(engine, job);
}
