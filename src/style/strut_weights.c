/* Decides, at the end of a line, whether a strut that the source lacked would show. */
#include "style/struts.h"

/* Where a strut of no height lies, above the baseline, as a share of the font size. */
#define STRUT_MIDDLE 0.4F

/* An image of unknown size is more likely than not to be taller than a strut up to this. */
#define MODEST_STRUT 24.F

/* What the boxes without a strut on a line would add to it. */
typedef struct {
    float font_size, height;
} Excess;

static void weigh(Inline *box, const Line *line, Excess *excess, bool marks_them) {
    /* Monospace type sits lower, so at the same size neither kind covers the other. */
    float slack = box->is_monospace == line->is_monospace ? 0.5F : -0.5F;
    if (box->strut_line == line->number || box->has_edges ||
        (box->font_size < line->font_size + slack && box->height < line->height + 0.5F))
        return;
    excess->font_size = larger(excess->font_size, box->font_size);
    excess->height = larger(excess->height, box->height);
    box->is_too_tall |= marks_them;
}

static Excess weigh_line(Struts *struts, const LineContext *context, bool marks_them) {
    Excess excess = {0};
    for (size_t i = context->first_closed; i < struts->closed.count; i++)
        weigh(inline_at(struts, struts->closed.items[i]), &context->line, &excess, marks_them);
    for (size_t index = context->innermost;; index = inline_at(struts, index)->parent) {
        weigh(inline_at(struts, index), &context->line, &excess, marks_them);
        if (index == context->root)
            return excess;
    }
}

bool judge_line(Struts *struts, const LineContext *context) {
    const Line *line = &context->line;
    Excess excess = weigh_line(struts, context, false);
    if (excess.font_size == 0 && excess.height == 0)
        return false;
    bool is_plain = line->font_size == 0 && !line->has_shifted_image && !line->has_control;
    bool is_tall =
        line->image_height >= excess.height ||
        (line->has_unsized_image && struts->has_unknown_css && excess.height < MODEST_STRUT);
    bool is_beside_text = context->has_guessed && context->has_more_than_images;
    if (is_plain && is_tall && !is_beside_text)
        return true;
    weigh_line(struts, context, true);
    return is_plain && !line->has_unsized_image &&
           line->image_height < excess.font_size * STRUT_MIDDLE;
}
