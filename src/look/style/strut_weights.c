/* Decides, at the end of a line, whether a strut that the source lacked would show. */
#include "look/style/struts.h"

/* The part of a line of text that is above the baseline. */
#define ASCENT 0.8F

static void weigh(Struts *struts, size_t index, const Line *line) {
    const Inline *box = inline_at(struts, index);
    /* Monospace type sits lower, so at the same size neither kind covers the other. */
    float slack = box->is_monospace == line->is_monospace ? 0.5F : -0.5F;
    if (box->strut_line != line->number && !box->has_edges &&
        (box->font_size >= line->font_size + slack || box->height >= line->height + 0.5F))
        VECTOR_PUSH(struts->page->arena, struts->offenders, index);
}

bool weigh_line(Struts *struts, const LineContext *context, bool ends_hard, Node *end_break) {
    size_t first = struts->offenders.count;
    for (size_t i = context->first_closed; i < struts->closed.count; i++)
        weigh(struts, struts->closed.items[i], &context->line);
    for (size_t index = context->innermost;; index = inline_at(struts, index)->parent) {
        weigh(struts, index, &context->line);
        if (index == context->root)
            break;
    }
    if (struts->offenders.count > first)
        VECTOR_PUSH(struts->page->arena, struts->low_lines,
                    (LowLine){context->line, first, struts->offenders.count, struts->images.count,
                              ends_hard, end_break, false});
    return struts->offenders.count > first;
}

float strut_excess(const Inline *box, const Line *line) {
    float above = larger(line->height * ASCENT, line->image_height);
    return larger(0, box->height * ASCENT - above) +
           larger(0, (box->height - line->height) * (1 - ASCENT));
}
