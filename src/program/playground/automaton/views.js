// Shows the answers of the worker. The user's text becomes text nodes, or goes into a sandboxed frame.

const STUCK = /^in (\S+), no transition and no rule for (.+?); expected (.+)$/;
const MOST_TRACE_CHARACTERS = 4e6;

const dataUrl = (type, text) => `data:${type};charset=utf-8,${encodeURIComponent(text.toWellFormed?.() ?? text)}`;

function showVerdict(kind, ...parts) {
  byId('verdict').className = kind;
  byId('verdict').replaceChildren(element('strong', '', kind), ...parts);
}

function showStuck([, state, token, expected], startRule) {
  const fact = (term, value) => element('p', '', element('small', '', term), element('code', '', value));
  const start = button('', () => startRule(state === 'document' ? ':document' : state, token), 'Start the rule');
  showVerdict('stuck', fact('state', state), fact('token', token), fact('expected', expected), start);
}

function showOutcome({events, counts, doctype}, startRule) {
  const error = events.find(event => event.kind === 'error');
  const stuck = STUCK.exec(error?.message);
  const tally = SEVERITY.filter(kind => counts[kind]).map(kind => plural(counts[kind], kind)).join(', ');
  const target = doctype === 'custom' ? 'your DTD' : doctype;
  if (stuck) showStuck(stuck, startRule);
  else if (error) showVerdict('error', element('p', '', error.message));
  else showVerdict('valid', element('p', '', `Under ${target}, with ${tally || 'nothing to repair'}.`));
}

function showMessages({events, counts}, goTo) {
  const rank = event => event.kind === 'error' ? 0 : 1;
  const items = [...events].sort((a, b) => rank(a) - rank(b)).map(event => {
    const place = [event.file ?? 'page', event.line, event.column].filter(Boolean).join(':');
    const text = element('span', '', event.message, ' ', element('code', '', `[${event.rule}]`));
    return element('li', '', button(event.kind, () => goTo(event), element('code', '', place), element('b', '', event.kind), text));
  });
  const unlisted = Object.values(counts).reduce((sum, count) => sum + count, 0) - events.length;
  if (unlisted) items.push(element('li', 'excuse', `and ${plural(unlisted, 'more message')}`));
  byId('messages').replaceChildren(...items);
}

function showResult(xhtml) {
  if (xhtml === null) return showNotice(byId('result'), 'There is no result.');
  const shown = opening(xhtml);
  const notice = shown === xhtml ? [] : [element('p', 'notice', 'This is the start of the result. Saving gives all of it.')];
  byId('result').replaceChildren(element('pre', '', shown), ...notice);
}

// It uses a data: URL, because srcdoc has no quirks mode.
function showPreview(pane, html) {
  if (html === null) return showNotice(pane, 'There is no result.');
  if (opening(html) !== html) return showNotice(pane, 'This is too long for a preview.');
  return showFrame(pane, sandboxedFrame(pane.ariaLabel, dataUrl('text/html', html)));
}

function showNoticeFor(pane, {events}) {
  showNotice(pane, events.find(event => event.kind === 'error')?.message ?? 'There is nothing to show.');
}

function showAutomaton(answer) {
  if (answer.output === null) return showNoticeFor(byId('automaton'), answer);
  const image = Object.assign(element('img', ''), {alt: 'The automaton', src: dataUrl('image/svg+xml', answer.output)});
  image.addEventListener('click', () => byId('automaton').classList.toggle('zoomed'));
  byId('automaton').replaceChildren(image);
}

// The frame holds what `unsoup trace --format html` writes, and we control it through its slider.
async function showTrace(answer, step, onStep) {
  if (answer.output === null) return showNoticeFor(byId('trace'), answer);
  if (answer.output.length > MOST_TRACE_CHARACTERS) return showNotice(byId('trace'), 'This trace is too long to show.');
  const frame = Object.assign(element('iframe', ''), {title: 'Trace', srcdoc: answer.output, allow: 'fullscreen'});
  await showFrame(byId('trace'), frame);
  const slider = frame.contentDocument.querySelector('input[type=range]');
  slider.value = step ?? slider.max;
  slider.dispatchEvent(new Event('input'));
  let shown = slider.valueAsNumber;
  new MutationObserver(() => {
    if (shown !== slider.valueAsNumber) onStep(shown = slider.valueAsNumber);
  }).observe(frame.contentDocument.body, {childList: true, subtree: true});
}
