#include "formats/dtd/grammar.h"

#include "base/bounds.h"
#include "formats/dtd/libxml_errors.h"

typedef struct {
    Arena *arena;
    Names *names;
    ElementTypes elements;
    ElementType **by_name;
    size_t cells;
} Compiler;

static void *new_table(Compiler *compiler, size_t cells, size_t cell_size) {
    compiler->cells += cells;
    if (compiler->cells > LIMIT_AUTOMATON_WORK)
        arena_fail(compiler->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "limit: the DTD's tables would have more than %d cells", LIMIT_AUTOMATON_WORK);
    return arena_zeroed(compiler->arena, cells, cell_size);
}

static Content content_of(const xmlElement *declaration) {
    if (declaration->etype == XML_ELEMENT_TYPE_EMPTY)
        return CONTENT_EMPTY;
    return declaration->etype == XML_ELEMENT_TYPE_ELEMENT ? CONTENT_ELEMENTS : CONTENT_MIXED;
}

static AttributeType read_attribute(Compiler *compiler, const xmlAttribute *declaration) {
    static const ValueType types[] = {
        [XML_ATTRIBUTE_CDATA] = VALUE_CDATA,        [XML_ATTRIBUTE_ID] = VALUE_ID,
        [XML_ATTRIBUTE_IDREF] = VALUE_IDREF,        [XML_ATTRIBUTE_IDREFS] = VALUE_IDREFS,
        [XML_ATTRIBUTE_ENTITY] = VALUE_ENTITY,      [XML_ATTRIBUTE_ENTITIES] = VALUE_ENTITY,
        [XML_ATTRIBUTE_NMTOKEN] = VALUE_NMTOKEN,    [XML_ATTRIBUTE_NMTOKENS] = VALUE_NMTOKENS,
        [XML_ATTRIBUTE_ENUMERATION] = VALUE_CHOICE, [XML_ATTRIBUTE_NOTATION] = VALUE_CHOICE};
    AttributeType type = {
        .name = intern_qualified(compiler->names, declaration->prefix, declaration->name),
        .type = types[declaration->atype],
        .required = declaration->def == XML_ATTRIBUTE_REQUIRED};
    if (declaration->def == XML_ATTRIBUTE_FIXED && !declaration->defaultValue)
        arena_out_of_memory(compiler->arena);
    if (declaration->def == XML_ATTRIBUTE_FIXED)
        type.fixed = arena_copy(compiler->arena, slice_of(as_chars(declaration->defaultValue)));
    VECTOR(Slice) choices = {0};
    for (const xmlEnumeration *choice = declaration->tree; choice; choice = choice->next)
        VECTOR_PUSH(compiler->arena, choices,
                    arena_copy(compiler->arena, slice_of(as_chars(choice->name))));
    type.choices = choices.items;
    type.choice_count = choices.count;
    return type;
}

/* An ATTLIST may stand before or after the declaration of its element. */
static AttributeTypes *attributes_of(Compiler *compiler, Map *lists, Slice element) {
    if (!map_get(lists, element))
        map_put(compiler->arena, lists, element, ARENA_NEW(compiler->arena, AttributeTypes));
    return map_get(lists, element);
}

static void read_declarations(Compiler *compiler, const xmlDtd *dtd) {
    Names *names = compiler->names;
    Map lists = {0};
    for (const xmlNode *node = dtd->children; node; node = node->next) {
        if (node->type == XML_ELEMENT_DECL) {
            const xmlElement *element = (const xmlElement *)node;
            Name name = intern_qualified(names, element->prefix, element->name);
            VECTOR_PUSH(compiler->arena, compiler->elements,
                        (ElementType){.name = name,
                                      .content = content_of(element),
                                      .model = model_read(names, element)});
        } else if (node->type == XML_ATTRIBUTE_DECL) {
            const xmlAttribute *attribute = (const xmlAttribute *)node;
            Slice owner = names_text(names, intern_qualified(names, NULL, attribute->elem));
            AttributeTypes *list = attributes_of(compiler, &lists, owner);
            VECTOR_PUSH(compiler->arena, *list, read_attribute(compiler, attribute));
        }
    }
    for (size_t i = 0; i < compiler->elements.count; i++) {
        ElementType *element = &compiler->elements.items[i];
        AttributeTypes *list = attributes_of(compiler, &lists, names_text(names, element->name));
        element->attributes = list->items;
        element->attribute_count = list->count;
    }
}

enum { LISTED = 1, MENTIONED = 2 };

static void note_mentions(Compiler *compiler, uint8_t *marks, Name owner, const Model *model) {
    for (size_t i = 0; i < model->parts.count; i++)
        note_mentions(compiler, marks, owner, model->parts.items[i]);
    if (model->kind != MODEL_NAME || model->name == NAME_TEXT || model->name == owner)
        return;
    if (!marks[model->name])
        VECTOR_PUSH(compiler->arena, compiler->elements, (ElementType){.name = model->name});
    marks[model->name] = LISTED | MENTIONED;
}

/* Adds the elements that are mentioned but not declared. Returns the index of the root. */
static size_t add_undeclared_elements(Compiler *compiler) {
    uint8_t *marks = ARENA_ARRAY(compiler->arena, uint8_t, names_count(compiler->names));
    size_t declared = compiler->elements.count;
    for (size_t i = 0; i < declared; i++)
        marks[compiler->elements.items[i].name] = LISTED;
    for (size_t i = 0; i < declared; i++) {
        ElementType element = compiler->elements.items[i];
        if (element.model)
            note_mentions(compiler, marks, element.name, element.model);
    }
    for (size_t i = 0; i < declared; i++)
        if (!(marks[compiler->elements.items[i].name] & MENTIONED))
            return i;
    return 0;
}

