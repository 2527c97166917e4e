/* The names that C code mentions, as NAME_href and so on. The automaton, the grammar and the rule
 * loader mention no element: they learn of elements from the rules and the DTD. */
#ifndef BASE_KNOWN_NAMES_H
#define BASE_KNOWN_NAMES_H

/* clang-format off */
#define KNOWN_ELEMENTS(X) \
    X(a) X(address) X(applet) X(area) X(article) X(aside) X(b) X(base) \
    X(big) X(blockquote) X(body) X(br) X(button) X(caption) X(center) X(cite) \
    X(code) X(col) X(colgroup) X(dd) X(details) X(dfn) X(dir) X(div) \
    X(dl) X(dt) X(em) X(embed) X(fieldset) X(figcaption) X(figure) X(font) \
    X(footer) X(form) X(frame) X(frameset) X(h1) X(h2) X(h3) X(h4) \
    X(h5) X(h6) X(head) X(header) X(hr) X(html) X(i) X(iframe) \
    X(img) X(input) X(kbd) X(label) X(legend) X(li) X(link) X(listing) \
    X(main) X(map) X(marquee) X(menu) X(meta) X(nav) X(noembed) X(noframes) X(noscript) \
    X(object) X(ol) X(optgroup) X(option) X(p) X(param) X(plaintext) X(pre) \
    X(samp) X(script) X(section) X(select) X(small) X(span) X(strong) X(style) \
    X(sub) X(summary) X(sup) X(table) X(tbody) X(td) X(template) X(textarea) \
    X(tfoot) X(th) X(thead) X(title) X(tr) X(tt) X(ul) X(var) \
    X(xmp)

#define KNOWN_ATTRIBUTES(X) \
    X(action) X(align) X(alt) X(border) X(cellpadding) X(class) X(color) X(cols) \
    X(colspan) X(content) X(data) X(face) X(for) X(headers) X(height) X(href) \
    X(hspace) X(id) X(lang) X(language) X(media) X(name) X(nowrap) X(rel) \
    X(rows) X(rowspan) X(size) X(src) X(text) X(type) X(usemap) X(valign) \
    X(value) X(width) X(xmlns) X(charset)
/* clang-format on */

#endif
