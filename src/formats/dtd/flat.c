#include "formats/dtd/grammar.h"

#include "base/embedded.h"

extern const EmbeddedFile flat_dtds[];

typedef struct {
    Names *names;
    Map models, attribute_lists; /* Caches, by text. Many elements share a model or a list. */
} FlatReader;

Slice flat_dtd(Arena *arena, const char *id) {
    const EmbeddedFile *file = embedded_find(flat_dtds, slice_of(id));
    if (!file)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "no built-in DTD has the ID \"%s\"", id);
    return file->text;
}

/* Takes a declaration's keyword and the element's name off `rest`, and returns the name. */
static Slice take_element_name(Slice *rest) {
    slice_split(rest, ' ');
    return slice_split(rest, ' ');
}

static Model *take_model(Names *names, Slice *rest) {
    Model *model = ARENA_NEW(names->arena, Model);
    if (slice_take(rest, SLICE("("))) {
        do {
            VECTOR_PUSH(names->arena, model->parts, take_model(names, rest));
            if (*rest->at != ')')
                model->kind = *rest->at == ',' ? MODEL_SEQUENCE : MODEL_CHOICE;
            *rest = slice_from(*rest, 1);
        } while (rest->at[-1] != ')');
        if (model->parts.count == 1)
            *model = *model->parts.items[0];
    } else {
        Slice name = {rest->at, strcspn(rest->at, ",|)?*+")};
        model->name = *name.at == '#' ? NAME_TEXT : names_intern(names, name);
        *rest = slice_from(*rest, name.length);
    }
    bool is_starred = slice_take(rest, SLICE("*"));
    model->optional |= is_starred || slice_take(rest, SLICE("?"));
    model->repeated |= is_starred || slice_take(rest, SLICE("+"));
    return model;
}

static const Model *read_model(FlatReader *reader, Slice text) {
    Model *model = map_get(&reader->models, text);
    if (!model && *text.at == '(') {
        model = take_model(reader->names, &(Slice){text.at, text.length});
        map_put(reader->names->arena, &reader->models, text, model);
    }
    return model;
}

static void read_type(Arena *arena, Slice word, AttributeType *attribute) {
    static const char *const keywords[] = {
        [VALUE_CDATA] = "CDATA",   [VALUE_ID] = "ID",           [VALUE_IDREF] = "IDREF",
        [VALUE_IDREFS] = "IDREFS", [VALUE_NMTOKEN] = "NMTOKEN", [VALUE_NMTOKENS] = "NMTOKENS"};
    if (!slice_take(&word, SLICE("("))) {
        while (attribute->type < VALUE_ENTITY && !slice_is(word, keywords[attribute->type]))
            attribute->type++;
        return;
    }
    VECTOR(Slice) choices = {0};
    for (word.length--; word.length;)
        VECTOR_PUSH(arena, choices, arena_copy(arena, slice_split(&word, '|')));
    attribute->type = VALUE_CHOICE;
    attribute->choices = choices.items;
    attribute->choice_count = choices.count;
}

static AttributeType take_attribute(Names *names, Slice *rest) {
    AttributeType attribute = {.name = names_intern(names, slice_split(rest, ' '))};
    read_type(names->arena, slice_split(rest, ' '), &attribute);
    attribute.required = slice_starts(*rest, SLICE("#REQUIRED"));
    if (slice_take(rest, SLICE("#FIXED \"")))
        attribute.fixed = arena_copy(names->arena, slice_split(rest, '"'));
    else if (slice_take(rest, SLICE("\"")))
        slice_split(rest, '"');
    slice_split(rest, ' ');
    return attribute;
}

static const AttributeTypes *read_attributes(FlatReader *reader, Slice text) {
    Arena *arena = reader->names->arena;
    AttributeTypes *attributes = map_get(&reader->attribute_lists, text);
    if (attributes)
        return attributes;
    attributes = ARENA_NEW(arena, AttributeTypes);
    map_put(arena, &reader->attribute_lists, text, attributes);
    while (text.length)
        VECTOR_PUSH(arena, *attributes, take_attribute(reader->names, &text));
    return attributes;
}

static ElementType read_element(FlatReader *reader, Slice line) {
    ElementType element = {.name = names_intern(reader->names, take_element_name(&line))};
    Slice model = slice_split(&line, '>');
    element.model = read_model(reader, model);
    element.content = slice_is(model, "EMPTY")                             ? CONTENT_EMPTY
                      : !element.model || slice_starts(model, SLICE("(#")) ? CONTENT_MIXED
                                                                           : CONTENT_ELEMENTS;
    take_element_name(&line);
    const AttributeTypes *attributes = read_attributes(reader, slice_split(&line, '>'));
    element.attributes = attributes->items;
    element.attribute_count = attributes->count;
    return element;
}

ElementTypes flat_elements(Names *names, Slice dtd) {
    FlatReader reader = {.names = names};
    ElementTypes elements = {0};
    while (dtd.length)
        VECTOR_PUSH(names->arena, elements, read_element(&reader, slice_split(&dtd, '\n')));
    return elements;
}

Slice flat_dtd_for(Arena *arena, Slice dtd, Slice xml) {
    Map tags = {0};
    for (slice_split(&xml, '<'); xml.length; slice_split(&xml, '<')) {
        Slice name = {xml.at, 0};
        while (name.length < xml.length &&
               (is_alphanumeric(*slice_end(name)) || *slice_end(name) == '-'))
            name.length++;
        map_put(arena, &tags, name, &tags);
    }
    Buffer wanted = {.arena = arena};
    while (dtd.length) {
        Slice line = slice_split(&dtd, '\n');
        if (map_get(&tags, take_element_name(&(Slice){line.at, line.length})))
            buffer_add(&wanted, line);
    }
    return buffer_text(&wanted);
}
