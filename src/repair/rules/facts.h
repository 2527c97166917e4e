/* Facts about a whole page, which rules ask about with `if page NAME`. */
#ifndef RULES_FACTS_H
#define RULES_FACTS_H

enum {
    PAGE_QUIRKS = 1 << 0, /* A browser shows the source in quirks mode. */
    /* The source's lines have no minimum height, but the result's lines do. */
    PAGE_LINE_QUIRKS = 1 << 1,
    PAGE_STYLED = 1 << 2, /* It has a style sheet or a style attribute. */
    PAGE_SCRIPTED = 1 << 3,
    PAGE_FRAGMENT = 1 << 4,
    PAGE_XML = 1 << 5,             /* The source really is XML, and rescues are on. */
    PAGE_SHOWN = 1 << 6,           /* Something visible has been read. */
    PAGE_TOO_DEEP = 1 << 7,        /* It nests too deeply for libxml2, unless we remove levels. */
    PAGE_LEGACY_ENCODING = 1 << 8, /* It is not ASCII, and was not in Unicode. */
    PAGE_FALLBACK = 1 << 9, /* We are reading the content of an iframe, noembed or noframes. */
    PAGE_RESCUED = 1 << 10, /* Rescues are on. */
    PAGE_SHEETS = 1 << 11,  /* It has a style or link element. */
    PAGE_IN_SITE = 1 << 12, /* We can read the files that it links to. */
    PAGE_WRITING = 1 << 13, /* One of its scripts calls document.write. */
    PAGE_XHTML5 = 1 << 14,  /* The result is XHTML5. */
    PAGE_HTML = 1 << 15     /* Lint judges it by today's HTML, and not as XHTML. */
};

/* In the order of their bits. */
#define FACT_NAMES                                                    \
    "quirks line-quirks styled scripted fragment xml shown too-deep " \
    "legacy-encoding fallback rescued sheets in-site writing xhtml5 html"

#endif
