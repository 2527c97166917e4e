#include "base/embedded.h"
#include "formats/dtd/libxml_errors.h"
#include "program/teach/nodes/table.h"
#include "program/teach/text.h"

extern const EmbeddedFile teach_files[];

static Slice text_of(const xmlChar *text) {
    return slice_of(text ? as_chars(text) : "");
}

static Slice value_of(const xmlAttr *attribute) {
    return text_of(attribute->children ? attribute->children->content : NULL);
}

/* An XML name needs no quoting in either format. */
static const char *full_name(Arena *arena, const xmlNs *ns, const xmlChar *name) {
    return ns && ns->prefix ? text_format(arena, "%s:%s", ns->prefix, name) : as_chars(name);
}

static const char *node_name(Arena *arena, const xmlNode *node) {
    return node->type == XML_TEXT_NODE ? "#text" : full_name(arena, node->ns, node->name);
}

static void add_doubling(Buffer *out, Slice text, char quote) {
    for (size_t i = 0; i < text.length; i++) {
        if (text.at[i] == quote)
            buffer_add_byte(out, quote);
        buffer_add_byte(out, text.at[i]);
    }
}

static void add_numbers(Buffer *out, const Row *row, const char *no_parent) {
    const char *parent = row->parent ? text_format(out->arena, "%zu", row->parent) : no_parent;
    buffer_format(out, ",%zu,%zu,%s,%zu,%zu,%zu", row->pre, row->post, parent, row->start, row->end,
                  row->level);
}

/* ---- CSV ---- */

/* Whether a spreadsheet would run the text as a formula. A signed number is not one. */
static bool is_formula(Slice text) {
    Slice trimmed = slice_trim(text);
    if (!trimmed.length || !strchr("=+-@", trimmed.at[0]))
        return false;
    return strchr("=@", trimmed.at[0]) ||
           strspn(trimmed.at + 1, "0123456789.") + 1 < trimmed.length;
}

static void add_field(Buffer *out, Slice text) {
    bool quoted = strpbrk(text.at, ",;\"\t\r\n");
    buffer_add_string(out, quoted ? "\"" : "");
    buffer_add_string(out, is_formula(text) ? "'" : "");
    add_doubling(out, text, '"');
    buffer_add_string(out, quoted ? "\"" : "");
}

static Slice list_attributes(Buffer *list, const xmlNode *node) {
    list->length = 0;
    for (const xmlAttr *attribute = attributes_of(node); attribute; attribute = attribute->next) {
        buffer_format(list, "%s%s='", list->length ? " " : "",
                      full_name(list->arena, attribute->ns, attribute->name));
        add_doubling(list, value_of(attribute), '\'');
        buffer_add_byte(list, '\'');
    }
    return buffer_text(list);
}

void table_write_csv(const NodeTable *table, Buffer *out) {
    if (table->value.at) {
        add_field(out, table->value);
        buffer_add_byte(out, '\n');
        return;
    }
    Buffer list = {.arena = table->arena};
    buffer_add_string(out, "dewey,name,text,pre,post,parent,start,end,level,attributes\n");
    for (size_t i = 0; i < table->rows.count; i++) {
        const Row *row = &table->rows.items[i];
        if (!row->kept)
            continue;
        buffer_format(out, "%s,%s,", row->dewey, node_name(out->arena, row->node));
        if (row->text.at)
            add_field(out, row->text);
        add_numbers(out, row, "");
        buffer_add_byte(out, ',');
        add_field(out, list_attributes(&list, row->node));
        buffer_add_byte(out, '\n');
    }
}

/* ---- SQL ---- */

/* sqlite3 drops a carriage return at the end of a line, so such text is written in hexadecimal. */
static void add_string(Buffer *out, Slice text) {
    if (memchr(text.at, '\r', text.length)) {
        buffer_add_string(out, "CAST(x'");
        for (size_t i = 0; i < text.length; i++)
            buffer_format(out, "%02x", (unsigned char)text.at[i]);
        buffer_add_string(out, "' AS TEXT)");
    } else {
        buffer_add_byte(out, '\'');
        add_doubling(out, text, '\'');
        buffer_add_byte(out, '\'');
    }
}

static void insert_pair(Buffer *out, const char *table, const Row *row, const char *name,
                        Slice value) {
    buffer_format(out, "INSERT INTO %s VALUES ('%s','%s',", table, row->dewey, name);
    add_string(out, value);
    buffer_add_string(out, ");\n");
}

static void insert_row(Buffer *out, const Row *row) {
    const xmlNode *node = row->node;
    bool is_text = node->type == XML_TEXT_NODE;
    buffer_format(out, "INSERT INTO nodes VALUES ('%s','%s',", row->dewey,
                  node_name(out->arena, node));
    if (row->text.at)
        add_string(out, row->text);
    else
        buffer_add_string(out, "NULL");
    add_numbers(out, row, "NULL");
    buffer_add_string(out, ");\n");
    for (const xmlAttr *attribute = attributes_of(node); attribute; attribute = attribute->next)
        insert_pair(out, "attributes", row, full_name(out->arena, attribute->ns, attribute->name),
                    value_of(attribute));
    for (const xmlNs *ns = is_text ? NULL : node->nsDef; ns; ns = ns->next)
        insert_pair(out, "namespaces", row, text_of(ns->prefix).at, text_of(ns->href));
}

void table_write_sql(const NodeTable *table, Buffer *out) {
    if (table->value.at) {
        buffer_add_string(out, "SELECT ");
        add_string(out, table->value);
        buffer_add_string(out, ";\n");
        return;
    }
    buffer_add_string(out, "BEGIN;\n");
    buffer_add(out, embedded_find(teach_files, SLICE("nodes.sql"))->text);
    for (size_t i = 0; i < table->rows.count; i++)
        if (table->rows.items[i].kept)
            insert_row(out, &table->rows.items[i]);
    buffer_add_string(out, "COMMIT;\n");
}
