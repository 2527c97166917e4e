/* The names that C code mentions, as NAME_href and so on. Sets of them are in rules/. */
#ifndef BASE_KNOWN_NAMES_H
#define BASE_KNOWN_NAMES_H

/* clang-format off */
#define KNOWN_NAMES(X) \
    X(a) X(action) X(align) X(alt) X(base) X(blockquote) X(body) X(border) X(br) X(button) \
    X(caption) X(cellpadding) X(charset) X(class) X(col) X(colgroup) X(color) X(content) X(data) \
    X(div) X(face) X(font) X(form) X(frameset) X(head) X(height) X(href) X(hspace) X(html) X(id) \
    X(img) X(input) X(li) X(link) X(media) X(meta) X(multiple) X(name) X(noframes) X(noscript) \
    X(nowrap) X(object) X(ol) X(open) X(optgroup) X(option) X(pre) X(rel) X(required) X(script) \
    X(select) X(size) X(span) X(src) X(style) X(table) X(td) X(template) X(text) X(textarea) \
    X(title) X(type) X(ul) X(usemap) X(value) X(width) X(xmlns) X(xmp)
/* clang-format on */

#endif
