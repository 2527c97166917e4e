/* A browser gives a field to the form that was last started, wherever the tree has put the two.
 * XHTML knows only the form around a field, so such a form has to move. */
#include "convert/fixups/fixups.h"

#include "convert/fixups/ranges.h"

typedef struct Form {
    Node *node;
    const Node *end; /* The first node after it. */
    struct Form *outer;
    bool must_move;
    Node *model; /* Then this has its attributes. */
    Node *moved; /* The first element that stands in for it. */
} Form;

/* A field or a form, in document order. */
typedef struct {
    Node *node;
    Form *ancestor;
    Form *owner; /* A form's is itself. */
} Item;

typedef struct {
    Page *page;
    Form no_form;
    VECTOR(Form *) forms;
    VECTOR(Item) items, hidden_strays;
} Survey;

static bool is_hidden(const Node *node) {
    return node->name == NAME_input &&
           slice_equals_folded(node_value(node, NAME_type), SLICE("hidden"));
}

static bool is_in_table_frame(const Page *page, const Node *node) {
    return page_is(page, node->parent->name, SET_TABLE_FRAME);
}

static void collect(Survey *survey) {
    Page *page = survey->page;
    Form *around = &survey->no_form;
    for (Node *node = page->document; node; node = node_following(node, page->document)) {
        while (node == around->end)
            around = around->outer;
        Item item = {node, around, around};
        if (node->name == NAME_form) {
            item.owner = ARENA_NEW(page->arena, Form);
            *item.owner =
                (Form){.node = node, .end = node_after(node, page->document), .outer = around};
            VECTOR_PUSH(page->arena, survey->forms, around = item.owner);
        }
        if (node->name == NAME_form || page_is(page, node->name, SET_FIELD))
            VECTOR_PUSH(page->arena, survey->items, item);
    }
}

static void assign_owners(Survey *survey) {
    Page *page = survey->page;
    Map by_node = {0};
    for (size_t i = 0; page->ownerships.count && i < survey->items.count; i++)
        map_put(page->arena, &by_node, POINTER_KEY(survey->items.items[i].node),
                &survey->items.items[i]);
    for (size_t i = 0; i < page->ownerships.count; i++) {
        Item *field = map_get(&by_node, POINTER_KEY(page->ownerships.items[i].field));
        const Item *form = map_get(&by_node, POINTER_KEY(page->ownerships.items[i].owner));
        if (field && form)
            field->owner = form->owner;
    }
}

static void decide(Survey *survey) {
    for (size_t i = 0; i < survey->items.count; i++) {
        const Item *item = &survey->items.items[i];
        if (item->owner == item->ancestor || is_hidden(item->node))
            continue;
        item->ancestor->must_move = true;
        if (item->node->name != NAME_form || is_in_table_frame(survey->page, item->node))
            item->owner->must_move = true;
    }
    survey->no_form.must_move = false;
    for (size_t i = 0; i < survey->forms.count; i++) {
        Form *form = survey->forms.items[i];
        form->must_move =
            form->must_move && page_find(survey->page, FINDING_STRAY_FIELDS, form->node);
    }
}

/* Leaves the items that stay where they are, and so bound the forms that move. */
static void set_movables_aside(Survey *survey) {
    size_t kept = 0;
    for (size_t i = 0; i < survey->items.count; i++) {
        Item item = survey->items.items[i];
        if (is_hidden(item.node) && (item.owner->must_move || item.owner != item.ancestor))
            VECTOR_PUSH(survey->page->arena, survey->hidden_strays, item);
        else if (!item.owner->must_move || item.node->name != NAME_form)
            survey->items.items[kept++] = item;
    }
    survey->items.count = kept;
}

static Node *stand_in(Page *page, Form *form) {
    Node *moved = node_clone(page->arena, form->model);
    page_find(page, form->moved ? FINDING_DIVIDED_FORM : FINDING_MOVED_FORM, moved);
    form->moved = form->moved ? form->moved : moved;
    return moved;
}

/* Keeps the attributes that give a look, or keeps all the others. */
static void divide_attributes(Node *element, bool keeps_look) {
    for (Attribute **link = &element->attributes; *link;) {
        Name name = (*link)->name;
        if ((name == NAME_class || name == NAME_style || name == NAME_align) == keeps_look)
            link = &(*link)->next;
        else
            *link = (*link)->next;
    }
}

/* The old element stays for its look, and the new ones take what makes it a form. */
static void leave_shell(Page *page, Form *form) {
    Node *shell = form->node;
    form->model = node_clone(page->arena, shell);
    form->model->flags |= NODE_IMPLIED;
    divide_attributes(form->model, false);
    divide_attributes(shell, true);
    shell->name = NAME_div;
    if (is_in_table_frame(page, shell) && !shell->first)
        node_detach(shell);
}

/* Puts a form around the items from `start` up to `end`, and around no others. */
static void enclose(Survey *survey, Form *form, size_t start, size_t end) {
    Page *page = survey->page;
    const Item *items = survey->items.items;
    Node *first = items[start].node;
    Node *last = items[end - 1].node;
    Range range = range_around(page, first, last);
    if (start && range_holds(page, range, items[start - 1].node) &&
        page_find(page, FINDING_SHARED_TABLE, form->node))
        range_cut_before(page, &range, items[start - 1].node, first);
    if (end < survey->items.count && range_holds(page, range, items[end].node) &&
        page_find(page, FINDING_SHARED_TABLE, form->node))
        range_cut_after(page, &range, last, items[end].node);
    node_wrap(stand_in(page, form), range.first, range.last);
}

static void move_forms(Survey *survey) {
    const Item *items = survey->items.items;
    for (size_t i = 0; i < survey->forms.count; i++)
        if (survey->forms.items[i]->must_move)
            leave_shell(survey->page, survey->forms.items[i]);
    for (size_t start = 0, end = 0; start < survey->items.count; start = end) {
        while (end < survey->items.count && items[end].owner == items[start].owner)
            end++;
        if (items[start].owner->must_move)
            enclose(survey, items[start].owner, start, end);
    }
    /* A form with nothing to show can stand where it is in no other's way. */
    Node *body = page_part(survey->page, NAME_body);
    for (size_t i = 0; i < survey->forms.count; i++) {
        Form *form = survey->forms.items[i];
        if (form->must_move && !form->moved)
            node_insert(body ? body : form->node, stand_in(survey->page, form), NULL);
    }
}

/* Those that came before the form's first field go first, so that they are sent in order. */
static void move_hidden_fields(Survey *survey) {
    for (size_t i = 0, count = survey->hidden_strays.count; i < 2 * count; i++) {
        bool is_leading = i < count;
        const Item *stray = &survey->hidden_strays.items[is_leading ? count - 1 - i : i - count];
        Node *field = stray->node;
        const Form *form = stray->owner;
        Node *home = form->moved ? form->moved : form->node;
        bool comes_first = form->moved && home->first && field->offset < home->first->offset;
        if (home && comes_first == is_leading &&
            !range_holds(survey->page, (Range){home, home}, field) &&
            page_find(survey->page, FINDING_STRAY_HIDDEN_FIELD, field))
            node_insert(home, field, is_leading ? home->first : NULL);
    }
}

void mend_forms(Page *page) {
    Survey survey = {.page = page};
    collect(&survey);
    assign_owners(&survey);
    decide(&survey);
    set_movables_aside(&survey);
    move_forms(&survey);
    move_hidden_fields(&survey);
}
