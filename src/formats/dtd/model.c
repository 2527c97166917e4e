#include "formats/dtd/model.h"

#include "base/bounds.h"
#include "formats/dtd/libxml_errors.h"

Model *model_of_name(Arena *arena, Name name) {
    Model *model = ARENA_NEW(arena, Model);
    model->name = name;
    return model;
}

Name intern_qualified(Names *names, const xmlChar *prefix, const xmlChar *name) {
    if (!name)
        arena_out_of_memory(names->arena);
    if (!prefix)
        return names_intern(names, slice_of(as_chars(name)));
    return names_intern(names, ARENA_FORMAT(names->arena, "%s:%s", prefix, name));
}

/* libxml2 leaves a name or a part of a model NULL when it runs out of memory. */
static const Model *read_part(Names *names, const xmlElementContent *content, int depth) {
    if (!content)
        arena_out_of_memory(names->arena);
    if (depth > LIMIT_MODEL_DEPTH)
        arena_fail(names->arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE),
                   "limit: a content model nests more than %d groups", LIMIT_MODEL_DEPTH);
    Model *model = ARENA_NEW(names->arena, Model);
    xmlElementContentType type = content->type;
    bool starred = content->ocur == XML_ELEMENT_CONTENT_MULT;
    model->optional = starred || content->ocur == XML_ELEMENT_CONTENT_OPT;
    model->repeated = starred || content->ocur == XML_ELEMENT_CONTENT_PLUS;
    if (type == XML_ELEMENT_CONTENT_PCDATA) {
        model->name = NAME_TEXT;
    } else if (type == XML_ELEMENT_CONTENT_ELEMENT) {
        model->name = intern_qualified(names, content->prefix, content->name);
    } else {
        /* libxml2 stores (a,b,c) as nested pairs: (a,(b,c)). */
        model->kind = type == XML_ELEMENT_CONTENT_SEQ ? MODEL_SEQUENCE : MODEL_CHOICE;
        do {
            VECTOR_PUSH(names->arena, model->parts, read_part(names, content->c1, depth + 1));
            content = content->c2;
        } while (content && content->type == type && content->ocur == XML_ELEMENT_CONTENT_ONCE);
        VECTOR_PUSH(names->arena, model->parts, read_part(names, content, depth + 1));
    }
    return model;
}

const Model *model_read(Names *names, const xmlElement *declaration) {
    return declaration->content ? read_part(names, declaration->content, 0) : NULL;
}

static void write_part(Buffer *out, const Names *names, const Model *model, const Model *marked) {
    static const char *const suffixes[2][2] = {{"", "+"}, {"?", "*"}};
    if (model->kind == MODEL_NAME) {
        const char *name = model->name == NAME_TEXT ? "#PCDATA" : names_text(names, model->name).at;
        buffer_format(out, model == marked ? "[%s]" : "%s", name);
    } else {
        buffer_add_byte(out, '(');
        for (size_t i = 0; i < model->parts.count; i++) {
            if (i)
                buffer_add_byte(out, model->kind == MODEL_SEQUENCE ? ',' : '|');
            write_part(out, names, model->parts.items[i], marked);
        }
        buffer_add_byte(out, ')');
    }
    buffer_add_string(out, suffixes[model->optional][model->repeated]);
}

void model_write(Buffer *out, const Names *names, const Model *model, const Model *marked) {
    bool bare = model->kind == MODEL_NAME;
    buffer_add_string(out, bare ? "(" : "");
    write_part(out, names, model, marked);
    buffer_add_string(out, bare ? ")" : "");
}
