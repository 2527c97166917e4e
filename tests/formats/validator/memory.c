/* When libxml2 runs out of memory, a valid document must not be called invalid. */
#include "formats/dtd/grammar.h"
#include "formats/validator/check.h"
#include "support/suite.h"

#include <errno.h>
#include <libxml/parser.h>
#include <stdlib.h>

#define DTD                                                           \
    "<!ELEMENT f (p*,q?)><!ELEMENT q (#PCDATA|p)*><!ELEMENT p EMPTY>" \
    "<!ATTLIST p id ID #REQUIRED of IDREFS #IMPLIED k (a|b) 'a' xml:lang CDATA #FIXED 'x'>"
#define XML "<f><p id='a' of='b' k='b' xml:lang='x'/><p id=' b'/><q>text</q></f>"

static long allocations, doomed;

/* libxml2 leaks on some of these paths, so what it is given is kept on a list. */
typedef struct Block {
    struct Block *next;
    size_t size;
} Block;
static Block *blocks;

static void *allocate(size_t size) {
    if (++allocations == doomed) {
        errno = ENOMEM;
        return NULL;
    }
    Block *block = malloc(sizeof *block + size);
    ck_assert_ptr_nonnull(block);
    *block = (Block){blocks, size};
    blocks = block;
    return block + 1;
}

static void *reallocate(void *old, size_t size) {
    void *memory = allocate(size);
    size_t old_size = old ? ((Block *)old)[-1].size : 0;
    return memory && old ? memcpy(memory, old, old_size < size ? old_size : size) : memory;
}

static char *duplicate(const char *text) {
    char *copy = allocate(strlen(text) + 1);
    return copy ? memcpy(copy, text, strlen(text) + 1) : NULL;
}

static void keep(void *memory) {
    (void)memory;
}

static void load_and_check(void *arena) {
    Names names;
    names_init(&names, arena);
    xmlDtd *dtd = dtd_read(arena, &(DtdSource){.text = SLICE(DTD)});
    grammar_compile(arena, &names, dtd);
    if (!checker_accepts(checker_new(arena, dtd, false), SLICE(XML), &(Journal){.arena = arena}))
        arena_fail(arena, UNSOUP_INVALID, PAGE_PLACE(NOWHERE), "invalid");
}

static unsoup_status check_output(void) {
    Arena arena = {0};
    unsoup_status status = arena_try(&arena, load_and_check, &arena);
    arena_free(&arena);
    return status;
}

static unsoup_status check_document(void) {
    static const char document[] = "<!DOCTYPE f [" DTD "]>" XML;
    return unsoup_check(document, strlen(document), NULL, NULL, NULL);
}

START_TEST(each_allocation_of_libxml2_may_fail) {
    xmlMemSetup(keep, allocate, reallocate, duplicate);
    xmlInitParser();
    int noticed = 0;
    do {
        allocations = 0;
        doomed++;
        unsoup_status status = _i ? check_output() : check_document();
        ck_assert_msg(status == UNSOUP_OK || status == UNSOUP_NO_MEMORY, "allocation %ld", doomed);
        noticed += status == UNSOUP_NO_MEMORY;
    } while (doomed <= allocations);
    ck_assert_int_gt(noticed, doomed / 2);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_allocation_of_libxml2_may_fail, 0, 2);
}
