/* What the style stage can notice; see rules/findings.h. The rows for them are in rules/css.rules
 * and rules/quirks.rules. */
#ifndef STYLE_FINDINGS_H
#define STYLE_FINDINGS_H

#define STYLE_FINDINGS(X)                           \
    X(UNITLESS_LENGTH, "unitless-length")           \
    X(HASHLESS_COLOR, "hashless-color")             \
    X(CLASS_CASE, "class-case")                     \
    X(ID_CASE, "id-case")                           \
    X(UPPER_CASE_SELECTOR, "upper-case-selector")   \
    X(SELECTOR_MISSES, "selector-misses")           \
    X(SELECTOR_OVERREACHES, "selector-overreaches") \
    X(RECAST_UNDER_SHEET, "recast-under-sheet")     \
    X(QUIRKS_UNDER_SHEET, "quirks-under-sheet")     \
    X(RENAMED_ID, "renamed-id")                     \
    X(LIST_STARTS_ITEM, "list-starts-item")         \
    X(PIECE_OVERRIDES, "piece-overrides")           \
    X(WRAPPER_BREAKS_LINE, "wrapper-breaks-line")   \
    X(FILLS_BLOCK, "fills-block")                   \
    X(LATE_BASE, "late-base")                       \
    X(STYLE_NOT_INLINE, "style-not-inline")         \
    X(TABLE_INHERITS_FONT, "table-inherits-font")   \
    X(TABLE_INHERITS_COLOR, "table-inherits-color") \
    X(MONOSPACE_SIZE, "monospace-size")             \
    X(MARGIN_AT_TOP, "margin-at-top")               \
    X(MARGIN_AT_BOTTOM, "margin-at-bottom")         \
    X(FORM_MARGIN, "form-margin")                   \
    X(IMAGE_FLOATS_LEFT, "image-floats-left")       \
    X(IMAGE_FLOATS_RIGHT, "image-floats-right")     \
    X(ITEM_OUTSIDE_LIST, "item-outside-list")       \
    X(CONTROL_SIZE, "control-size")                 \
    X(SIZED_IMAGE, "sized-image")                   \
    X(CELL_HEIGHT, "cell-height")                   \
    X(QUIRKY_HEIGHT, "quirky-height")               \
    X(NOWRAP_WIDTH, "nowrap-width")                 \
    X(IMAGES_IN_A_ROW, "images-in-a-row")           \
    X(IMAGES_ONLY, "images-only")                   \
    X(IMAGE_LINE, "image-line")                     \
    X(TABLE_IN_LOW_LINES, "table-in-low-lines")     \
    X(LOW_LINE, "low-line")                         \
    X(LOW_LINE_IN_ITEM, "low-line-in-item")

#endif
