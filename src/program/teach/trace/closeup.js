'use strict';
// Draws one step close up: the current element's automaton, between its parent's and that of the child in question.
// The font size is 18 SVG units, and the drawing is scaled so that no label is smaller than the page's text.

const drawCloseup = (() => {
  const TYPE = 18, LETTER = 10.9, LINE = 23, RADIUS = 17, GAP = 14, TITLE = 32, LANE = 50, FAN_PITCH = 38;
  const MOST_IN_A_ROW = 4;

  function add(parent, tag, className, attributes, text = '') {
    const node = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
    for (const [name, value] of Object.entries({class: className, ...attributes})) node.setAttribute(name, value);
    node.textContent = text;
    return node;
  }

  const lettersIn = width => Math.max(2, Math.floor(width / LETTER));
  const cut = (text, letters) => text.length > letters ? `${text.slice(0, Math.max(0, letters - 1))}…` : text;

  // `angle` is the direction in which the path arrives at its tip, in degrees.
  function addArrow(parent, className, path, tip, angle) {
    const group = add(parent, 'g', `arrow ${className}`, {});
    add(group, 'path', '', {d: path});
    add(group, 'polygon', '', {points: '1,0 -11,-6 -11,6', transform: `translate(${tip.x} ${tip.y}) rotate(${angle})`});
    return group;
  }

  // As many names as fit, and how many are left. The one that the step took is always among them.
  function linesOf(names, taken, letters, most) {
    const lines = [[]];
    const rest = names.includes(taken) ? [taken, ...names.filter(name => name !== taken)] : [...names];
    const fits = words => [...lines.at(-1), ...words].join(' ').length <= letters;
    while (rest.length) {
      const count = lines.length === most && rest.length > 1 ? [`+${rest.length - 1}`] : [];
      if (!lines.at(-1).length || fits([rest[0], ...count])) lines.at(-1).push(rest.shift());
      else if (lines.length < most) lines.push([]);
      else lines.at(-1).push(`+${rest.splice(0).length}`);
    }
    return lines;
  }

  const isTaken = (panel, edge) => edge.from === panel.state && edge.names.includes(panel.taken);

  // The label's last line stands at `y`.
  function addEdge(group, panel, edge, {path, tip, angle, x, y, width, lines = 1}) {
    const className = isTaken(panel, edge) ? 'taken' : panel.isStuck && edge.from === panel.state ? 'expected' : '';
    const arrow = addArrow(group, className, path, tip, angle);
    const taken = className === 'taken' ? panel.taken : null;
    linesOf(edge.names, taken, lettersIn(width), lines).reverse().forEach((words, i) => {
      const text = add(arrow, 'text', '', {x, y: y - i * LINE});
      words.forEach((word, j) => add(text, 'tspan', word === taken ? 'chosen' : '', {}, j ? ` ${word}` : word));
    });
  }

  function addState(group, panel, state, {x, y}, isPlain = false) {
    const look = isPlain ? '' : state === panel.reached ? (panel.isStuck ? 'stuck' : 'reached') :
        state === panel.state ? 'held' : '';
    const node = add(group, 'g', `state ${look}`, {});
    if (typeof state === 'string') {
      const half = state.length * LETTER / 2 + 12;
      add(node, 'rect', '', {x: x - half, y: y - RADIUS, width: 2 * half, height: 2 * RADIUS, rx: 9});
    } else {
      add(node, 'circle', '', {cx: x, cy: y, r: RADIUS});
      if (panel.automaton.accepting[state]) add(node, 'circle', '', {cx: x, cy: y, r: RADIUS - 4});
    }
    add(node, 'text', '', {x, y: y + 6}, state);
  }

  function loopAt({x, y}, width, top) {
    const tip = {x: x + 9, y: y - RADIUS};
    return {path: `M${x - 9} ${tip.y} C${x - 28} ${y - 56} ${x + 28} ${y - 56} ${tip.x} ${tip.y}`, tip, angle: 105,
            x, y: y - 54, width, lines: Math.max(1, Math.floor((y - 50 - top) / LINE))};
  }

  function straightBetween(from, to) {
    const tip = {x: to.x - RADIUS, y: to.y};
    return {path: `M${from.x + RADIUS} ${from.y} H${tip.x}`, tip, angle: 0,
            x: (from.x + to.x) / 2, y: to.y - 10, width: to.x - from.x - 2 * RADIUS};
  }

  function arcBetween(from, to, top) {
    const tip = {x: to.x - 6, y: to.y - RADIUS};
    const crown = Math.max(top + LINE + 4, tip.y - 85), bend = tip.y - (tip.y - crown) * 4 / 3;
    return {path: `M${from.x + 6} ${tip.y} C${from.x + 30} ${bend} ${to.x - 30} ${bend} ${tip.x} ${tip.y}`, tip,
            angle: 72, x: (from.x + to.x) / 2, y: crown - 8, width: to.x - from.x};
  }

  // A small automaton is drawn whole, from left to right.
  function drawRow(group, panel, states, edges, box) {
    const pitch = box.width / states.length;
    const places = new Map(states.map((state, i) => [state, {x: box.x + (i + 0.5) * pitch, y: box.bottom - RADIUS - 12}]));
    for (const edge of edges) {
      const from = places.get(edge.from), to = places.get(edge.to);
      addEdge(group, panel, edge, from === to ? loopAt(from, pitch - 16, box.top) :
          edge.to === edge.from + 1 ? straightBetween(from, to) : arcBetween(from, to, box.top));
    }
    for (const [state, place] of places) addState(group, panel, state, place);
    return places;
  }

  // For a larger automaton, only the transitions from the current state are drawn.
  function drawFan(group, panel, edges, box) {
    const state = panel.state ?? 0;
    const room = Math.max(1, Math.floor((box.bottom - box.top) / FAN_PITCH));
    const all = edges.filter(edge => edge.from === state);
    const shown = all.length <= room ? all : all.sort((a, b) => isTaken(panel, b) - isTaken(panel, a)).slice(0, room);
    const hub = {x: box.x + 32, y: (box.top + box.bottom) / 2};
    const bend = hub.x + 50, tipX = box.x + box.width - 2 * RADIUS - 10;
    shown.forEach((edge, i) => {
      const y = hub.y + (i - (shown.length - 1) / 2) * FAN_PITCH + 4;
      addEdge(group, panel, edge, {path: `M${hub.x} ${hub.y} L${bend} ${y} H${tipX}`, tip: {x: tipX, y}, angle: 0,
                                   x: (bend + tipX) / 2, y: y - 7, width: tipX - bend - 20});
      addState(group, panel, edge.to, {x: tipX + RADIUS, y}, true);
    });
    if (all.length > room) add(group, 'text', 'aside', {x: hub.x, y: box.top + LINE}, `+${all.length - room}`);
    addState(group, panel, state, hub);
    return new Map([[state, hub]]);
  }

  // Transitions between the same two states are one edge.
  function edgesOf({transitions}) {
    const edges = new Map();
    for (const [from, name, to] of transitions) {
      if (!edges.has(`${from} ${to}`)) edges.set(`${from} ${to}`, {from, to, names: []});
      edges.get(`${from} ${to}`).names.push(name);
    }
    return [...edges.values()];
  }

  function drawAutomaton(group, panel, box) {
    const states = [...panel.automaton.accepting.keys()], edges = edgesOf(panel.automaton);
    const arcs = edges.filter(edge => edge.to > edge.from + 1).length;
    const hasLoops = edges.some(edge => edge.to === edge.from);
    const fitsRow = states.length <= MOST_IN_A_ROW && edges.every(edge => edge.to >= edge.from) &&
        arcs <= (hasLoops ? 0 : 1);
    return fitsRow ? drawRow(group, panel, states, edges, box) : drawFan(group, panel, edges, box);
  }

  // In the read pass an element has no automaton, only one state.
  function drawReadStates(group, panel, box) {
    const states = [...new Set([panel.state, panel.reached ?? panel.state])];
    const loops = panel.taken ? [{from: panel.state, to: panel.state, names: [panel.taken]}] : [];
    return drawRow(group, panel, states, loops, box);
  }

  // Returns the coordinates of its states.
  function drawPanel(svg, panel, x, width, height) {
    const group = add(svg, 'g', `panel ${panel.slot} ${panel.isOpen ? '' : 'unopened'}`, {});
    add(group, 'rect', 'frame', {x, y: 2, width, height, rx: 8});
    const letters = lettersIn(width - 24) - panel.role.length - 1;
    const title = add(group, 'text', 'title', {x: x + 12, y: 25});
    add(title, 'tspan', 'name', {}, cut(panel.element, letters));
    if (panel.automaton && letters > panel.element.length + 4)
      add(title, 'tspan', '', {}, cut(` ${panel.automaton.model}`, letters - panel.element.length));
    add(group, 'text', 'role', {x: x + width - 12, y: 25}, panel.role);
    const box = {x, width, top: TITLE, bottom: height};
    if (panel.automaton) return drawAutomaton(group, panel, box);
    if (panel.isOpen) return drawReadStates(group, panel, box);
    add(group, 'text', 'aside', {x: x + width / 2, y: (TITLE + height) / 2}, panel.excuse);
    return new Map();
  }

  // The arrow for the step is drawn below the panels.
  function drawStep(svg, {kind, label}, from, to, width, y) {
    const moves = to && to.x !== from.x;
    const group = !moves ? add(svg, 'g', `arrow step ${kind}`, {}) :
        addArrow(svg, `step ${kind}`, `M${from.x} ${from.y + RADIUS} V${y} H${to.x} V${to.y + RADIUS + 8}`,
                 {x: to.x, y: to.y + RADIUS + 1}, -90);
    if (!moves) add(group, 'path', '', {d: `M${from.x} ${from.y + RADIUS} V${y + 4}`});
    const text = kind === 'repair' && !moves ? `↻ ${label}` : label;
    const half = Math.min(width, text.length * LETTER + 8) / 2;
    add(group, 'text', '', {x: Math.max(half, Math.min(width - half, moves ? (from.x + to.x) / 2 : from.x)), y: y + 25}, text);
  }

  // Each panel has its `slot`, `element`, `role` and `automaton`; the `state` that it is in, and the one that the step
  // `reached` there; and the name that the step has `taken` from that state.
  return (svg, {panels, step}) => {
    const scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / TYPE;
    const {width, height} = svg.getBoundingClientRect();
    const [across, down] = [width / scale, height / scale];
    const panelWidth = (across - 4 * GAP) / 3;
    svg.replaceChildren();
    if (panelWidth <= 0 || down <= LANE) return;
    svg.setAttribute('viewBox', `0 0 ${across} ${down}`);
    let from, to;
    for (const panel of panels) {
      const x = GAP + ['outer', 'current', 'inner'].indexOf(panel.slot) * (panelWidth + GAP);
      const places = drawPanel(svg, panel, x, panelWidth, down - LANE);
      if (panel.slot === 'current') from = places.get(panel.state) ?? {x: x + panelWidth / 2, y: down - LANE - RADIUS};
      to ??= places.get(panel.reached);
    }
    if (step) drawStep(svg, step, from, to, across, down - LANE + 16);
  };
})();
