/* A DTD as a context-free grammar. An element's non-terminal is its name, and those for the parts
 * of its model are numbered after a '#'. Its attributes follow an '@'. No name can hold either. */
#include "program/teach/grammar/expression.h"
#include "program/teach/task.h"

typedef struct {
    const Model *model;
    bool bare; /* Without its ?, * or +. */
} Part;

typedef struct {
    Buffer *out;
    const Names *names;
    const Grammar *grammar;
    const char *element;
    VECTOR(Part) parts; /* Part n is items[n - 1]. */
} Writer;

static bool has_suffix(Part part) {
    return !part.bare && (part.model->optional || part.model->repeated);
}

static const char *symbol_for(Writer *writer, Part part) {
    if (part.model->kind == MODEL_NAME && !has_suffix(part))
        return part.model->name == NAME_TEXT ? "#PCDATA"
                                             : names_text(writer->names, part.model->name).at;
    VECTOR_PUSH(writer->out->arena, writer->parts, part);
    return text_format(writer->out->arena, "%s#%zu", writer->element, writer->parts.count);
}

static void write_group(Writer *writer, const Model *model) {
    for (size_t i = 0; i < model->parts.count; i++)
        buffer_format(writer->out, "%s %s", i && model->kind == MODEL_CHOICE ? " |" : "",
                      symbol_for(writer, (Part){model->parts.items[i], false}));
}

static void write_part(Writer *writer, size_t number) {
    Part part = writer->parts.items[number - 1];
    const char *self = text_format(writer->out->arena, "%s#%zu", writer->element, number);
    buffer_format(writer->out, "%s ->", self);
    if (has_suffix(part)) {
        const char *body = symbol_for(writer, (Part){part.model, true});
        buffer_format(writer->out, " %s%s%s | %s", body, part.model->repeated ? " " : "",
                      part.model->repeated ? self : "", part.model->optional ? "ε" : body);
    } else {
        write_group(writer, part.model);
    }
    buffer_add_byte(writer->out, '\n');
}

static const Model *any_content(const Writer *writer) {
    Arena *arena = writer->out->arena;
    Model *any = ARENA_NEW(arena, Model);
    *any = (Model){.kind = MODEL_CHOICE, .optional = true, .repeated = true};
    VECTOR_PUSH(arena, any->parts, expression_name(arena, NAME_TEXT));
    for (size_t i = 0; i < writer->grammar->element_count; i++)
        if (writer->grammar->elements[i].content != CONTENT_UNDECLARED)
            VECTOR_PUSH(arena, any->parts,
                        expression_name(arena, writer->grammar->elements[i].name));
    return any;
}

/* The value in quotes, with references for what would end it or its line. */
static void write_literal(Buffer *out, Slice value) {
    buffer_add_byte(out, '"');
    for (size_t i = 0; i < value.length; i++)
        if (strchr("\"&|\n\r\t", value.at[i]))
            buffer_format(out, "&#%d;", value.at[i]);
        else
            buffer_add_byte(out, value.at[i]);
    buffer_add_byte(out, '"');
}

static void write_attribute(const Writer *writer, const AttributeType *attribute) {
    static const char *const forms[] = {
        [VALUE_CDATA] = "#CDATA",   [VALUE_ID] = "#ID",           [VALUE_IDREF] = "#IDREF",
        [VALUE_IDREFS] = "#IDREFS", [VALUE_NMTOKEN] = "#NMTOKEN", [VALUE_NMTOKENS] = "#NMTOKENS",
        [VALUE_ENTITY] = "#ENTITY"};
    Buffer *out = writer->out;
    const char *name = names_text(writer->names, attribute->name).at;
    const Slice *values = attribute->fixed.at ? &attribute->fixed : attribute->choices;
    size_t count = attribute->fixed.at ? 1 : attribute->choice_count;
    buffer_format(out, "%s@%s ->", writer->element, name);
    for (size_t i = 0; i < count; i++) {
        buffer_format(out, "%s %s=", i ? " |" : "", name);
        write_literal(out, values[i]);
    }
    if (!count)
        buffer_format(out, " %s=\"%s\"", name, forms[attribute->type]);
    buffer_add_string(out, attribute->required ? "\n" : " | ε\n");
}

static void write_attributes(const Writer *writer, const ElementType *element) {
    buffer_format(writer->out, "%s@ ->", writer->element);
    for (size_t i = 0; i < element->attribute_count; i++)
        buffer_format(writer->out, " %s@%s", writer->element,
                      names_text(writer->names, element->attributes[i].name).at);
    buffer_add_byte(writer->out, '\n');
    for (size_t i = 0; i < element->attribute_count; i++)
        write_attribute(writer, &element->attributes[i]);
}

static void write_element(Writer *writer, const ElementType *element) {
    const char *name = writer->element = names_text(writer->names, element->name).at;
    const char *tag =
        element->attribute_count ? text_format(writer->out->arena, "%s %s@ ", name, name) : name;
    writer->parts.count = 0;
    if (element->content == CONTENT_UNDECLARED) {
        buffer_format(writer->out, "\n; %s is not declared, so it derives nothing.\n", name);
    } else if (element->content == CONTENT_EMPTY) {
        buffer_format(writer->out, "\n%s -> <%s/>\n", name, tag);
    } else {
        Part content = {element->model ? element->model : any_content(writer), false};
        buffer_format(writer->out, "\n%s -> <%s> %s </%s>\n", name, tag,
                      symbol_for(writer, content), name);
    }
    for (size_t number = 1; number <= writer->parts.count; number++)
        write_part(writer, number);
    if (element->attribute_count)
        write_attributes(writer, element);
}

static bool has_attributes(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->element_count; i++)
        if (grammar->elements[i].attribute_count)
            return true;
    return false;
}

static bool has_ids(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->element_count; i++)
        for (size_t j = 0; j < grammar->elements[i].attribute_count; j++)
            if (grammar->elements[i].attributes[j].type == VALUE_ID)
                return true;
    return false;
}

void teach_grammar(Task *task) {
    const Grammar *grammar = task->converter->targets[0].grammar;
    Writer writer = {.out = &task->out, .names = &task->converter->names, .grammar = grammar};
    buffer_format(writer.out,
                  "; The start symbol is %s. #PCDATA is any text, or none; ε is nothing.\n",
                  names_text(writer.names, grammar->document.model->name).at);
    if (has_attributes(grammar))
        buffer_add_string(writer.out, "; Attributes may come in any order; one is shown. #CDATA "
                                      "and the like are any value of that type.\n");
    if (has_ids(grammar))
        buffer_add_string(writer.out, "; ID and IDREF are beyond a grammar: they need a dictionary "
                                      "and a pass at the end.\n");
    for (size_t i = 0; i < grammar->element_count; i++)
        write_element(&writer, &grammar->elements[i]);
}
