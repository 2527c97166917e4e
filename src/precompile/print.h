/* Prints compiled rules to standard output, as C initializers with a comma after each.
 *
 * They name no fields, so the compiler warns when a struct gains one that is not printed. */
#ifndef PRECOMPILE_PRINT_H
#define PRECOMPILE_PRINT_H

#include "rules/rules.h"

#include <stdio.h>

typedef void (*ItemPrinter)(const void *item);

/* values.c */
void print_string(const char *string);
void print_slice(const void *slice);
void print_name_set(const void *set);
void print_index(const void *number); /* A uint32_t. */

/* A pointer to a constant array of `type`, or NULL for no items. */
void print_items(const char *type, const void *items, size_t count, size_t size, ItemPrinter print);

#define PRINT_ARRAY(Type, items, count, print) print_items(#Type, items, count, sizeof(Type), print)

#define PRINT_VECTOR(Type, vector, print)                                   \
    (printf("{"), PRINT_ARRAY(Type, (vector).items, (vector).count, print), \
     printf("%zu, 0},\n", (vector).count))

/* rule.c: an object called "rule" and its rank. */
void define_rule(const Rule *rule);

/* book.c: a whole file that defines `symbol` as a Precompiled. */
void print_precompiled(const RuleBook *book, const char *symbol);

#endif
