/* Decides which of two CSS declarations wins. No other file compares their ranks. */
#ifndef ASSETS_PRECEDENCE_H
#define ASSETS_PRECEDENCE_H

#include "look/assets/match.h"
#include "repair/page/generated_css.h"

/* The larger one wins. From the highest bits down, it holds !important, where the declaration comes
 * from, the specificity of its selector, and the order of its rule. */
typedef uint64_t Precedence;
#define PRECEDENCE_DEFAULT ((Precedence)0)
#define PRECEDENCE_HINT ((Precedence)1 << 60) /* Such as bgcolor, or our CSS that replaces it. */
#define PRECEDENCE_SHEET ((Precedence)2 << 60)
#define PRECEDENCE_STYLE_ATTRIBUTE ((Precedence)3 << 60)

static inline Precedence match_precedence(const Match *match) {
    return PRECEDENCE_SHEET | (Precedence)match->selector->specificity << 32 | match->order;
}

static inline Precedence style_precedence(const Style *style) {
    return PRECEDENCE_HINT | style->rank;
}

static inline Precedence with_importance(Precedence precedence, bool is_important) {
    return precedence | (Precedence)is_important << 62;
}

/* For qsort(): the winning Match comes last. */
static inline int compare_matches(const void *left, const void *right) {
    Precedence a = match_precedence(left), b = match_precedence(right);
    return (a > b) - (a < b);
}

/* Generated CSS should lose to every rule of the author's, but a browser goes by specificity:
 * ".soup-red" beats "td". These are the specificities that our selectors have. */
typedef enum { STRENGTH_TYPE, STRENGTH_CLASS, STRENGTH_MORE, STRENGTH_COUNT } Strength;

static inline Strength selector_strength(const Selector *ours) {
    return ours->specificity <= SPECIFICITY_TYPE    ? STRENGTH_TYPE
           : ours->specificity <= SPECIFICITY_CLASS ? STRENGTH_CLASS
                                                    : STRENGTH_MORE;
}

/* Whether the author's rule could lose to such a selector of ours, unless that is in :where(). */
static inline bool could_lose_to(const Match *match, Strength ours) {
    static const uint32_t needed[] = {SPECIFICITY_TYPE, SPECIFICITY_CLASS, 3 * SPECIFICITY_CLASS};
    return match->selector->specificity < needed[ours];
}

#endif