static int16_t *start_automaton(Compiler *compiler, ElementType *element, uint32_t state_count) {
    size_t cells = state_count * compiler->elements.count;
    int16_t *next = new_table(compiler, cells, sizeof *next);
    memset(next, 0xFF, cells * sizeof *next);
    element->state_count = state_count;
    element->next = next;
    return next;
}

/* For EMPTY, ANY and mixed content: one accepting state, with a loop for each allowed child. */
static void compile_loop(Compiler *compiler, ElementType *element) {
    static const bool accepting[] = {true};
    int16_t *next = start_automaton(compiler, element, 1);
    element->accepting = accepting;
    for (size_t i = 0; element->model && i < element->model->parts.count; i++) {
        const ElementType *child = compiler->by_name[element->model->parts.items[i]->name];
        if (child)
            next[child->index] = 0;
    }
    bool any = element->content == CONTENT_MIXED && !element->model;
    for (size_t i = 0; any && i < compiler->elements.count; i++)
        if (compiler->elements.items[i].content != CONTENT_UNDECLARED)
            next[i] = 0;
}

static void compile_model(Compiler *compiler, ElementType *element) {
    Positions positions =
        positions_of(compiler->arena, compiler->names, element->name, element->model);
    Dfa dfa = dfa_of(compiler->arena, compiler->names, &positions);
    for (size_t symbol = 0; symbol < dfa.symbol_count; symbol++)
        for (size_t state = 0; !compiler->by_name[dfa.symbols[symbol]] && state < dfa.state_count;
             state++)
            dfa_row(&dfa, state)[symbol] = NO_STATE;
    dfa = dfa_minimal(compiler->arena, &dfa);
    int16_t *next = start_automaton(compiler, element, dfa.state_count);
    element->accepting = dfa.accepting;
    for (size_t symbol = 0; symbol < dfa.symbol_count; symbol++) {
        const ElementType *child = compiler->by_name[dfa.symbols[symbol]];
        for (size_t state = 0; child && state < dfa.state_count; state++)
            next[state * compiler->elements.count + child->index] = dfa_row(&dfa, state)[symbol];
    }
}

static void index_attributes(Compiler *compiler, ElementType *element) {
    if (element->attribute_count > UINT16_MAX)
        arena_fail(compiler->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "limit: the DTD declares more than %d attributes for %s", UINT16_MAX,
                   names_text(compiler->names, element->name).at);
    uint16_t *slots = new_table(compiler, names_count(compiler->names), sizeof *slots);
    for (size_t i = 0; i < element->attribute_count; i++) {
        slots[element->attributes[i].name] = (uint16_t)(i + 1);
        element->required_count += element->attributes[i].required;
    }
    element->attribute_slots = slots;
}

static const Grammar *compile(Compiler compiler) {
    size_t root = add_undeclared_elements(&compiler);
    ElementType *elements = compiler.elements.items;
    compiler.by_name = ARENA_ARRAY(compiler.arena, ElementType *, names_count(compiler.names));
    for (uint32_t i = 0; i < compiler.elements.count; i++) {
        elements[i].index = i;
        if (elements[i].content != CONTENT_UNDECLARED)
            compiler.by_name[elements[i].name] = &elements[i];
    }
    for (size_t i = 0; i < compiler.elements.count; i++) {
        if (elements[i].content == CONTENT_ELEMENTS)
            compile_model(&compiler, &elements[i]);
        else
            compile_loop(&compiler, &elements[i]);
        index_attributes(&compiler, &elements[i]);
    }
    Grammar grammar = {.elements = elements,
                       .element_count = compiler.elements.count,
                       .document = {.name = NAME_DOCUMENT,
                                    .index = (uint32_t)compiler.elements.count,
                                    .content = CONTENT_ELEMENTS},
                       .by_name = (const ElementType *const *)compiler.by_name,
                       .name_count = names_count(compiler.names)};
    index_attributes(&compiler, &grammar.document);
    return grammar_with_root(compiler.arena, &grammar, &elements[root]);
}

const Grammar *grammar_compile(Arena *arena, Names *names, const xmlDtd *dtd) {
    Compiler compiler = {.arena = arena, .names = names};
    read_declarations(&compiler, dtd);
    if (!compiler.elements.count)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE), "the DTD declares no element");
    return compile(compiler);
}

const Grammar *grammar_compile_built_in(Arena *arena, Names *names, const char *id) {
    return compile((Compiler){
        .arena = arena, .names = names, .elements = flat_elements(names, flat_dtd(arena, id))});
}

const Grammar *grammar_with_root(Arena *arena, const Grammar *grammar, const ElementType *root) {
    static const bool accepting[] = {false, true};
    size_t cells = COUNT_OF(accepting) * grammar->element_count;
    int16_t *next = memset(ARENA_ARRAY(arena, int16_t, cells), 0xFF, cells * sizeof *next);
    next[root->index] = 1;
    Grammar *rooted = ARENA_NEW(arena, Grammar);
    *rooted = *grammar;
    rooted->document.model = model_of_name(arena, root->name);
    rooted->document.state_count = COUNT_OF(accepting);
    rooted->document.next = next;
    rooted->document.accepting = accepting;
    return rooted;
}
