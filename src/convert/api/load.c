/* Loads a converter: options, DTDs and rules. */
#include "convert/api/converter.h"

#include "base/bounds.h"
#include "convert/api/precompiled.h"
#include "repair/encoding/encoding.h"

#include <stdlib.h>

enum { STRICT, TRANSITIONAL, FRAMESET, XHTML11, HTML5, CUSTOM };

#define TEXT(literal) \
    { literal, sizeof(literal) - 1 }
#define XHTML1(name, path)                                         \
    "-//W3C//DTD XHTML " name "//EN",                              \
        .form = {                                                  \
            TEXT("<!DOCTYPE html PUBLIC \"-//W3C//DTD XHTML " name \
                 "//EN\" \"http://www.w3.org/TR/" path "\">"),     \
            TEXT("<meta http-equiv=\"Content-Type\" content=\"text/html; charset=utf-8\" />")}

static const TargetKind kinds[] = {
    [STRICT] = {"XHTML 1.0 Strict", "strict", "strict.rules",
                XHTML1("1.0 Strict", "xhtml1/DTD/xhtml1-strict.dtd")},
    [TRANSITIONAL] = {"XHTML 1.0 Transitional", "transitional", "transitional.rules",
                      XHTML1("1.0 Transitional", "xhtml1/DTD/xhtml1-transitional.dtd")},
    [FRAMESET] = {"XHTML 1.0 Frameset", "frameset", "transitional.rules",
                  XHTML1("1.0 Frameset", "xhtml1/DTD/xhtml1-frameset.dtd")},
    [XHTML11] = {"XHTML 1.1", "1.1", "xhtml11.rules", XHTML1("1.1", "xhtml11/DTD/xhtml11.dtd")},
    [HTML5] = {"XHTML5",
               "html5",
               "html5.rules",
               "html5.dtd",
               {TEXT("<!DOCTYPE html>"), TEXT("<meta charset=\"utf-8\" />")},
               true},
    [CUSTOM] = {.name = "custom"}};

/* The targets that each unsoup_doctype may give, as a set of bits. */
static const unsigned choices[] = {[UNSOUP_STRICT] = 1 << STRICT,
                                   [UNSOUP_TRANSITIONAL] = 1 << TRANSITIONAL | 1 << FRAMESET,
                                   [UNSOUP_XHTML11] = 1 << XHTML11,
                                   [UNSOUP_HTML5] = 1 << HTML5,
                                   [UNSOUP_AUTO] = 1 << STRICT | 1 << TRANSITIONAL | 1 << FRAMESET,
                                   [UNSOUP_ANY] = 1 << STRICT | 1 << TRANSITIONAL | 1 << FRAMESET |
                                                  1 << HTML5};

static void check_options(Arena *arena, unsoup_options *options) {
    const unsigned known_flags =
        UNSOUP_FRAGMENT | UNSOUP_INDENT | UNSOUP_NO_RESCUE | UNSOUP_NO_CHECK | UNSOUP_LINT;
    const Place nowhere = PAGE_PLACE(NOWHERE);
    if (options->size < sizeof options->size)
        arena_fail(arena, UNSOUP_BAD_OPTION, nowhere,
                   "the `size` field of the options is not set; start from UNSOUP_OPTIONS_INIT");
    if ((size_t)options->doctype >= COUNT_OF(choices) || options->flags & ~known_flags)
        arena_fail(arena, UNSOUP_BAD_OPTION, nowhere, "this version has no such doctype or flag");
    if (options->encoding && !find_encoding(slice_of(options->encoding)))
        arena_fail(arena, UNSOUP_BAD_OPTION, nowhere,
                   "no encoding is called '%.60s'; try utf-8, windows-1252 or shift_jis",
                   options->encoding);
    if (options->dtd && options->flags & (UNSOUP_FRAGMENT | UNSOUP_INDENT))
        arena_fail(
            arena, UNSOUP_BAD_OPTION, nowhere,
            "fragments and indenting are for the built-in doctypes, not for a DTD of your own");
    if (options->flags & UNSOUP_LINT && (options->dtd || options->flags & UNSOUP_FRAGMENT))
        arena_fail(arena, UNSOUP_BAD_OPTION, nowhere,
                   "lint is for whole pages and the built-in doctypes");
    if (options->max_size > LIMIT_PAGE_BYTES)
        arena_fail(arena, UNSOUP_BAD_OPTION, nowhere, "the size limit cannot be above %d bytes",
                   LIMIT_PAGE_BYTES);
    if (options->max_size == 0)
        options->max_size = LIMIT_DEFAULT_PAGE_BYTES;
    options->dtd = arena_copy_string(arena, options->dtd);
    options->rules = arena_copy_string(arena, options->rules);
    options->disable = arena_copy_string(arena, options->disable);
    options->encoding = arena_copy_string(arena, options->encoding);
}

static void add_grammar(unsoup_converter *converter, Target *target) {
    Arena *arena = &converter->arena;
    const char *path = converter->options.dtd;
    if (path) {
        target->dtd_source = (DtdSource){.path = path, .text = read_whole_file(arena, path)};
        target->spare_dtd = dtd_read(arena, &target->dtd_source);
        target->grammar = grammar_compile(arena, &converter->names, target->spare_dtd);
    } else {
        target->dtd_source = (DtdSource){.id = target->kind->dtd};
        target->grammar = grammar_compile_built_in(arena, &converter->names, target->kind->dtd);
    }
}

