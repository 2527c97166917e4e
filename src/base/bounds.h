/* The stated limits. Past one, a page is refused with UNSOUP_LIMIT; docs/limits.md lists them. */
#ifndef BASE_BOUNDS_H
#define BASE_BOUNDS_H

enum {
    LIMIT_DEFAULT_PAGE_BYTES = 256 << 20,
    LIMIT_PAGE_BYTES = 1 << 30, /* Offsets into the decoded text must fit in 32 bits. */
    LIMIT_OPEN_ELEMENTS = 1000000,
    LIMIT_ATTRIBUTES = 100000,      /* On one tag. */
    LIMIT_AUTOMATON_STATES = 4096,  /* For one content model. */
    LIMIT_AUTOMATON_WORK = 1 << 27, /* Steps to build one, and table cells for a whole DTD. */
    LIMIT_RULE_CELLS = 1 << 22,     /* States times tokens, of those that the rules tell apart. */
    LIMIT_MODEL_DEPTH = 128,        /* Groups within groups, in a content model. */

    /* Bytes that entities may expand to, in a DTD or an XML document: so many, and so many more for
     * each byte of those. */
    LIMIT_ENTITY_BASE = 16 << 20,
    LIMIT_ENTITY_PER_BYTE = 10,

    /* Repairs that copy or move nodes could make a small page cost without bound, so each page has
     * an allowance of such steps that grows with its size. */
    LIMIT_WORK_BASE = 1000000,
    LIMIT_WORK_PER_BYTE = 2,

    /* A sheet or script that a page links to is passed over beyond these, with a note. */
    LIMIT_LINKED_BYTES = 16 << 20,
    LIMIT_LINKED_FILES = 256, /* For one page... */
    LIMIT_LINKED_TOTAL =
        32 << 20, /* ...and the bytes of those, each as often as it is linked to. */
    LIMIT_IMPORT_DEPTH = 16,

    /* Steps to match selectors: so many, and more for each byte of the page and its files. */
    LIMIT_MATCH_BASE = 4000000,
    LIMIT_MATCH_PER_BYTE = 64,
    LIMIT_MATCH_PER_LINKED_BYTE = 4,

    /* What a site keeps parsed for later pages. */
    LIMIT_SITE_BYTES = 8 << 20,
    LIMIT_SITE_FILES = 256,

    /* The deepest element that libxml2 accepts by default. Deeper pages are flattened. */
    LIMIT_OUTPUT_DEPTH = 256
};

#endif
