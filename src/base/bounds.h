/* The limits in docs/limits.md. A page that exceeds one is refused with UNSOUP_LIMIT. */
#ifndef BASE_BOUNDS_H
#define BASE_BOUNDS_H

enum {
    LIMIT_DEFAULT_PAGE_BYTES = 256 << 20,
    LIMIT_PAGE_BYTES = 1 << 30, /* Offsets into the decoded text must fit in 32 bits. */
    LIMIT_OPEN_ELEMENTS = 1000000,
    LIMIT_ATTRIBUTES = 100000,      /* On one tag. */
    LIMIT_AUTOMATON_STATES = 4096,  /* For one content model. */
    LIMIT_AUTOMATON_WORK = 1 << 27, /* Steps for one DFA; table cells for a whole DTD. */
    LIMIT_RULE_CELLS = 1 << 22,     /* Cells in the table of rules: states times tokens. */
    LIMIT_MODEL_DEPTH = 128,        /* Groups within groups, in a content model. */

    /* Entities in a DTD or an XML document may expand to BASE + PER_BYTE * its size in bytes. */
    LIMIT_ENTITY_BASE = 16 << 20,
    LIMIT_ENTITY_PER_BYTE = 10,

    /* Repairs that copy or move nodes could take very long even on a small page, so a page may use
     * only BASE + PER_BYTE * its size in such steps. */
    LIMIT_WORK_BASE = 1000000,
    LIMIT_WORK_PER_BYTE = 2,

    /* A linked style sheet or script that exceeds one of these is skipped, with a note. */
    LIMIT_LINKED_BYTES = 16 << 20,
    LIMIT_LINKED_FILES = 256,      /* For one page. */
    LIMIT_LINKED_TOTAL = 32 << 20, /* Bytes for one page. A file counts once for each link. */
    LIMIT_IMPORT_DEPTH = 16,

    /* Steps to match selectors: a base, plus more for each byte of the page and its files. */
    LIMIT_MATCH_BASE = 4000000,
    LIMIT_MATCH_PER_BYTE = 64,
    LIMIT_MATCH_PER_LINKED_BYTE = 4,

    /* The size of a site's cache of parsed style sheets and scripts. */
    LIMIT_SITE_BYTES = 8 << 20,
    LIMIT_SITE_FILES = 256,

    LIMIT_MISTAKES = 1000, /* For one page. Lint only counts the rest. */

    /* The deepest element that libxml2 accepts by default. Deeper pages are flattened. */
    LIMIT_OUTPUT_DEPTH = 256
};

#endif
