/* Prints a DTD as a context-free grammar. The non-terminals for <ul> are `ul`, then `ul#1` and so
 * on for the parts of its content model, and `ul@id` and so on for its attributes. */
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
} Printer;

static bool has_suffix(Part part) {
    return !part.bare && (part.model->optional || part.model->repeated);
}

static const char *symbol_for(Printer *printer, Part part) {
    if (part.model->kind == MODEL_NAME && !has_suffix(part))
        return part.model->name == NAME_TEXT ? "#PCDATA"
                                             : names_text(printer->names, part.model->name).at;
    VECTOR_PUSH(printer->out->arena, printer->parts, part);
    return text_format(printer->out->arena, "%s#%zu", printer->element, printer->parts.count);
}

static void write_group(Printer *printer, const Model *model) {
    for (size_t i = 0; i < model->parts.count; i++)
        buffer_format(printer->out, "%s %s", i && model->kind == MODEL_CHOICE ? " |" : "",
                      symbol_for(printer, (Part){model->parts.items[i], false}));
}

static void write_part(Printer *printer, size_t number) {
    Part part = printer->parts.items[number - 1];
    const char *self = text_format(printer->out->arena, "%s#%zu", printer->element, number);
    buffer_format(printer->out, "%s ->", self);
    if (has_suffix(part)) {
        const char *body = symbol_for(printer, (Part){part.model, true});
        buffer_format(printer->out, " %s%s%s | %s", body, part.model->repeated ? " " : "",
                      part.model->repeated ? self : "", part.model->optional ? "ε" : body);
    } else {
        write_group(printer, part.model);
    }
    buffer_add_byte(printer->out, '\n');
}

static const Model *any_content(const Printer *printer) {
    Arena *arena = printer->out->arena;
    Model *any = ARENA_NEW(arena, Model);
    *any = (Model){.kind = MODEL_CHOICE, .optional = true, .repeated = true};
    VECTOR_PUSH(arena, any->parts, model_of_name(arena, NAME_TEXT));
    for (size_t i = 0; i < printer->grammar->element_count; i++)
        if (printer->grammar->elements[i].content != CONTENT_UNDECLARED)
            VECTOR_PUSH(arena, any->parts,
                        model_of_name(arena, printer->grammar->elements[i].name));
    return any;
}

/* Writes the value in quotes, with character references for special characters. */
static void write_literal(Buffer *out, Slice value) {
    buffer_add_byte(out, '"');
    for (size_t i = 0; i < value.length; i++)
        if (strchr("\"&|\n\r\t", value.at[i]))
            buffer_format(out, "&#%d;", value.at[i]);
        else
            buffer_add_byte(out, value.at[i]);
    buffer_add_byte(out, '"');
}

static void write_attribute(const Printer *printer, const AttributeType *attribute) {
    static const char *const forms[] = {
        [VALUE_CDATA] = "#CDATA",   [VALUE_ID] = "#ID",           [VALUE_IDREF] = "#IDREF",
        [VALUE_IDREFS] = "#IDREFS", [VALUE_NMTOKEN] = "#NMTOKEN", [VALUE_NMTOKENS] = "#NMTOKENS",
        [VALUE_ENTITY] = "#ENTITY"};
    Buffer *out = printer->out;
    const char *name = names_text(printer->names, attribute->name).at;
    const Slice *values = attribute->fixed.at ? &attribute->fixed : attribute->choices;
    size_t count = attribute->fixed.at ? 1 : attribute->choice_count;
    buffer_format(out, "%s@%s ->", printer->element, name);
    for (size_t i = 0; i < count; i++) {
        buffer_format(out, "%s %s=", i ? " |" : "", name);
        write_literal(out, values[i]);
    }
    if (!count)
        buffer_format(out, " %s=\"%s\"", name, forms[attribute->type]);
    buffer_add_string(out, attribute->required ? "\n" : " | ε\n");
}

static void write_attributes(const Printer *printer, const ElementType *element) {
    buffer_format(printer->out, "%s@ ->", printer->element);
    for (size_t i = 0; i < element->attribute_count; i++)
        buffer_format(printer->out, " %s@%s", printer->element,
                      names_text(printer->names, element->attributes[i].name).at);
    buffer_add_byte(printer->out, '\n');
    for (size_t i = 0; i < element->attribute_count; i++)
        write_attribute(printer, &element->attributes[i]);
}

static void write_element(Printer *printer, const ElementType *element) {
    const char *name = printer->element = names_text(printer->names, element->name).at;
    const char *tag =
        element->attribute_count ? text_format(printer->out->arena, "%s %s@ ", name, name) : name;
    printer->parts.count = 0;
    if (element->content == CONTENT_UNDECLARED) {
        buffer_format(printer->out, "\n; %s is not declared, so it derives nothing.\n", name);
    } else if (element->content == CONTENT_EMPTY) {
        buffer_format(printer->out, "\n%s -> <%s/>\n", name, tag);
    } else {
        Part content = {element->model ? element->model : any_content(printer), false};
        buffer_format(printer->out, "\n%s -> <%s> %s </%s>\n", name, tag,
                      symbol_for(printer, content), name);
    }
    for (size_t number = 1; number <= printer->parts.count; number++)
        write_part(printer, number);
    if (element->attribute_count)
        write_attributes(printer, element);
}

void teach_grammar(Task *task) {
    const Grammar *grammar = task->converter->targets[0].grammar;
    Printer printer = {.out = &task->out, .names = &task->converter->names, .grammar = grammar};
    buffer_format(printer.out,
                  "; The start symbol is %s. #PCDATA is any text, or none; ε is nothing.\n",
                  names_text(printer.names, grammar->document.model->name).at);
    bool has_attributes = false, has_ids = false;
    for (size_t i = 0; i < grammar->element_count; i++) {
        for (size_t j = 0; j < grammar->elements[i].attribute_count; j++) {
            has_attributes = true;
            has_ids |= grammar->elements[i].attributes[j].type == VALUE_ID;
        }
    }
    if (has_attributes)
        buffer_add_string(printer.out, "; Attributes may come in any order; one is shown. #CDATA "
                                       "and the like are any value of that type.\n");
    if (has_ids)
        buffer_add_string(printer.out,
                          "; ID and IDREF are beyond a grammar: they need a dictionary "
                          "and a pass at the end.\n");
    for (size_t i = 0; i < grammar->element_count; i++)
        write_element(&printer, &grammar->elements[i]);
}
