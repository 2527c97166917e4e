/* A finding is a problem that no single tag shows, such as a link to a missing ID. C code notices
 * it and passes it to the automaton as a token, written (name) in a rules file. So a rule decides
 * what is done about it, as for any other token. */
#ifndef RULES_FINDINGS_H
#define RULES_FINDINGS_H

#define FINDINGS(X)                                     \
    X(UNCLOSED_TITLE, "unclosed-title")                 \
    X(UNCLOSED_COMMENT, "unclosed-comment")             \
    X(UNCLOSED_QUOTE, "unclosed-quote")                 \
    X(REPEATED_ATTRIBUTE, "repeated-attribute")         \
    X(CUT_TAG, "cut-tag")                               \
    X(BOGUS_COMMENT, "bogus-comment")                   \
    X(CROWDED_FORMATTING, "crowded-formatting")         \
    X(RAW_FALLBACK, "raw-fallback")                     \
    X(STRAY_FALLBACK, "stray-fallback")                 \
    X(DRAWING, "drawing")                               \
    X(FORMULA, "formula")                               \
    X(NOSCRIPT_STYLE, "noscript-style")                 \
    X(SECOND_BASE, "second-base")                       \
    X(LIST_START, "list-start")                         \
    X(REVERSED_LIST, "reversed-list")                   \
    X(FORM_ENCODING, "form-encoding")                   \
    X(UNKNOWN_ENCODING, "unknown-encoding")             \
    X(ASCII_FORM, "ascii-form")                         \
    X(ANCHOR_IN_CODE, "anchor-in-code")                 \
    X(ANCHOR_BY_DOCTYPE, "anchor-by-doctype")           \
    X(BLOCKED_ADDITION, "blocked-addition")             \
    X(STALE_HASH, "stale-hash")                         \
    X(LOST_NONCE, "lost-nonce")                         \
    X(MOVED_POLICY, "moved-policy")                     \
    X(WRAPPER_HAS_BOX, "wrapper-has-box")               \
    X(OBJECT_HOLDS_ITEMS, "object-holds-items")         \
    X(DRAWING_REFERENCE, "drawing-reference")           \
    X(STYLED_DRAWING, "styled-drawing")                 \
    X(BROKEN_INCLUDE, "broken-include")                 \
    X(UNREAD_XML, "unread-xml")                         \
    X(ESCAPED_CODE, "escaped-code")                     \
    X(TEMPLATE_MARKER, "template-marker")               \
    X(TEMPLATE_CODE, "template-code")                   \
    X(SERVER_INCLUDE, "server-include")                 \
    X(NOT_A_PAGE, "not-a-page")                         \
    X(DOCUMENT_WRITE, "document-write")                 \
    X(STRAY_FIELDS, "stray-fields")                     \
    X(STRAY_HIDDEN_FIELD, "stray-hidden-field")         \
    X(MOVED_FORM, "moved-form")                         \
    X(SHARED_TABLE, "shared-table")                     \
    X(DIVIDED_FORM, "divided-form")                     \
    X(MISSING_ATTRIBUTE, "missing-attribute")           \
    X(DANGLING_REFERENCE, "dangling-reference")         \
    X(RENAMED_ANCHOR, "renamed-anchor")                 \
    X(NUMBERED_ANCHOR, "numbered-anchor")               \
    X(ENCODED_QUERY, "encoded-query")                   \
    X(CONTROL_CHARACTER, "control-character")           \
    X(COMMENT_DASHES, "comment-dashes")                 \
    X(REVEALED_CONDITIONAL, "revealed-conditional")     \
    X(CONDITIONAL_DASHES, "conditional-dashes")         \
    X(CROSSED_REGION, "crossed-region")                 \
    X(CLASHING_ANCHOR, "clashing-anchor")               \
    X(OTHER_DOCTYPE, "other-doctype")                   \
    X(XML_DECLARATION, "xml-declaration")               \
    X(OLD_ENCODING, "old-encoding")                     \
    X(UNDECLARED_ENCODING, "undeclared-encoding")       \
    X(IMPLIED_COLUMNS, "implied-columns")               \
    X(METADATA_IN_BODY, "metadata-in-body")             \
    X(ALWAYS_CHOSEN, "always-chosen")                   \
    X(SPACE_AT_EDGE, "space-at-edge")                   \
    X(EMPTY_TITLE, "empty-title")                       \
    X(MARKUP_IN_CODE, "markup-in-code")                 \
    X(MARKUP_IN_DATA, "markup-in-data")                 \
    X(FIRST_NEWLINE, "first-newline")                   \
    X(UNITLESS_LENGTH, "unitless-length")               \
    X(HASHLESS_COLOR, "hashless-color")                 \
    X(CLASS_CASE, "class-case")                         \
    X(ID_CASE, "id-case")                               \
    X(UPPER_CASE_SELECTOR, "upper-case-selector")       \
    X(SELECTOR_MISSES, "selector-misses")               \
    X(SELECTOR_OVERREACHES, "selector-overreaches")     \
    X(RECAST_UNDER_SHEET, "recast-under-sheet")         \
    X(CHANGE_UNDER_SHEET, "change-under-sheet")         \
    X(SCRIPTED_CLASSES, "scripted-classes")             \
    X(SCRIPTED_ELEMENTS, "scripted-elements")           \
    X(UNSURE_CSS, "unsure-css")                         \
    X(QUIRKS_UNDER_SHEET, "quirks-under-sheet")         \
    X(UNFOLLOWED_SELECTOR, "unfollowed-selector")       \
    X(TOO_MANY_SELECTORS, "too-many-selectors")         \
    X(UPPER_CASE_SHEET, "upper-case-sheet")             \
    X(UNREAD_FILE, "unread-file")                       \
    X(UNREAD_SCRIPT, "unread-script")                   \
    X(OUTSIDE_ENCODING, "outside-encoding")             \
    X(SHEET_INTEGRITY, "sheet-integrity")               \
    X(SCRIPT_NEEDS_TYPE, "script-needs-type")           \
    X(SCRIPT_FINDS_MORE, "script-finds-more")           \
    X(SCRIPT_NEEDS_ATTRIBUTE, "script-needs-attribute") \
    X(SCRIPT_NEEDS_ID, "script-needs-id")               \
    X(SCRIPT_NEEDS_TWIN, "script-needs-twin")           \
    X(SCRIPT_NEEDS_NAME, "script-needs-name")           \
    X(SCRIPT_NEEDS_DATA, "script-needs-data")           \
    X(SCRIPT_NEEDS_PROPERTY, "script-needs-property")   \
    X(SCRIPT_NEEDS_CLASS, "script-needs-class")         \
    X(SCRIPT_NEEDS_STRUCTURE, "script-needs-structure") \
    X(SCRIPT_NEEDS_CHILD, "script-needs-child")         \
    X(SCRIPT_NEEDS_SHEETS, "script-needs-sheets")       \
    X(SCRIPT_REACHES_ALL, "script-reaches-all")         \
    X(SCRIPT_USES_FRAME, "script-uses-frame")           \
    X(SCRIPT_MEETS_FILLER, "script-meets-filler")       \
    X(SCRIPT_NEEDS_QUIRKS, "script-needs-quirks")       \
    X(SCRIPT_WRITES_QUIRKS, "script-writes-quirks")     \
    X(CIRCLE_OF_IMPORTS, "circle-of-imports")           \
    X(RENAMED_ID, "renamed-id")                         \
    X(LIST_STARTS_ITEM, "list-starts-item")             \
    X(PIECE_OVERRIDES, "piece-overrides")               \
    X(WRAPPER_BREAKS_LINE, "wrapper-breaks-line")       \
    X(FILLS_BLOCK, "fills-block")                       \
    X(LATE_BASE, "late-base")                           \
    X(STYLE_NOT_INLINE, "style-not-inline")             \
    X(TABLE_INHERITS_FONT, "table-inherits-font")       \
    X(TABLE_INHERITS_COLOR, "table-inherits-color")     \
    X(MONOSPACE_SIZE, "monospace-size")                 \
    X(MARGIN_AT_TOP, "margin-at-top")                   \
    X(MARGIN_AT_BOTTOM, "margin-at-bottom")             \
    X(FORM_MARGIN, "form-margin")                       \
    X(IMAGE_FLOATS_LEFT, "image-floats-left")           \
    X(IMAGE_FLOATS_RIGHT, "image-floats-right")         \
    X(ITEM_OUTSIDE_LIST, "item-outside-list")           \
    X(CONTROL_SIZE, "control-size")                     \
    X(SIZED_IMAGE, "sized-image")                       \
    X(CELL_HEIGHT, "cell-height")                       \
    X(QUIRKY_HEIGHT, "quirky-height")                   \
    X(NOWRAP_WIDTH, "nowrap-width")                     \
    X(IMAGES_IN_A_ROW, "images-in-a-row")               \
    X(IMAGES_ONLY, "images-only")                       \
    X(IMAGE_LINE, "image-line")                         \
    X(TABLE_IN_LOW_LINES, "table-in-low-lines")         \
    X(LONE_IMAGE, "lone-image")                         \
    X(FONT_WITHOUT_TEXT, "font-without-text")           \
    X(SMALL_TEXT_ONLY, "small-text-only")               \
    X(OWN_LINE_HEIGHT, "own-line-height")               \
    X(CUT_ABOVE, "cut-above")                           \
    X(CUT_BELOW, "cut-below")                           \
    X(LOW_LINE, "low-line")                             \
    X(LOW_LINE_IN_ITEM, "low-line-in-item")             \
    LINT_FINDINGS(X)

