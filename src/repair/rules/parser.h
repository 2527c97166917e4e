/* What the parts of the rules loader share. */
#ifndef RULES_PARSER_H
#define RULES_PARSER_H

#include "repair/rules/lexer.h"
#include "repair/rules/rules.h"

typedef struct {
    RuleBook *book;
    Lexer lexer;
    Pass pass;
    int include_depth;
    bool is_from_user;
    const Rule *row;       /* The row being read, or NULL. */
    const char *rule_name; /* The name of the last row. */
} Parser;

/* patterns.c: sets of names and of tokens. */
bool at_operand(const Parser *parser);
Name parse_name(Parser *parser, const char *expected);
Name parse_mention(Parser *parser, const char *expected); /* An element's or attribute's name. */
Name parse_state(Parser *parser);
NameSet parse_set_word(Parser *parser);
NameSet parse_set(Parser *parser);
NameSet parse_states(Parser *parser);
void parse_tokens(Parser *parser, NameSet tokens[TOKEN_KIND_COUNT]);

/* clauses.c: conditions and actions. */
bool is_verb(Slice word);
Slice parse_word_list(Parser *parser);
Clause parse_condition(Parser *parser);
Clause parse_action(Parser *parser, const Rule *rule);
/* The kinds of token that the rule's verbs leave out of the result, as bits. */
unsigned dropped_token_kinds(const Rule *rule);

#endif
