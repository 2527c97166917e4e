// The editor: a textarea on top of a copy of its lines. The copy shows the line numbers and the marks.

// The start of a text: as much as a browser can lay out quickly.
function opening(text, room = {characters: 60000, lines: 2000}) {
  return text.slice(0, room.characters).split('\n', room.lines).join('\n');
}

const SEVERITY = ['related', 'repair', 'note', 'warning', 'loss', 'error'];

// Where two overlap, the first keeps the characters.
function underline(line, events) {
  const characters = [...line.textContent];
  const parts = [];
  let done = 0;
  for (const {kind, column, length} of events.sort((a, b) => a.column - b.column)) {
    const start = Math.max(done, column - 1), end = Math.max(start, column - 1 + length);
    parts.push(characters.slice(done, start).join(''), element('mark', kind, characters.slice(start, end).join('')));
    done = end;
  }
  line.replaceChildren(...parts, characters.slice(done).join(''));
}

class Editor {
  #area;
  #lines;
  #notice;
  #room;
  #longText = null;  // The whole of a text that is too long to edit.

  // `room` is as for opening().
  constructor(section, onChange, {room, canClear = true} = {}) {
    this.#room = room;
    this.#area = section.querySelector('textarea');
    this.#lines = element('div', 'lines');
    this.#lines.ariaHidden = true;
    this.#area.before(this.#lines);
    const clear = Object.assign(button('', () => replace(''), 'Clear'), {hidden: !canClear});
    this.#notice = element('p', 'notice', 'Too long to edit here. This is its start; all of it is used. ', clear);
    section.append(this.#notice);
    const replace = text => {
      this.text = text;
      onChange();
    };
    this.#area.addEventListener('input', () => {
      this.#copyLines();
      onChange();
    });
    const divertIfLong = (event, inserted) => {
      const {value, selectionStart, selectionEnd, readOnly} = this.#area;
      const text = value.slice(0, selectionStart) + inserted + value.slice(selectionEnd);
      if (readOnly || opening(text, room) === text) return;
      event.preventDefault();
      replace(text);
    };
    this.#area.addEventListener('paste', event => divertIfLong(event, event.clipboardData.getData('text')));
    this.#area.addEventListener('beforeinput', event => event.data?.length > 1 && divertIfLong(event, event.data));
  }

  get text() {
    return this.#longText ?? this.#area.value;
  }

  set text(text) {
    const shown = opening(text, this.#room);
    this.#longText = shown === text ? null : text;
    this.#area.value = shown;
    this.#area.readOnly = this.isLong;
    this.#notice.hidden = !this.isLong;
    this.#copyLines();
  }

  get isLong() {
    return this.#longText !== null;
  }

  // Colours each line by the worst of its events. Pointing at its number shows them all.
  // An event that has a `length` in characters is underlined too.
  mark(events) {
    for (const line of this.#lines.querySelectorAll('[title]')) {
      line.removeAttribute('title');
      line.className = '';
      line.replaceChildren(line.textContent);
    }
    for (const {kind, line: number, message} of events) {
      const line = this.#lines.children[number - 1];
      if (!line) continue;
      line.title += `${line.title && '\n'}${kind}: ${message}`;
      if (SEVERITY.indexOf(kind) > SEVERITY.indexOf(line.className)) line.className = kind;
    }
    for (const [number, list] of groupBy(events.filter(event => event.length), event => event.line))
      if (this.#lines.children[number - 1]) underline(this.#lines.children[number - 1], list);
  }

  goTo(line, column) {
    const lines = this.#area.value.split('\n');
    const before = [...lines.slice(0, line - 1), [...lines[line - 1] ?? ''].slice(0, (column ?? 1) - 1).join('')];
    const offset = before.join('\n').length;
    this.#area.focus();
    this.#area.setSelectionRange(offset, offset);
    this.#lines.children[line - 1]?.scrollIntoView({block: 'center'});
  }

  // Adds a line as if it were typed, so that it can be undone.
  addLine(text) {
    this.goTo(this.#lines.children.length, Infinity);
    document.execCommand('insertText', false, /(^|\n)$/.test(this.text) ? text : `\n${text}`);
  }

  // Only the lines between the first and the last that differ are replaced, so a long page stays fast.
  #copyLines() {
    const texts = this.#area.value.split('\n');
    const lines = [...this.#lines.children];
    const most = Math.min(texts.length, lines.length);
    let before = 0, after = 0;
    while (before < most && lines[before].textContent === texts[before]) before++;
    while (before + after < most && lines.at(-1 - after).textContent === texts.at(-1 - after)) after++;
    for (const line of lines.slice(before, lines.length - after)) line.remove();
    for (const text of texts.slice(before, texts.length - after))
      this.#lines.insertBefore(element('div', '', text), lines[lines.length - after] ?? null);
  }
}
