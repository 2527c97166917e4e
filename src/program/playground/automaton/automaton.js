// The automaton's door: its state, which is kept in the URL, and the updates after each key press.

const MOST_MESSAGES = 300;
const URL_MILLISECONDS = 250;  // Browsers limit how often the URL may change.
const TEXTS = ['page', 'rules', 'dtd'];
const VIEWS = ['trace', 'result', 'preview', 'automaton'];

const editors = Object.fromEntries(TEXTS.map(name => [name, new Editor(byId(name), () => edited(name))]));
let view = VIEWS[0];
let step = null;  // Null means the last step of the trace.
let file = null;  // The name of a page from disk, and its bytes until it is edited.
let result = null;
let urlTimer = null;

const inputs = () => ({target: byId('target').value, ...Object.fromEntries(TEXTS.map(name => [name, editors[name].text]))});

// ---- The URL ----

function exampleShown() {
  const now = Object.entries(inputs());
  return Object.keys(EXAMPLES).find(name => now.every(([key, value]) => EXAMPLES[name][key] === value));
}

function writeUrl() {
  clearTimeout(urlTimer);
  const example = exampleShown();
  const state = {...example ? {example} : inputs(), view, ...step === null ? {} : {step}};
  const fits = TEXTS.every(name => !editors[name].isLong);
  byId('automaton-link').hash = fits ? new URLSearchParams(state) : 'automaton';
  if (!byId('automaton-door').hidden) history.replaceState(null, '', byId('automaton-link').hash);
}

function remember() {
  byId('example').value = exampleShown() ?? '';
  clearTimeout(urlTimer);
  urlTimer = setTimeout(writeUrl, URL_MILLISECONDS);
}

function restore(given) {
  const example = Object.hasOwn(EXAMPLES, given.example) ? given.example : 'lesson-0';
  const state = {...EXAMPLES[example], ...given};
  for (const name of TEXTS) editors[name].text = state[name];
  byId('target').value = state.target;
  byId('target').value ||= 'strict';
  view = VIEWS.includes(state.view) ? state.view : VIEWS[0];
  step = /^\d+$/.test(state.step) ? Number(state.step) : null;
  file = null;
  refresh();
}

// After a visit to the other door all is as it was, even a page that no URL can hold.
function readUrl({isReturning}) {
  if (isReturning && location.hash === byId('automaton-link').hash) return;
  restore(Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
}

// ---- Running the commands ----

function job(command) {
  const {target, page, rules, dtd} = inputs();
  const options = {name: file?.name ?? 'page', rules: rules || null, ...target === 'dtd' ? {dtd} : {doctype: target}};
  // A built-in target is too large to draw whole, so the page picks a part of it.
  const isWholeDtd = command === 'automaton' && target === 'dtd';
  return {command, page: isWholeDtd ? null : file?.bytes ?? page, options, mostEvents: MOST_MESSAGES};
}

function goTo({file: name, line, column}) {
  if (line) editors[name ?? 'page']?.goTo(line, column);
}

function startRule(state, token) {
  let number = 1;
  while (editors.rules.text.includes(`mine-${number} `)) number++;
  editors.rules.addLine(`rule mine-${number} in ${state} on ${token} do `);
}

function stepped(to) {
  step = to;
  remember();
}

function showConversion(answer) {
  result = answer.output;
  byId('save').disabled = result === null;
  showOutcome(answer, startRule);
  showMessages(answer, goTo);
  for (const name of TEXTS) editors[name].mark(answer.events.filter(event => (event.file ?? 'page') === name));
  showResult(result);
}

function showFailure({message}) {
  showConversion({output: null, counts: {error: 1}, events: [{kind: 'error', rule: 'playground', message}]});
  showNotice(byId('after'), message);
}

async function convert(run) {
  showConversion(await run(job('convert')));
  if (view === 'preview')
    await Promise.all([showPreview(byId('before'), editors.page.text), showPreview(byId('after'), result)]);
}

async function draw(run) {
  if (editors.page.isLong) throw new Error('This page is too long to follow step by step.');
  if (view === 'trace') await showTrace(await run(job('trace')), step, stepped);
  else if (view === 'automaton') showAutomaton(await run(job('automaton')));
}

function showNoDrawing({message}) {
  for (const name of ['trace', 'automaton']) showNotice(byId(name), message);
}

// Two workers, so that a slow drawing never delays a result.
const followers = [new Follower(byId('verdict'), convert, showFailure), new Follower(byId('views'), draw, showNoDrawing)];

function refresh() {
  byId('dtd').hidden = byId('target').value !== 'dtd';
  for (const name of VIEWS) {
    byId(name).hidden = name !== view;
    byId(`${name}-tab`).setAttribute('aria-pressed', name === view);
  }
  remember();
  for (const follower of followers) follower.catchUp();
}

function edited(name) {
  if (name === 'page' && file) file.bytes = null;
  step = null;
  refresh();
}

// ---- Files ----

// The library detects the encoding, as it does on the command line.
async function openPage(chosen) {
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  const {output} = await spareEngine.run({command: 'decode', page: bytes, options: {}});
  editors.page.text = output ?? new TextDecoder().decode(bytes);
  // The lesson's DTD and rules are of no use for a real page.
  if (exampleRulesShown()) {
    editors.rules.text = '';
    byId('target').value = 'strict';
  }
  file = {name: chosen.name, bytes};
  view = 'preview';
  edited(null);
}

function exampleRulesShown() {
  const {target, rules, dtd} = inputs();
  return target === 'dtd' && Object.values(EXAMPLES).some(example => example.rules === rules && example.dtd === dtd);
}

function saveResult() {
  download(`${(file?.name ?? 'page').replace(/\.\w+$/, '')}-clean.html`, new Blob([result], {type: 'text/html'}));
}

for (const [name, {title}] of Object.entries(EXAMPLES)) byId('example').add(new Option(title, name));
for (const name of VIEWS) {
  byId(`${name}-tab`).addEventListener('click', () => {
    view = name;
    refresh();
  });
}
byId('example').addEventListener('change', ({target}) => {
  // What was typed stays one step back in the history.
  writeUrl();
  location.hash = new URLSearchParams({example: target.value});
});
byId('target').addEventListener('change', () => edited(null));
byId('open').addEventListener('click', () => byId('file').click());
byId('file').addEventListener('change', ({target}) => {
  const [chosen] = target.files;
  target.value = '';  // Or the same file could not be opened again.
  if (chosen) openPage(chosen).catch(({message}) => showVerdict('error', element('p', '', message)));
});
byId('save').addEventListener('click', saveResult);
byId('full').hidden = !document.fullscreenEnabled;
byId('full').addEventListener('click', async () => {
  await byId('views').requestFullscreen();
  if (view === 'trace') byId('trace').querySelector('iframe')?.focus();
});
doors.automaton = readUrl;
