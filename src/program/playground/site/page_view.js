// The screen of one page: the editor with its mistakes, and the page before and after cleaning.

const EDITOR_ROOM = {characters: 300000, lines: 6000};
const MOST_PREVIEW_BYTES = 5e6;
const MOST_CAUSES = 20;

class PageView {
  path;
  #editor = null;

  // `onEdit(bytes)` gets null if the text is as it was at first. `original` and `current` come from decodePage().
  constructor(path, original, current, onEdit) {
    this.path = path;
    byId('page-name').textContent = path;
    for (const id of ['page-mistakes', 'page-count', 'page-verdict', 'page-meaning', 'page-causes'])
      byId(id).replaceChildren();
    // The last page's previews are only hidden, since showFrame() may still wait for one to load.
    for (const old of byId('page-compare').querySelectorAll('.frame > *')) old.className = 'loading';
    if (!current) {
      showNotice(byId('page-source'), 'This file is not text, so it cannot be edited.');
      return;
    }
    // A new text area, so that Undo can never bring back another page's text.
    byId('page-source').replaceChildren(byId('editor-template').content.cloneNode(true));
    const edited = () => onEdit(this.#editor.text === original.text ? null : encodePage(this.#editor.text, original));
    this.#editor = new Editor(byId('page-source'), edited, {room: EDITOR_ROOM, canClear: false});
    this.#editor.text = current.text;
    byId('page-source').querySelector('textarea').setSelectionRange(0, 0);
  }

  static showTab(name) {
    for (const tab of ['fix', 'compare']) {
      byId(`page-${tab}`).hidden = tab !== name;
      byId(`page-${tab}-tab`).setAttribute('aria-pressed', tab === name);
    }
  }

  showMistakes(messages) {
    const focused = byId('page-mistakes').contains(document.activeElement);
    this.#editor?.mark([...messages, ...messages.flatMap(({related}) => related ?? [])]);
    const [errors, warnings] = ['error', 'warning'].map(level => messages.filter(({kind}) => kind === level));
    byId('page-count').replaceChildren(...mistakeBadges({errors: errors.length, warnings: warnings.length}));
    byId('page-mistakes').replaceChildren(...[...errors, ...warnings].map(message => this.#mistakeItem(message)));
    if (!messages.length) byId('page-mistakes').append(element('li', 'all-clear', 'No mistakes found in this page.'));
    if (focused) byId('page-mistakes').querySelector('button')?.focus();
  }

  #mistakeItem({kind, line, column, message, help, related}) {
    const parts = [element('b', '', kind === 'error' ? 'Error' : 'Warning', line ? ` in line ${line}` : ''),
                   element('span', '', message)];
    if (related)
      parts.push(element('small', '', `Line ${related.line} `, element('code', '', related.marked), `: ${related.message}`));
    if (help) parts.push(element('small', '', `Help: ${help}`));
    return element('li', '', button(kind, () => line && this.#editor?.goTo(line, column), ...parts));
  }

  #causeItem({file, line, message}) {
    const place = file === this.path ? `Line ${line}: ` : `${file}, line ${line}: `;
    return element('li', '', line ? element('b', '', place) : '', withoutFlags(message));
  }

  async showConversion(conversion) {
    const {verdict, causes, encoding} = conversion.pages.get(this.path);
    byId('page-verdict').replaceChildren(verdictBadge(verdict));
    byId('page-meaning').textContent = VERDICTS[verdict].meaning;
    const items = causes.slice(0, MOST_CAUSES).map(cause => this.#causeItem(cause));
    if (causes.length > MOST_CAUSES) items.push(element('li', '', `and ${causes.length - MOST_CAUSES} more`));
    byId('page-causes').replaceChildren(...items);
    if (byId('page-compare').hidden) return;
    const {site, files} = conversion;
    const after = encoding ? new TextDecoder().decode(files.get(this.path)) : this.#editor?.text;
    await Promise.all([this.#showPreview(byId('page-before'), site, new Map(), this.#editor?.text, encoding),
                       this.#showPreview(byId('page-after'), site, files, after, encoding)]);
  }

  // `results` are used in place of the site's files of the same paths.
  async #showPreview(pane, site, results, html, encoding) {
    if (html === undefined) return showNotice(pane, 'This file is not a web page.');
    if (html.length > MOST_PREVIEW_BYTES) return showNotice(pane, 'This page is too long for a preview.');
    const root = site.roots[site.rootOf(this.path)];
    const preview = new Preview(path => results.get(root + path) ?? site.files.get(root + path),
                                /^utf|2022/i.test(encoding ?? 'utf') ? 'windows-1252' : encoding);
    const whole = preview.pageAt(this.path.slice(root.length), html);
    const url = URL.createObjectURL(new Blob([whole], {type: 'text/html;charset=utf-8'}));
    await showFrame(pane, sandboxedFrame(pane.ariaLabel, url));
    URL.revokeObjectURL(url);
    if (preview.isIncomplete)
      pane.append(element('p', 'notice', 'Some pictures are left out, because together they are too large.'));
  }
}
