#include "report/summary.h"

#include <stdarg.h>
#include <stdio.h>

enum { COLUMNS = 80, TOP_CAUSES = 3, CAUSE_INDENT = 15 };

/* Text that is gathered before it is printed. What does not fit is cut. All zeros is empty. */
typedef struct {
    char text[1024];
    size_t length;
} Line;

static void add(Line *line, const char *format, ...) PRINTF_LIKE(2);

static void add(Line *line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line->text + line->length, sizeof line->text - line->length, format, arguments);
    va_end(arguments);
    line->length = strlen(line->text);
}

/* The cursor is at `indent`, where further lines start too. */
static void print_wrapped(const Line *line, size_t indent) {
    Slice rest = slice_of(line->text);
    size_t column = indent;
    for (Slice word; (word = slice_next_word(&rest)).length; column += word.length) {
        if (column > indent && column + 1 + word.length > COLUMNS) {
            fprintf(stderr, "\n%*s", (int)indent, "");
            column = indent;
        } else if (column > indent) {
            putc(' ', stderr);
            column++;
        }
        console_print_text(word);
    }
    putc('\n', stderr);
}

static void print_pages(const Totals *totals, double seconds) {
    static const char *const words[VALIDITY_COUNT] = {[NOT_CONVERTED] = "not converted",
                                                      [VALID] = "valid",
                                                      [INVALID] = "invalid",
                                                      [UNCHECKED] = "not checked"};
    Line line = {0};
    add(&line, "%zu page%s in %.2f s", totals->pages, plural(totals->pages), seconds);
    const char *separator = ":";
    for (size_t i = VALIDITY_COUNT; i-- > 0;) {
        if (totals->validities[i]) {
            add(&line, "%s %zu %s", separator, totals->validities[i], words[i]);
            separator = ",";
        }
    }
    if (totals->unwritten)
        add(&line, "; %zu not written", totals->unwritten);
    if (totals->mended)
        add(&line, "; %zu sheet%s mended", totals->mended, plural(totals->mended));
    if (totals->copied)
        add(&line, "; %zu other file%s copied", totals->copied, plural(totals->copied));
    add(&line, ".");
    print_wrapped(&line, 0);
}

static void print_events(const Totals *totals) {
    size_t repairs = tally_events(&totals->tally, UNSOUP_REPAIR);
    size_t losses = tally_events(&totals->tally, UNSOUP_LOSS);
    size_t errors = tally_events(&totals->tally, UNSOUP_ERROR);
    fprintf(stderr, "%zu repair%s, %zu loss%s", repairs, plural(repairs), losses,
            losses == 1 ? "" : "es");
    if (losses)
        fprintf(stderr, " in %zu page%s", totals->pages_with_losses,
                plural(totals->pages_with_losses));
    if (errors)
        fprintf(stderr, ", %zu error%s", errors, plural(errors));
    fputs(".\n", stderr);
}

/* Fills `top` with the rules that sent most pages to review; the rest of it stays NULL. */
static void rank_causes(const Tally *tally, const RuleCount *top[TOP_CAUSES]) {
    for (size_t i = 0; i < tally->rules.count; i++) {
        const RuleCount *rule = tally->rules.items[i];
        for (size_t rank = 0; rank < TOP_CAUSES && rule && rule->reviews; rank++) {
            const RuleCount *holder = top[rank];
            if (!holder || rule->reviews > holder->reviews) {
                top[rank] = rule;
                rule = holder;
            }
        }
    }
}

static void print_verdicts(const Totals *totals) {
    const size_t *verdicts = totals->verdicts;
    fprintf(stderr, "\nVerdicts: %zu same, %zu to review, %zu failed.\n", verdicts[VERDICT_SAME],
            verdicts[VERDICT_REVIEW], verdicts[VERDICT_FAILED]);
    const RuleCount *top[TOP_CAUSES] = {0};
    rank_causes(&totals->tally, top);
    for (size_t i = 0; i < TOP_CAUSES && top[i]; i++) {
        Line line = {0};
        add(&line, "%s [%s]", top[i]->reason, top[i]->name);
        fprintf(stderr, "%7zu page%-1s  ", top[i]->reviews, plural(top[i]->reviews));
        print_wrapped(&line, CAUSE_INDENT);
    }
    if (has_forecast(totals))
        fprintf(stderr, "--doctype any would keep %zu of the %zu to review.\n",
                totals->prospects[PROSPECT_KEPT], verdicts[VERDICT_REVIEW]);
}

/* Returns whether a shell would take the word as it is. */
static bool add_word(Line *command, const char *word) {
    add(command, " %s", word);
    const char *end = word;
    while (is_letter(*end) || is_digit(*end) || (*end && strchr("./_-+,:", *end)))
        end++;
    return *end == '\0' && end > word && *word != '-';
}

/* The run's own command, less its doctype. Returns false if that is not plain to write. */
static bool add_command(Line *command, const Request *request) {
    bool is_plain = true;
    add(command, PROGRAM_NAME);
    for (size_t i = 0; i < request->operand_count; i++)
        is_plain &= add_word(command, request->operands[i]);
    for (FlagId id = 0; id < FLAG_COUNT; id++) {
        if (!has_flag(request, id) || id == FLAG_DOCTYPE || id == FLAG_REPORT)
            continue;
        if (flags[id].letter)
            add(command, " -%c", flags[id].letter);
        else
            add(command, " %s", flags[id].name);
        if (flags[id].value)
            is_plain &= add_word(command, request->values[id]);
    }
    for (size_t i = 0; i < REPORT_FORMATS; i++) {
        if (request->reports[i]) {
            add(command, " %s", flags[FLAG_REPORT].name);
            is_plain &= add_word(command, request->reports[i]);
        }
    }
    return is_plain;
}

static void print_next_command(const Request *request, bool keeps_doctype, const char *addition) {
    Line line = {0};
    add(&line, "Next: ");
    bool is_plain = add_command(&line, request);
    if (keeps_doctype && has_flag(request, FLAG_DOCTYPE))
        add(&line, " --doctype %s", request->values[FLAG_DOCTYPE]);
    add(&line, " %s", addition);
    if (has_flag(request, FLAG_IN_PLACE))
        fprintf(stderr, "Next: put the .orig files back, and run this with %s\n", addition);
    else if (is_plain && line.length <= COLUMNS)
        fprintf(stderr, "%s\n", line.text);
    else
        fprintf(stderr, "Next: run this again with %s\n", addition);
}

static void print_advice(const Summary *summary) {
    const Request *request = summary->request;
    const Totals *totals = summary->totals;
    if (has_forecast(totals) && totals->prospects[PROSPECT_KEPT])
        print_next_command(request, false, "--doctype any");
    else if (totals->verdicts[VERDICT_REVIEW] && !has_flag(request, FLAG_REPORT))
        print_next_command(request, true, "--report report.html");
    if (summary->has_untold_events && !has_flag(request, FLAG_REPORT))
        fputs("To see every message, use -v, or --report FILE.html.\n", stderr);
    for (size_t i = 0; i < REPORT_FORMATS && summary->has_written_reports; i++) {
        if (request->reports[i]) {
            fputs("Report: ", stderr);
            console_print_text(slice_of(request->reports[i]));
            putc('\n', stderr);
        }
    }
}

void summary_print(const Summary *summary) {
    print_pages(summary->totals, summary->seconds);
    print_events(summary->totals);
    print_verdicts(summary->totals);
    print_advice(summary);
}
