'use strict';
// Shows one step of a recorded trace. The page's text only ever becomes text nodes.
// Frame 0 is before the first step, frame n is after step n, and the last frame is the verdict.

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const source = new TextEncoder().encode(data.source);
const PLAY_MILLISECONDS = 900;
const DRAWING_TYPE = 14;  // The size of the labels that Graphviz draws.
const ATTRIBUTE = /^[^\s=<>]+(\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/;
const PASSES = {
  read: 'first pass: read the page as a browser does',
  conform: 'second pass: make the tree fit the DTD',
};

// A token of the conform pass has no end offset, so it takes that of the read pass's token at the same place.
const ends = new Map();
const steps = data.trace.steps.map((step, i) => {
  const [start, end, state, edge, childEdge, row] = data.marks[i];
  if (end > start && !ends.has(start)) ends.set(start, end);
  return {...step, start, end: end > start ? end : ends.get(start) ?? start, state, edge, childEdge, row,
          closeup: data.closeups[i]};
});
const automata = new Map(data.automata.map(automaton => [automaton.name, automaton]));
const lastFrame = steps.at(-1).transition === 'stuck' ? steps.length : steps.length + 1;
const stops = steps.flatMap((step, i) => step.transition === 'ordinary' ? [] : [i + 1]);
let frame = 0;
let player = null;
let isZoomed = false;
let borrowedLabel = null;

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), {className, textContent: text});
}

// Scrolls a pane only when the target is near its edge, so that the text does not jump at each step.
function reveal(pane, target) {
  if (!target) return;
  const outer = pane.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  const margin = outer.height / 10;
  if (inner.top < outer.top + margin || inner.bottom > outer.bottom - margin)
    pane.scrollTop += inner.top - outer.top - Math.max(0, outer.height - inner.height) / 2;
  if (inner.left < outer.left + margin || inner.right > outer.right - margin)
    pane.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
}

function ordinarySentence(step) {
  const before = steps[frame - 2]?.depth ?? 0;
  if (step.token.startsWith('[')) return 'The DTD allows this attribute.';
  if (step.token === 'eof') return 'The input is at its end.';
  if (step.token.startsWith('</')) return 'An end tag pops the stack, and returns to the parent.';
  if (step.token.startsWith('<'))
    return step.depth > before ? 'A start tag pushes its element on the stack.' : 'This tag opens no new level.';
  return {text: 'Text is allowed here.', space: 'White space changes no state.'}[step.token] ??
      'An ordinary transition.';
}

// A class's CSS is declarations, or whole rules in which & stands for the class.
function classFacts(step) {
  return (step.classes ?? []).map(({name, css}) =>
    ['class', !css ? `.${name}` : css.endsWith('}') ? css.replaceAll('&', `.${name}`) : `.${name} { ${css} }`]);
}

// A step for an attribute or a finding does not change the state. Its state is shown as its element.
const keepsState = step => '[('.includes(step.token[0]);

function stuckCaption(step, token, row) {
  const [, , , subject] = step.closeup;
  const reason = data.trace.error.slice(0, -`; expected ${step.expected}`.length);
  return {kind: 'stuck', token, sentence: reason, row,
          facts: [['state', keepsState(step) && subject || step.from], ['token', step.token], ['expected', step.expected]]};
}

function caption(step) {
  if (frame === 0)
    return {kind: 'start', sentence: 'Press → to step, N for the next repair, or Space to play.'};
  if (frame > steps.length && data.trace.accepted)
    return {kind: 'accepted', sentence: `The page is accepted after ${steps.length} steps, ${stops.length} of them by a rule.`};
  if (frame > steps.length) return {kind: 'stuck', sentence: data.trace.error};
  const token = step.text === undefined ? step.token : `${step.token} “${step.text}”`;
  const row = step.rule ? `rule ${step.rule} ${step.row}` : step.row && `move ${step.row}`;
  if (step.transition === 'stuck') return stuckCaption(step, token, row);
  if (step.rule) return {kind: step.transition, token, sentence: step.sentence, row, facts: classFacts(step)};
  return {kind: 'ordinary', token, sentence: ordinarySentence(step), row,
          facts: [['state', `${step.from} → ${step.to}`], ...classFacts(step)]};
}

function showCaption(step) {
  const {kind, token, sentence, row, facts = []} = caption(step);
  byId('step').className = kind;
  byId('badge').textContent = kind;
  byId('token').textContent = token ?? '';
  byId('sentence').textContent = sentence;
  byId('row').textContent = row ?? '';
  byId('facts').replaceChildren(...facts.map(([term, value]) => {
    const fact = element('div', '', '');
    fact.append(element('dt', '', term), element('dd', '', value));
    return fact;
  }));
}

