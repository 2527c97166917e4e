// Makes one HTML text of a page and the site's files that it shows, for a sandboxed frame.
//
// The Content-Security-Policy stops every request, but a browser may still open a connection ahead of time, for
// <link rel=preconnect>, a frame or a link under the pointer. So no URL of another host stays in those places.

const NOTHING = 'data:,';
const PRETEND_ORIGIN = 'https://site.invalid';  // Only to resolve URLs; it is never asked for.
const IMAGE_URL = /^data:image\/|\.(avif|bmp|gif|ico|jpe?g|png|svg|webp)([?#]|$)/i;
const PAGE_URL = /\.[sx]?html?([?#]|$)/i;
const CSS_URL = /(@import\s*)?url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s()"']*))\s*\)|(@import\s*)(?:"([^"]*)"|'([^']*)')/gi;
const UNWANTED = 'script, template, noembed, noframes, meta, base, embed, link:not([rel~=stylesheet i]), ' +
                 '[attributeName$=href i]';
const UNWANTED_ATTRIBUTE = /^(on.*|action|formaction|ping|target|integrity|crossorigin|srcdoc|imagesrcset|manifest)$/;

function toBase64(bytes) {
  const CHUNK = 8190;  // A multiple of 3, so that the pieces can be joined.
  let text = '';
  for (let i = 0; i < bytes.length; i += CHUNK) text += btoa(String.fromCharCode(...bytes.subarray(i, i + CHUNK)));
  return text;
}

const base64Url = (type, bytes) => `data:${type};base64,${bytes.toBase64?.() ?? toBase64(bytes)}`;
const textUrl = (type, text) => base64Url(`${type};charset=utf-8`, new TextEncoder().encode(text));

function parsedUrl(url, base) {
  try {
    return new URL(url, base);
  } catch {
    return null;
  }
}

function replaceElement(old, tag, ...children) {
  const made = old.ownerDocument.createElement(tag);
  for (const attribute of old.attributes) made.setAttributeNode(attribute.cloneNode());
  made.append(...children);
  old.replaceWith(made);
  return made;
}

// Afterwards each "<" in the page's text starts a tag of this tree, so a browser that reads it finds no other.
function removeHiddenMarkup(page) {
  for (const unwanted of page.querySelectorAll(UNWANTED)) unwanted.remove();
  for (const raw of page.querySelectorAll('xmp, plaintext')) replaceElement(raw, 'pre', raw.textContent);
  for (const frame of page.querySelectorAll('iframe')) frame.replaceChildren();
  for (const noscript of page.querySelectorAll('noscript')) noscript.replaceWith(...noscript.childNodes);
  const comments = page.createNodeIterator(page, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) comments.referenceNode.remove();
}

// A sandboxed frame does not show an object, which is what XHTML 1.0 Strict has for a frame or an SVG picture.
function replaceObjects(page) {
  for (const object of page.querySelectorAll('object[data]')) {
    const url = object.getAttribute('data');
    const tag = IMAGE_URL.test(url) ? 'img' : PAGE_URL.test(url) ? 'iframe' : null;
    object.removeAttribute('data');
    if (!tag) continue;
    const made = replaceElement(object, tag);
    made.setAttribute('src', url);
    made.setAttribute('frameborder', 0);
  }
}

class Preview {
  static #MOST_BYTES = 40e6;
  static #MOST_TEXTS = 100;  // Of style sheets and frames, which may link to each other in a circle.
  isIncomplete = false;
  #fileAt;
  #encoding;
  #bytes = 0;
  #texts = 0;

  // `fileAt(path)` gives a file's bytes by its path from the root. A text that is not UTF-8 is read in `encoding`.
  constructor(fileAt, encoding) {
    this.#fileAt = fileAt;
    this.#encoding = encoding;
  }

  pageAt(path, html) {
    return this.#page(html, new URL(`${PRETEND_ORIGIN}/${path.split('/').map(encodeURIComponent).join('/')}`), 0);
  }

  #page(html, url, depth) {
    const page = new DOMParser().parseFromString(html, 'text/html');
    const base = parsedUrl(page.querySelector('base[href]')?.getAttribute('href') ?? '', url);
    removeHiddenMarkup(page);
    replaceObjects(page);
    for (const node of page.querySelectorAll('*')) {
      for (const name of node.getAttributeNames()) {
        const old = node.getAttribute(name);
        const value = UNWANTED_ATTRIBUTE.test(name) ? null : this.#attribute(node.localName, name, old, base, depth);
        if (value === null) node.removeAttribute(name);
        else if (value !== old) node.setAttribute(name, value);
      }
    }
    // Or the Tab key would have to pass each of them to leave the preview.
    for (const control of page.querySelectorAll('a, area, button, input, select, textarea'))
      control.setAttribute('tabindex', -1);
    for (const style of page.querySelectorAll('style'))
      style.textContent = this.#css(style.textContent, base).replace(/<(?=[a-z/])/gi, '\\3c ');
    const doctype = page.compatMode === 'BackCompat' ? '' : new XMLSerializer().serializeToString(page.doctype);
    return doctype + page.documentElement.outerHTML;
  }

  #attribute(tag, name, value, base, depth) {
    if (name === 'style') return this.#css(value, base);
    if (name === 'srcset' && !value.includes('data:'))
      return value.replace(/(^|,)\s*([^\s,]+)/g, (_, comma, url) => `${comma} ${this.#picture(url, base)}`);
    if (!/^(src|(xlink:)?href|background|poster)$/.test(name)) return value;
    if (tag === 'link') return this.#sheet(value, base);
    if (tag === 'iframe' || tag === 'frame') return this.#frame(value, base, depth);
    if (tag === 'audio' || tag === 'source' || (tag === 'video' && name === 'src')) return null;
    if (name.endsWith('href') && tag !== 'image') return value.startsWith('#') ? value : '#not-in-the-preview';
    return this.#picture(value, base);
  }

  #css(text, base) {
    return text.replace(CSS_URL, (whole, importing, double, single, bare, importingString, ...quoted) => {
      const url = double ?? single ?? bare ?? quoted[0] ?? quoted[1];
      if (/^(data:|#)/i.test(url)) return whole;
      return importing || importingString ? `@import url(${this.#sheet(url, base)})` : `url(${this.#picture(url, base)})`;
    });
  }

  // A font too. Browsers tell the format from the bytes, except for SVG.
  #picture(url, base) {
    if (/^\s*data:/i.test(url)) return url;
    const file = this.#read(url, base);
    if (!file) return NOTHING;
    return base64Url(/\.svg$/i.test(file.url.pathname) ? 'image/svg+xml' : 'application/octet-stream', file.bytes);
  }

  #sheet(url, base) {
    const file = this.#readText(url, base);
    return file ? textUrl('text/css', this.#css(file.text, file.url)) : NOTHING;
  }

  #frame(url, base, depth) {
    const file = depth < 2 && PAGE_URL.test(url) && this.#readText(url, base);
    return file ? textUrl('text/html', this.#page(file.text, file.url, depth + 1)) : null;
  }

  #readText(url, base) {
    const file = this.#texts++ < Preview.#MOST_TEXTS && this.#read(url, base);
    if (!file) return null;
    try {
      return {...file, text: new TextDecoder('utf-8', {fatal: true}).decode(file.bytes)};
    } catch {
      return {...file, text: new TextDecoder(this.#encoding).decode(file.bytes)};
    }
  }

  #read(written, base) {
    const url = written.trim() && parsedUrl(written, base);
    const path = url?.origin === PRETEND_ORIGIN && url.pathname.slice(1).replace(/(%[\da-f]{2})+/gi, unescaped);
    const bytes = path && this.#fileAt(path);
    if (!bytes) return null;
    const fits = this.#bytes + bytes.length <= Preview.#MOST_BYTES;
    if (fits) this.#bytes += bytes.length;
    else this.isIncomplete = true;
    return fits ? {url, bytes} : null;
  }
}

// Like decodeURIComponent(), but it does not throw for bytes that are not UTF-8.
function unescaped(escapes) {
  return new TextDecoder().decode(Uint8Array.from(escapes.split('%').slice(1), hex => parseInt(hex, 16)));
}
