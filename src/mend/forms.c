/* A browser gives a field to the form that was last started, wherever the tree has put the two.
 * XHTML knows only the form around a field, so such a form has to move. */
#include "mend/mend.h"

#include "mend/ranges.h"

typedef struct {
    Node *node;
    bool must_move;
    Node *model; /* Then this has its attributes. */
    Node *moved; /* The first element that stands in for it. */
} Form;

/* A field or a form, in document order. */
typedef struct {
    Node *node;
    uint32_t
        ancestor; /* A place in Survey.forms; 0 is no form. So is a node's `mark`: its owner. */
} Item;

typedef struct {
    Page *page;
    VECTOR(Form) forms;
    VECTOR(Item) items;
    VECTOR(Node *) hidden_strays;
} Survey;

static bool is_field(const Node *node) {
    return node->name == NAME_input || node->name == NAME_select || node->name == NAME_textarea ||
           node->name == NAME_button;
}

static bool is_hidden(const Node *node) {
    return node->name == NAME_input &&
           slice_equals_folded(node_value(node, NAME_type), SLICE("hidden"));
}

static Form *owner_of(const Survey *survey, const Node *node) {
    return &survey->forms.items[node->mark];
}

static void collect(Survey *survey) {
    Page *page = survey->page;
    Node *root = page->document;
    VECTOR_PUSH(page->arena, survey->forms, (Form){0});
    root->mark = 0;
    for (Node *node = root->first; node; node = node_following(node, root)) {
        node->mark = node->parent->mark;
        if (node->name == NAME_form || is_field(node))
            VECTOR_PUSH(page->arena, survey->items, (Item){node, node->mark});
        if (node->name == NAME_form) {
            node->mark = (uint32_t)survey->forms.count;
            VECTOR_PUSH(page->arena, survey->forms, (Form){.node = node});
        }
    }
    for (size_t i = 0; i < page->ownerships.count; i++) {
        const Ownership *ownership = &page->ownerships.items[i];
        uint32_t owner = ownership->owner->mark;
        if (owner < survey->forms.count && survey->forms.items[owner].node == ownership->owner)
            ownership->field->mark = owner;
    }
}

static void decide(Survey *survey) {
    for (size_t i = 0; i < survey->items.count; i++) {
        const Item *item = &survey->items.items[i];
        if (item->node->mark == item->ancestor || is_hidden(item->node))
            continue;
        survey->forms.items[item->ancestor].must_move = true;
        if (is_field(item->node) || is_table_part(item->node->parent))
            owner_of(survey, item->node)->must_move = true;
    }
    survey->forms.items[0].must_move = false;
    for (size_t i = 1; i < survey->forms.count; i++) {
        Form *form = &survey->forms.items[i];
        form->must_move =
            form->must_move && page_find(survey->page, FINDING_STRAY_FIELDS, form->node, SLICE(""));
    }
}

/* Leaves the items that stay where they are, and so bound the forms that move. */
static void set_movables_aside(Survey *survey) {
    size_t kept = 0;
    for (size_t i = 0; i < survey->items.count; i++) {
        Item item = survey->items.items[i];
        bool moves = owner_of(survey, item.node)->must_move;
        if (is_hidden(item.node) && (moves || item.node->mark != item.ancestor))
            VECTOR_PUSH(survey->page->arena, survey->hidden_strays, item.node);
        else if (!moves || is_field(item.node))
            survey->items.items[kept++] = item;
    }
    survey->items.count = kept;
}

static Node *stand_in(Page *page, Form *form) {
    Node *moved = node_clone(page->arena, form->model);
    page_find(page, form->moved ? FINDING_DIVIDED_FORM : FINDING_MOVED_FORM, moved, SLICE(""));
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
    if (is_table_part(shell->parent) && !shell->first)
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
        page_find(page, FINDING_SHARED_TABLE, form->node, SLICE("")))
        range_cut_before(page, &range, items[start - 1].node, first);
    if (end < survey->items.count && range_holds(page, range, items[end].node) &&
        page_find(page, FINDING_SHARED_TABLE, form->node, SLICE("")))
        range_cut_after(page, &range, last, items[end].node);
    node_wrap(stand_in(page, form), range.first, range.last);
}

static void move_forms(Survey *survey) {
    const Item *items = survey->items.items;
    for (size_t i = 1; i < survey->forms.count; i++)
        if (survey->forms.items[i].must_move)
            leave_shell(survey->page, &survey->forms.items[i]);
    for (size_t start = 0, end = 0; start < survey->items.count; start = end) {
        while (end < survey->items.count && items[end].node->mark == items[start].node->mark)
            end++;
        if (owner_of(survey, items[start].node)->must_move)
            enclose(survey, owner_of(survey, items[start].node), start, end);
    }
    /* A form with nothing to show can stand where it is in no other's way. */
    Node *html = node_child(survey->page->document, NAME_html);
    Node *body = node_child(html, NAME_body);
    for (size_t i = 1; i < survey->forms.count; i++) {
        Form *form = &survey->forms.items[i];
        if (form->must_move && !form->moved)
            node_insert(body ? body : form->node, stand_in(survey->page, form), NULL);
    }
}

/* Those that came before the form's first field go first, so that they are sent in order. */
static void move_hidden_fields(Survey *survey) {
    for (size_t i = 0, count = survey->hidden_strays.count; i < 2 * count; i++) {
        bool is_leading = i < count;
        Node *field = survey->hidden_strays.items[is_leading ? count - 1 - i : i - count];
        const Form *form = owner_of(survey, field);
        Node *home = form->moved ? form->moved : form->node;
        bool comes_first = form->moved && home->first && field->offset < home->first->offset;
        if (home && comes_first == is_leading &&
            !range_holds(survey->page, (Range){home, home}, field) &&
            page_find(survey->page, FINDING_STRAY_HIDDEN_FIELD, field, SLICE("")))
            node_insert(home, field, is_leading ? home->first : NULL);
    }
}

void mend_forms(Page *page) {
    Survey survey = {.page = page};
    collect(&survey);
    decide(&survey);
    set_movables_aside(&survey);
    move_forms(&survey);
    move_hidden_fields(&survey);
}
