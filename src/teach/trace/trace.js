'use strict';
// Shows one step of a recorded trace. The page's text only ever becomes text nodes.
// Frame 0 is before the first step, frame n is after step n, and the last frame is the verdict.

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const source = new TextEncoder().encode(data.source);
const PLAY_MILLISECONDS = 900;
const SMALLEST_SCALE = 0.5;  // Of a drawing's type, against the page's; below it we zoom in.
const ATTRIBUTE = /^[^\s=<>]+(\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/;
const PASSES = {
  read: 'first pass: read the page as a browser does',
  conform: 'second pass: make the tree fit the DTD',
};

// A token that comes from the tree has no end of its own, so it borrows that of its source.
const ends = new Map();
const steps = data.trace.steps.map((step, i) => {
  const [start, end, state, edge, childEdge, row] = data.marks[i];
  if (end > start && !ends.has(start)) ends.set(start, end);
  return {...step, start, end: end > start ? end : ends.get(start) ?? start, state, edge, childEdge, row};
});
const lastFrame = steps.at(-1).transition === 'stuck' ? steps.length : steps.length + 1;
const stops = steps.flatMap((step, i) => step.transition === 'ordinary' ? [] : [i + 1]);
let frame = 0;
let player = null;
let zoomChoice = null;

function element(tag, className, text) {
  return Object.assign(document.createElement(tag), {className, textContent: text});
}

// Scrolls a pane only when the target is near its edge, so that the eye can rest.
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

function caption(step) {
  if (frame === 0)
    return {kind: 'start', sentence: 'Press → to step, N for the next repair, or Space to play.'};
  if (frame > steps.length && data.trace.accepted)
    return {kind: 'accepted', sentence: `The page is accepted after ${steps.length} steps, ${stops.length} of them by a rule.`};
  if (frame > steps.length) return {kind: 'stuck', sentence: data.trace.error};
  const token = step.text === undefined ? step.token : `${step.token} “${step.text}”`;
  if (step.transition === 'stuck') return {kind: 'stuck', token, sentence: data.trace.error};
  if (step.rule)
    return {kind: step.transition, token, sentence: step.sentence, row: `rule ${step.rule}  ${step.row}`};
  return {kind: 'ordinary', token, sentence: ordinarySentence(step), row: `${step.from} → ${step.to}`};
}

function showCaption(step) {
  const {kind, token, sentence, row} = caption(step);
  byId('step').className = kind;
  byId('badge').textContent = kind;
  byId('token').textContent = token ?? '';
  byId('sentence').textContent = sentence;
  byId('row').textContent = byId('row').title = row ?? '';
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

// Tags that a rule brought about are marked for good, and the newest piece is lit.
function outputNodes(pieces) {
  const nodes = [''];
  for (const [index, markup] of pieces) {
    if (index >= frame) continue;
    const className = steps[index].rule && markup.startsWith('<') ? 'mended' : '';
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

// A drawing fits its pane, unless that would make it too small to read.
function zoom(svg) {
  const pane = byId('automaton');
  const {width, height} = svg.viewBox.baseVal;
  const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 18;
  const fitted = Math.min(pane.offsetWidth / width, pane.offsetHeight / height);
  const isZoomed = zoomChoice ?? fitted < SMALLEST_SCALE * scale;
  pane.style.setProperty('--width', `${width * scale}px`);
  pane.style.setProperty('--height', `${height * scale}px`);
  pane.classList.toggle('zoomed', isZoomed);
  byId('zoom').textContent = isZoomed ? 'Show all' : 'Zoom in';
}

function showAutomaton(step) {
  const drawing = byId(`${step.pass}-drawing`);
  for (const other of document.querySelectorAll('.drawing')) other.hidden = other !== drawing;
  for (const lit of document.querySelectorAll('.lit')) lit.classList.remove('lit');
  byId('pass').textContent = steps[0].pass === 'read' ? PASSES[step.pass] : '';
  byId('excuse').hidden = Boolean(drawing);
  byId('legend').hidden = !drawing;
  if (!drawing) return;
  zoom(drawing.querySelector('svg'));
  const state = byId(`${step.pass}s${frame ? step.state : 1}`);
  const edges = frame && frame <= steps.length ? [step.edge, step.childEdge].map(id => byId(`${step.pass}e${id}`)) : [];
  for (const part of [state, ...edges]) part?.classList.add('lit');
  reveal(byId('automaton'), edges[0]?.querySelector('text'));
  reveal(byId('automaton'), state);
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
  zoom: () => {
    zoomChoice = !byId('automaton').classList.contains('zoomed');
    show(frame);
  },
};
// A presenter's remote control sends PageUp and PageDown.
const keys = {
  Home: 'first', ArrowLeft: 'back', PageUp: 'back', ArrowRight: 'forward', PageDown: 'forward', End: 'last',
  n: 'repair', N: 'repair', p: 'earlierRepair', P: 'earlierRepair', ' ': 'play', z: 'zoom', Z: 'zoom',
};

for (const button of document.querySelectorAll('button')) button.addEventListener('click', actions[button.id]);
document.addEventListener('keydown', event => {
  if (!keys[event.key] || event.ctrlKey || event.altKey || event.metaKey) return;
  event.preventDefault();
  actions[keys[event.key]]();
});
byId('slider').max = lastFrame;
byId('slider').addEventListener('input', event => go(event.target.valueAsNumber));
window.addEventListener('resize', () => show(frame));

for (const percent of new Set(stops.map(stop => (100 * stop / lastFrame).toFixed(1))))
  byId('ticks').appendChild(element('span', '', '')).style.left = `${percent}%`;
for (const title of document.querySelectorAll('svg title')) title.remove();
byId('name').textContent = data.name.split('/').at(-1);
byId('excuse').textContent = data.excuse ?? '';
document.title = `${data.name}: unsoup trace`;
show(0);
