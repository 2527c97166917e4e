// The editor: a textarea on top of a copy of its lines. The copy shows the line numbers and the marks.

const byId = id => document.getElementById(id);

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}

// The start of a text: as much as a browser can lay out quickly.
function opening(text) {
  const MOST_CHARACTERS = 60000, MOST_LINES = 2000;
  return text.slice(0, MOST_CHARACTERS).split('\n', MOST_LINES).join('\n');
}

const SEVERITY = ['repair', 'note', 'loss', 'error'];

class Editor {
  #area;
  #lines;
  #notice;
  #longText = null;  // The whole of a text that is too long to edit.

  constructor(section, onChange) {
    this.#area = section.querySelector('textarea');
    this.#lines = element('div', 'lines');
    this.#lines.ariaHidden = true;
    this.#area.before(this.#lines);
    const clear = element('button', '', 'Clear');
    this.#notice = element('p', 'notice', 'Too long to edit here. This is its start; all of it is used. ', clear);
    section.append(this.#notice);
    const replace = text => {
      this.text = text;
      onChange();
    };
    clear.addEventListener('click', () => replace(''));
    this.#area.addEventListener('input', () => {
      this.#copyLines();
      onChange();
    });
    const divertIfLong = (event, inserted) => {
      const {value, selectionStart, selectionEnd, readOnly} = this.#area;
      const text = value.slice(0, selectionStart) + inserted + value.slice(selectionEnd);
      if (readOnly || opening(text) === text) return;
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
    const shown = opening(text);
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
  mark(events) {
    for (const line of this.#lines.querySelectorAll('[title]')) {
      line.removeAttribute('title');
      line.className = '';
    }
    for (const {kind, line: number, message} of events) {
      const line = this.#lines.children[number - 1];
      if (!line) continue;
      line.title += `${line.title && '\n'}${kind}: ${message}`;
      if (SEVERITY.indexOf(kind) > SEVERITY.indexOf(line.className)) line.className = kind;
    }
  }

  goTo(line, column) {
    const lines = this.#area.value.split('\n');
    const before = [...lines.slice(0, line - 1), [...lines[line - 1] ?? ''].slice(0, (column ?? 1) - 1).join('')];
    const offset = before.join('\n').length;
    this.#area.focus();
    this.#area.setSelectionRange(offset, offset);
    this.#lines.children[line - 1]?.scrollIntoView({block: 'nearest'});
  }

  // Adds a line as if it were typed, so that it can be undone.
  addLine(text) {
    this.goTo(this.#lines.children.length, Infinity);
    document.execCommand('insertText', false, /(^|\n)$/.test(this.text) ? text : `\n${text}`);
  }

  #copyLines() {
    const texts = this.#area.value.split('\n');
    const lines = [...this.#lines.children];
    for (const line of lines.slice(texts.length)) line.remove();
    texts.forEach((text, i) => {
      if (!lines[i]) this.#lines.append(element('div', '', text));
      else if (lines[i].textContent !== text) lines[i].textContent = text;
    });
  }
}