/* A rules file that was written for converting may use the sets of any doctype's rules. */
static void borrow_sets(RuleBook *book) {
    static const char *const files[] = {"html5.rules", "strict.rules"};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        RuleBook other = *book;
        rules_add_builtin(&other, files[i]);
        book->sets = other.sets;
        book->word_lists = other.word_lists;
    }
}

static void add_rules(unsoup_converter *converter, Target *target, Slice user_rules) {
    target->book = (RuleBook){.arena = &converter->arena, .names = &converter->names};
    bool is_for_lint = converter->options.flags & UNSOUP_LINT;
    if (is_for_lint && user_rules.at)
        borrow_sets(&target->book);
    if (target->kind->rules)
        rules_add_builtin(&target->book, is_for_lint ? "lint.rules" : target->kind->rules);
    if (target->kind->rules && target == converter->targets)
        converter->first_users_name = names_count(&converter->names);
    if (user_rules.at) {
        size_t first = target->book.rules.count;
        rules_add_file(&target->book, converter->options.rules, user_rules);
        rules_prefer(&target->book, first);
    }
}

static bool has_own_rules(const unsoup_options *options) {
    return options->dtd || options->rules || options->disable || options->flags & UNSOUP_LINT;
}

static void add_target(unsoup_converter *converter, const TargetKind *kind, Slice user_rules) {
    Names *names = &converter->names;
    converter->target_names[converter->target_count] = names_intern(names, slice_of(kind->name));
    Target *target = &converter->targets[converter->target_count++];
    target->kind = kind;
    add_grammar(converter, target);
    if (has_own_rules(&converter->options))
        add_rules(converter, target, user_rules);
    else
        target->book = precompiled_book(names, kind->rules);
}

/* In lint, a disabled rule still runs, because the page must be read in the same way. */
static void mute_disabled_rules(RuleBook *book) {
    for (size_t i = 0; i < book->rules.count; i++) {
        Rule *rule = book->rules.items[i];
        rule->is_muted = rule->disabled;
        rule->disabled = false;
    }
}

static void disable_rules(unsoup_converter *converter, Slice list) {
    bool is_for_lint = converter->options.flags & UNSOUP_LINT;
    while (list.length) {
        Slice name = slice_trim(slice_split(&list, ','));
        bool is_known = name.length == 0;
        for (size_t i = 0; i < converter->target_count; i++)
            is_known = rules_disable(&converter->targets[i].book, name) || is_known;
        if (!is_known)
            arena_fail(&converter->arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                       "no rule is called '%.*s'; %s", SLICE_ARGS(name),
                       is_for_lint ? "each message of lint ends with the name of its rule"
                                   : "`unsoup rules` lists them");
    }
    for (size_t i = 0; is_for_lint && i < converter->target_count; i++)
        mute_disabled_rules(&converter->targets[i].book);
}

static void load(unsoup_converter *converter) {
    Arena *arena = &converter->arena;
    const unsoup_options *options = &converter->options;
    check_options(arena, &converter->options);
    names_init(&converter->names, arena);
    if (!has_own_rules(options))
        add_precompiled_names(&converter->names);
    Slice user_rules = options->rules
                           ? decode_rules_file(arena, read_whole_file(arena, options->rules))
                           : (Slice){0};
    unsigned wanted = options->dtd             ? 1U << CUSTOM
                      : lints_as_html(options) ? 1U << HTML5
                                               : choices[options->doctype];
    if (options->flags & UNSOUP_FRAGMENT)
        wanted &= ~(1U << FRAMESET);
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++)
        if (wanted >> kind & 1)
            add_target(converter, &kinds[kind], user_rules);
    if (options->disable)
        disable_rules(converter, slice_of(options->disable));
    for (size_t i = 0; has_own_rules(options) && i < converter->target_count; i++)
        rules_compile(&converter->targets[i].book);
}

typedef struct {
    unsoup_converter *converter;
    EventSink sink;
} Loading;

static void load_and_lint(void *context) {
    const Loading *loading = context;
    unsoup_converter *converter = loading->converter;
    load(converter);
    const Target *target = &converter->targets[0];
    if (converter->options.dtd)
        grammar_note_unproductive(target->grammar, &converter->names, converter->options.dtd,
                                  loading->sink);
    if (converter->options.rules)
        lint_rules(converter, loading->sink);
}

unsoup_status unsoup_new(const unsoup_options *options, unsoup_listener listener, void *context,
                         unsoup_converter **converter) {
    const EventSink sink = {listener, context};
    *converter = NULL;
    unsoup_converter *made = calloc(1, sizeof *made);
    if (!made || pthread_mutex_init(&made->lock, NULL) != 0) {
        free(made);
        return send_out_of_memory(sink);
    }
    const unsoup_options defaults = UNSOUP_OPTIONS_INIT;
    options = options ? options : &defaults;
    memcpy(&made->options, options, options->size < defaults.size ? options->size : defaults.size);
    unsoup_status status = arena_try(&made->arena, load_and_lint, &(Loading){made, sink});
    if (status == UNSOUP_OK) {
        *converter = made;
    } else {
        send_failure(sink, &made->arena.failure);
        unsoup_free(made);
    }
    return status;
}

void unsoup_free(unsoup_converter *converter) {
    if (!converter)
        return;
    for (Workspace *workspace = converter->idle, *next = NULL; workspace; workspace = next) {
        next = workspace->next;
        arena_free(&workspace->page_arena);
        arena_free(&workspace->checker_arena);
        free(workspace);
    }
    arena_free(&converter->arena);
    pthread_mutex_destroy(&converter->lock);
    free(converter);
}

const char *unsoup_version(void) {
    return UNSOUP_VERSION;
}