/* Only lint looks for these. It also uses some of the findings above. */
#define LINT_FINDINGS(X)                            \
    X(UNCLOSED_ELEMENT, "unclosed-element")         \
    X(UNKNOWN_ELEMENT, "unknown-element")           \
    X(SECOND_START_TAG, "second-start-tag")         \
    X(MISNESTED_ELEMENT, "misnested-element")       \
    X(MISMATCHED_END_TAG, "mismatched-end-tag")     \
    X(MISSING_END_SLASH, "missing-end-slash")       \
    X(ENDED_EARLY, "ended-early")                   \
    X(SELF_CLOSING_TAG, "self-closing-tag")         \
    X(VOID_TAG, "void-tag")                         \
    X(UPPER_CASE_NAME, "upper-case-name")           \
    X(UNQUOTED_VALUE, "unquoted-value")             \
    X(BARE_ATTRIBUTE, "bare-attribute")             \
    X(MISSING_SPACE, "missing-space")               \
    X(MISSING_VALUE, "missing-value")               \
    X(RUNAWAY_QUOTE, "runaway-quote")               \
    X(UNENDED_TAG, "unended-tag")                   \
    X(BAD_ATTRIBUTE_NAME, "bad-attribute-name")     \
    X(BAD_UNQUOTED_VALUE, "bad-unquoted-value")     \
    X(STRAY_SLASH, "stray-slash")                   \
    X(ATTRIBUTE_IN_END_TAG, "attribute-in-end-tag") \
    X(BARE_LESS_THAN, "bare-less-than")             \
    X(BARE_AMPERSAND, "bare-ampersand")             \
    X(UNKNOWN_ENTITY, "unknown-entity")             \
    X(NAMED_ENTITY, "named-entity")                 \
    X(MISSING_SEMICOLON, "missing-semicolon")       \
    X(BAD_CHARACTER_NUMBER, "bad-character-number") \
    X(BAD_COMMENT, "bad-comment")                   \
    X(NO_DOCTYPE, "no-doctype")                     \
    X(BAD_DOCTYPE, "bad-doctype")                   \
    X(QUIRKS_DOCTYPE, "quirks-doctype")             \
    X(DECODING_PROBLEM, "decoding-problem")         \
    X(MISSING_FILE, "missing-file")                 \
    X(FILE_NAME_CASE, "file-name-case")             \
    X(NO_INDEX_PAGE, "no-index-page")               \
    X(MISSING_ANCHOR, "missing-anchor")             \
    X(LOCAL_PATH, "local-path")                     \
    X(BACKSLASH_IN_URL, "backslash-in-url")         \
    X(INVALID_XHTML, "invalid-xhtml")

#define AS_ENUMERATOR(symbol, name) FINDING_##symbol,
typedef enum { FINDINGS(AS_ENUMERATOR) FINDING_COUNT } Finding;
#undef AS_ENUMERATOR

static inline const char *finding_name(Finding finding) {
#define AS_STRING(symbol, name) name,
    static const char *const names[] = {FINDINGS(AS_STRING)};
#undef AS_STRING
    return names[finding];
}

#endif
