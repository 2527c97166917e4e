/* IDs must be unique, and references to them must resolve. A content model cannot express that. */
#include "repair/automaton/verbs.h"

#include "base/utf8.h"
#include "repair/tree/anchors.h"

enum { QUOTED_BYTES = 60 };

bool identifier_is_free(const Machine *machine, const Attribute *attribute) {
    return !map_get(&machine->conform.ids, attribute->value);
}

/* Reports two different anchors that get the same new name, such as "a b" and "a_b". */
static void record_anchor(Machine *machine, const Token *token, Slice name) {
    const Slice *earlier = map_get(&machine->conform.anchors, name);
    if (!earlier)
        map_put(machine->arena, &machine->conform.anchors, name,
                arena_keep(machine->arena, token->text));
    else if (!slice_equals(*earlier, token->text))
        page_report_value(machine->page, FINDING_CLASHING_ANCHOR, token->node, name);
}

void identifier_record(Machine *machine, const Turn *turn, const AttributeType *type) {
    if (type->name == NAME_id || (type->type == VALUE_NMTOKEN && type->name == NAME_name))
        record_anchor(machine, turn->token, turn->value);
    if (type->type == VALUE_ID || type->name == NAME_id)
        map_put(machine->arena, &machine->conform.ids, turn->value, turn->token->node);
    else if (type->type == VALUE_IDREF || type->type == VALUE_IDREFS)
        VECTOR_PUSH(machine->arena, machine->conform.references,
                    (IdReference){turn->token->node, turn->attribute});
}

static void record_renaming(Machine *machine, Slice old_name, Slice new_name) {
    if (!slice_equals(old_name, new_name))
        map_put(machine->arena, &machine->page->renamed_ids, old_name,
                arena_keep(machine->arena, new_name));
}

VERB(do_legalize) {
    const AttributeType *type = declared_attribute(machine, turn);
    if (type && (type->choice_count || type->fixed.at)) {
        const Slice *choice = nearest_choice(machine, turn);
        set_value(turn, choice ? *choice : turn->value);
        return;
    }
    ValueType form = type ? type->type : VALUE_NMTOKEN;
    Slice token = anchor_as_token(machine->arena, turn->value);
    Slice legal =
        form == VALUE_ID || form == VALUE_IDREF ? anchor_as_id(machine->arena, token) : token;
    if (form != VALUE_IDREF)
        record_renaming(machine, turn->value, legal);
    if (turn->attribute->name == NAME_id)
        VECTOR_PUSH(machine->arena, machine->page->renamings,
                    (Renaming){turn->token->node, turn->value});
    if (form == VALUE_ID && token.length && legal.length > token.length)
        map_put(machine->arena, &machine->page->prefixed_ids, legal, turn->token->node);
    set_value(turn, legal);
}

VERB(do_identify) {
    if (!turn->subject)
        return;
    Slice value = clause->name ? node_value(turn->subject, clause->name) : turn->value;
    if (turn->token->kind == TOKEN_ATTRIBUTE && !clause->name)
        record_anchor(machine, turn->token, page_anchor_id(machine->page, value));
    VECTOR_PUSH(machine->arena, machine->conform.requests,
                (IdRequest){turn->subject, value.at ? value : SLICE(""),
                            turn->token->kind == TOKEN_FINDING});
}

VERB(do_classify) {
    record_anchor(machine, turn->token, turn->value);
    VECTOR_PUSH(machine->arena, machine->page->classified,
                (Renaming){turn->token->node, turn->value});
}

/* Gives an element the ID that `identify` asked for. IDs from the source have priority. */
static void assign_id(Machine *machine, const IdRequest *request, size_t number) {
    Slice wanted = request->name;
    if (node_value(request->element, NAME_id).at || (wanted.length == 0 && !request->is_required))
        return;
    Slice id = page_anchor_id(machine->page, wanted);
    if (!map_get(&machine->conform.ids, id) && !request->is_required)
        record_renaming(machine, wanted, id);
    while (map_get(&machine->conform.ids, id)) {
        if (!request->is_required)
            return;
        id = ARENA_FORMAT(machine->arena, "%.*s-%zu", SLICE_ARGS(id), number);
    }
    map_put(machine->arena, &machine->conform.ids, id, request->element);
    node_set_attribute(machine->arena, request->element, NAME_id, id);
}

/* Whether no element has the ID. The page is refused unless a rule allows dropping the
 * reference. */
static bool is_dangling(Machine *machine, const IdReference *reference, Slice id) {
    if (map_get(&machine->conform.ids, id))
        return false;
    if (!page_report_value(machine->page, FINDING_DANGLING_REFERENCE, reference->element, id))
        arena_fail(machine->arena, UNSOUP_REFUSED, PAGE_PLACE(reference->attribute->offset),
                   "no rule mends (dangling-reference); expected an element with the ID '%.*s'",
                   SLICE_ARGS(utf8_prefix(id, QUOTED_BYTES)));
    return true;
}

static void check_reference(Machine *machine, const IdReference *reference) {
    Buffer kept = {.arena = machine->arena};
    for (Slice rest = reference->attribute->value; rest.length;) {
        Slice id = slice_next_word(&rest);
        if (!id.length || is_dangling(machine, reference, id))
            continue;
        buffer_add_string(&kept, kept.length ? " " : "");
        buffer_add(&kept, id);
    }
    reference->attribute->value = buffer_text(&kept);
    if (kept.length == 0)
        node_remove_attribute(reference->element, reference->attribute->name);
}

void identifiers_resolve(Machine *machine) {
    for (size_t i = 0; i < machine->conform.requests.count; i++)
        assign_id(machine, &machine->conform.requests.items[i], i + 1);
    for (size_t i = 0; i < machine->conform.references.count; i++)
        check_reference(machine, &machine->conform.references.items[i]);
}