function showSource(step) {
  const text = (from, to) => new TextDecoder().decode(source.subarray(from, to));
  const isLit = frame > 0 && frame <= steps.length && step.start <= source.length;
  const start = isLit ? step.start : frame ? source.length : 0;
  const attribute = step.token.startsWith('[') && ATTRIBUTE.exec(text(start, start + 2000));
  const end = !isLit ? start : attribute ? start + new TextEncoder().encode(attribute[0]).length : step.end;
  const lit = element(isLit ? 'mark' : 'span', '', text(start, end));
  byId('source').replaceChildren(text(0, start), lit, element('span', 'ahead', text(end)));
  reveal(byId('source'), lit);
}

// What the step has just popped stays for one frame, struck out.
function showStack(step) {
  const levels = frame ? step.stack.map((name, i) => element('li', step.implied.includes(i) ? 'implied' : '', name)) : [];
  const top = levels.at(-1);
  top?.classList.add('top');
  if (frame && step.depth > levels.length) levels.unshift(element('li', '', `… ${step.depth - levels.length} more`));
  const before = steps[frame - 2];
  if (before?.pass === step.pass && before.depth > step.depth)
    levels.push(...before.stack.slice(step.depth - before.depth).map(name => element('li', 'popped', name)));
  byId('stack').replaceChildren(...levels);
  byId('stack').scrollTop = -byId('stack').scrollHeight;
}

// Tags that a rule added stay marked, and the newest piece is highlighted.
function outputNodes(pieces) {
  const nodes = [''];
  for (const [index, markup] of pieces) {
    if (index >= frame) continue;
    const className = steps[index].rule && markup.startsWith('<') ? 'repaired' : '';
    if (index === frame - 1 || className) nodes.push(element(index === frame - 1 ? 'mark' : 'span', className, markup), '');
    else nodes[nodes.length - 1] += markup;
  }
  return nodes;
}

function showOutput(step) {
  const isDone = frame > steps.length && data.trace.accepted;
  const nodes = document.createDocumentFragment();
  for (const node of isDone ? [data.result] : outputNodes(data[step.pass])) nodes.append(node);
  byId('output-title').textContent = isDone ? 'Result' : step.pass === 'read' ? 'Tree so far' : 'Output so far';
  byId('output').replaceChildren(nodes);
  const newest = byId('output').querySelector('mark');
  if (newest) reveal(byId('output'), newest);
  else byId('output').scrollTop = isDone ? 0 : byId('output').scrollHeight;
}

function panelFor(step, slot, role, [name, state, type = name]) {
  return {slot, role, state, element: name, isOpen: state !== undefined,
          automaton: step.pass === 'conform' ? automata.get(type) : undefined,
          excuse: step.pass === 'conform' ? 'not in the DTD' : 'not opened'};
}

// The state that a step reaches is in the current element, or else in the panel on one side of it.
function panelsAround(step) {
  const [outer, from, to, subject, child, depth] = step.closeup;
  const rise = step.depth - depth;
  const current = {...panelFor(step, 'current', 'current', from), isStuck: step.transition === 'stuck'};
  if (keepsState(step) && subject && !depth) return [panelFor(step, 'current', 'current', [subject])];
  const reached = (slot, role) => ({...panelFor(step, slot, role, to), reached: to[1]});
  const left = rise < 0 ? reached('outer', rise < -1 ? `${-rise} levels out` : 'parent') :
      outer && panelFor(step, 'outer', 'parent', outer);
  const goesIn = rise > 0 || (rise === 0 && to[0] !== from[0]);
  const right = goesIn ? reached('inner', rise > 1 ? `${rise} levels in` : rise ? 'child' : 'sibling') :
      subject && !(keepsState(step) && subject === from[0]) && panelFor(step, 'inner', keepsState(step) ? 'child' : 'arriving', [subject]);
  if (rise >= 0 && !goesIn) current.reached = to[1];
  const staysAsItIs = step.transition === 'ordinary' && current.reached === from[1];
  current.taken = child ?? (staysAsItIs && (step.token === 'text' || step.pass === 'read') ? step.token : null);
  return [left, current, right].filter(Boolean);
}

function laneFor(step) {
  const [, from, to, , , depth] = step.closeup;
  if (step.transition === 'stuck') return {kind: 'stuck', label: `✗ ${step.token}`};
  if (step.rule) return {kind: 'repair', label: `${step.token}: ${step.rule}`};
  const moves = step.depth !== depth || (step.pass === 'read' && from[1] !== to[1]);
  return moves ? {kind: 'tag', label: step.token} : null;
}

function showCloseup(step) {
  if (frame && frame <= steps.length) return drawCloseup(byId('closeup'), {panels: panelsAround(step), step: laneFor(step)});
  const spot = step.closeup[frame ? 2 : 1];
  drawCloseup(byId('closeup'), {panels: [{...panelFor(step, 'current', 'current', spot), reached: spot[1]}]});
}

// An edge with many rules names only a few, so the one that fired takes the place of its "+3".
function nameRule(edge, step) {
  if (borrowedLabel) borrowedLabel.node.textContent = borrowedLabel.text;
  const lines = step.rule && edge ? [...edge.querySelectorAll('text')] : [];
  const isNamed = lines.some(line => line.textContent.split(' ').at(-1) === step.rule);
  borrowedLabel = lines.length && !isNamed ? {node: lines.at(-1), text: lines.at(-1).textContent} : null;
  if (borrowedLabel) borrowedLabel.node.textContent = `${step.token}: ${step.rule}`;
}

