/* A <meta> can hold a content security policy, which says which styles and scripts a browser may
 * use. We never change a policy. We report what it blocks in the result but not in the source. */
#include "convert/fixups/fixups.h"

#include "convert/serialize/writer.h"

#define POLICY "content-security-policy"

/* An element as it was in the source. */
typedef struct {
    const Node *element;
    Slice text, nonce;
} Original;

Map note_policy(Page *page) {
    Map originals = {0};
    const Node *head = page_part(page, NAME_head), *node = head ? head->first : NULL;
    while (node && !is_meta_for(page, node, POLICY))
        node = node->next;
    for (; node; node = node_following(node, page->document)) {
        if (!node_is_element(node) || (node->name == NAME_meta && node->parent != head))
            continue;
        Original *original = ARENA_NEW(page->arena, Original);
        *original = (Original){node, node_text(page->arena, node), node_value(node, NAME_nonce)};
        map_put(page->arena, &originals, POINTER_KEY(original->element), original);
    }
    return originals;
}

/* The sources in the first of the named directives that the policy has; `at` is NULL for none. */
static Slice sources_of(Slice policy, Slice names) {
    while (names.length) {
        Slice name = slice_next_word(&names);
        for (Slice rest = policy; rest.length;) {
            Slice directive = slice_trim(slice_split(&rest, ';'));
            if (slice_equals_folded(slice_next_word(&directive), name))
                return directive.length ? directive : SLICE("");
        }
    }
    return (Slice){0};
}

/* For 'nonce-abc', "abc". Its `at` is NULL if there is none. */
static Slice nonce_in(Slice sources) {
    const char *start = slice_find_folded(sources, SLICE("'nonce-"));
    Slice rest = start ? slice_between(start + strlen("'nonce-"), slice_end(sources)) : SLICE("");
    return start ? slice_split(&rest, '\'') : (Slice){0};
}

static void check_code(Page *page, Node *element, const Original *original, Slice sources) {
    Slice nonce = nonce_in(sources), own = node_value(element, NAME_nonce);
    bool has_hash = slice_find_folded(sources, SLICE("'sha"));
    /* Browsers ignore 'unsafe-inline' if there is a nonce or a hash. */
    if (!sources.at || (nonce.length && own.length && slice_find(sources, own)) ||
        (!nonce.at && !has_hash && slice_find_folded(sources, SLICE("'unsafe-inline'"))))
        return;
    Slice text = node_text(page->arena, element);
    if (element->offset == NOWHERE) {
        Slice remedy = nonce.at && !own.at ? SLICE("nonce") : SLICE("");
        if (page_report_value(page, FINDING_BLOCKED_ADDITION, element, remedy))
            node_set_attribute(page->arena, element, NAME_nonce, nonce);
    } else if (original && nonce.at && original->nonce.length && !own.at) {
        page_report(page, FINDING_LOST_NONCE, element);
    } else if (original && has_hash &&
               !slice_find(node_value(element, NAME_type), SLICE("+json")) &&
               (!slice_equals(text, original->text) || !code_is_xml_safe(text))) {
        page_report(page, FINDING_STALE_HASH, element);
    }
}

/* A policy applies to what comes after its meta element. */
static void check_after(Page *page, const Map *originals, Node *meta) {
    Slice policy = node_value(meta, NAME_content);
    Slice styles = sources_of(policy, SLICE("style-src-elem style-src default-src"));
    Slice scripts = sources_of(policy, SLICE("script-src-elem script-src default-src"));
    Slice objects = sources_of(policy, SLICE("object-src default-src"));
    for (Node *node = meta; node; node = node_following(node, page->document)) {
        bool is_code = page_is(page, node->name, SET_CODE) || node->name == NAME_link;
        size_t bytes = is_code || node->name == NAME_object ? policy.length : 0;
        page_spend(page, 1 + bytes / sizeof(Node), meta->offset, "checking the security policy");
        if (is_code) {
            check_code(page, node, map_get(originals, POINTER_KEY(node)),
                       node->name == NAME_script ? scripts : styles);
        } else if (node->name == NAME_object && node->source_name != NAME_object && objects.at &&
                   slice_starts(node_value(node, NAME_data), SLICE("data:image/svg")) &&
                   !slice_has_word(objects, SLICE("data:"), true)) {
            page_report(page, FINDING_BLOCKED_ADDITION, node);
        }
    }
}

void check_policy(Page *page, const Map *originals) {
    const Node *head = page_part(page, NAME_head);
    for (Node *meta = head ? head->first : NULL; meta; meta = meta->next) {
        if (!is_meta_for(page, meta, POLICY))
            continue;
        if (map_get(originals, POINTER_KEY(meta)))
            check_after(page, originals, meta);
        else
            page_report(page, FINDING_MOVED_POLICY, meta);
    }
}