// Zoomed in, a drawing's labels are as large as the page's text.
function zoom(svg) {
  const pane = byId('automaton');
  const {width, height} = svg.viewBox.baseVal;
  const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / DRAWING_TYPE;
  pane.style.setProperty('--width', `${width * scale}px`);
  pane.style.setProperty('--height', `${height * scale}px`);
  pane.classList.toggle('zoomed', isZoomed);
  byId('zoom').textContent = isZoomed ? 'Show all' : 'Zoom in';
}

function showWhole(step) {
  const drawing = byId(`${step.pass}-drawing`);
  for (const other of document.querySelectorAll('.drawing')) other.hidden = other !== drawing;
  for (const lit of document.querySelectorAll('.lit')) lit.classList.remove('lit');
  byId('excuse').hidden = Boolean(drawing);
  byId('zoom').hidden = !drawing;
  if (!drawing) return;
  zoom(drawing.querySelector('svg'));
  const state = byId(`${step.pass}s${frame ? step.state : 1}`);
  const edges = frame && frame <= steps.length ? [step.edge, step.childEdge].map(id => byId(`${step.pass}e${id}`)) : [];
  for (const part of [state, ...edges]) part?.classList.add('lit');
  nameRule(edges[0], step);
  reveal(byId('automaton'), edges[0]?.querySelector('text'));
  reveal(byId('automaton'), state);
}

const isWhole = () => document.querySelector('main').classList.contains('whole');

function showAutomaton(step) {
  byId('pass').textContent = steps[0].pass === 'read' ? PASSES[step.pass] : '';
  byId('whole').textContent = isWhole() ? 'Close up' : 'Whole drawing';
  (isWhole() ? showWhole : showCloseup)(step);
}

// Where the browser refuses the full screen, the drawing still has the window.
function setWhole(wanted) {
  document.querySelector('main').classList.toggle('whole', wanted);
  if (wanted && document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
  show(frame);
}

function show(wanted) {
  frame = Math.max(0, Math.min(lastFrame, wanted));
  const step = steps[Math.min(Math.max(frame, 1), steps.length) - 1];
  for (const showPane of [showCaption, showSource, showStack, showOutput, showAutomaton]) showPane(step);
  byId('slider').value = frame;
  byId('count').textContent = `${Math.min(frame, steps.length)} / ${steps.length}`;
  byId('first').disabled = byId('back').disabled = frame === 0;
  byId('last').disabled = byId('forward').disabled = byId('repair').disabled = frame === lastFrame;
  if (frame === lastFrame) pause();
}

function pause() {
  clearInterval(player);
  player = null;
  byId('play').textContent = 'Play';
}

function play() {
  if (player) return pause();
  player = setInterval(() => show(frame + 1), PLAY_MILLISECONDS);
  byId('play').textContent = 'Pause';
  show(frame === lastFrame ? 0 : frame + 1);
}

function go(wanted) {
  pause();
  show(wanted);
}

const actions = {
  first: () => go(0),
  back: () => go(frame - 1),
  forward: () => go(frame + 1),
  repair: () => go(stops.find(stop => stop > frame) ?? lastFrame),
  earlierRepair: () => go(stops.findLast(stop => stop < frame) ?? 0),
  last: () => go(lastFrame),
  play,
  whole: () => setWhole(!isWhole()),
  closeUp: () => setWhole(false),
  zoom: () => {
    isZoomed = !isWhole() || !isZoomed;
    setWhole(true);
  },
};
// A presenter's remote control sends PageUp and PageDown.
const keys = {
  Home: 'first', ArrowLeft: 'back', PageUp: 'back', ArrowRight: 'forward', PageDown: 'forward', End: 'last',
  n: 'repair', N: 'repair', p: 'earlierRepair', P: 'earlierRepair', ' ': 'play', z: 'zoom', Z: 'zoom',
  w: 'whole', W: 'whole', Escape: 'closeUp',
};

for (const button of document.querySelectorAll('button')) button.addEventListener('click', actions[button.id]);
document.addEventListener('keydown', event => {
  if (!keys[event.key] || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  actions[keys[event.key]]();
});
byId('slider').max = lastFrame;
byId('slider').addEventListener('input', event => go(event.target.valueAsNumber));
document.addEventListener('fullscreenchange', () => document.fullscreenElement || setWhole(false));
window.addEventListener('resize', () => show(frame));

for (const percent of new Set(stops.map(stop => (100 * stop / lastFrame).toFixed(1))))
  byId('ticks').appendChild(element('span', '', '')).style.left = `${percent}%`;
for (const title of document.querySelectorAll('svg title')) title.remove();
byId('name').textContent = data.name.split('/').at(-1);
byId('excuse').textContent = data.whyNotDrawn ?? '';
document.title = `${data.name}: unsoup trace`;
show(0);
