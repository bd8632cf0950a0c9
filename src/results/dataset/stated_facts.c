#include "results/dataset/stated_facts.h"

#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { WORD_SIZE = 48 };

typedef struct {
    char text[WORD_SIZE];
} word;

/* Most words before "time" make it another time: CPU time, wall time. Few do so before "t". */
static const char before_time[] = "at simulation sim solution physical current output";
static const char before_other_t[] = "delta d step max min start end final stop cpu wall";
static const char other_units[] = "ms us ns ps msec usec \u00B5s \u03BCs milliseconds microseconds "
                                  "min h yr myr to";

void facts_add_time(stated_facts *facts, time_evidence evidence, double time) {
    if (isnan(time)) {
        return;
    }
    facts->time_count++;
    if (evidence > facts->evidence) {
        facts->evidence = evidence;
        facts->time = time;
        facts->times_differ = false;
    } else if (evidence == facts->evidence && time != facts->time) {
        facts->times_differ = true;
    }
}

double facts_time(const stated_facts *facts) {
    return facts->evidence != TIME_UNSTATED && !facts->times_differ ? facts->time : NAN;
}

time_evidence evidence_of_array(const char *name) {
    if (text_matches(name, "TimeValue")) {
        return TIME_VALUE;
    }
    return text_matches(name, "TIME") ? TIME_IN_DATA : TIME_UNSTATED;
}

void facts_add_values(stated_facts *facts, const char *values) {
    facts->holds_means |= text_starts(values, "cell means");
    facts->is_own |= facts->holds_means || text_starts(values, "points");
}

static word lower_word(const char *start, size_t length) {
    word result = {""};
    for (size_t i = 0; i < length && length < WORD_SIZE; i++) {
        result.text[i] = lower_case(start[i]);
    }
    return result;
}

/* Moves `*end` back over blanks and a word. Bytes beyond ASCII count as letters, for a delta. */
static word word_before(const char *text, const char **end) {
    const char *last = *end;
    while (last > text && is_blank(last[-1])) {
        last--;
    }

    const char *first = last;
    while (first > text &&
           (is_letter(first[-1]) || strchr("_-/*", first[-1]) || (signed char)first[-1] < 0)) {
        first--;
    }
    *end = first;
    return lower_word(first, (size_t)(last - first));
}

/* Whether the words before this equals sign name the solution's time. */
static bool names_time(const char *text, const char *equals, bool *opens_comment) {
    const char *start = equals;
    const word name = word_before(text, &start);
    const bool is_t = strcmp(name.text, "t") == 0 && *start == 't';
    *opens_comment = start == text;

    const word before = word_before(text, &start);
    if (is_t) {
        return !text_among(before.text, before_other_t) && (signed char)*before.text >= 0;
    }
    return strcmp(name.text, "time") == 0 &&
           (!*before.text || text_among(before.text, before_time));
}

/* The number in "0.2 s,", "0.2s" or "0.2,n=100". NaN if there is none, or it has another unit. */
static double read_time(const char *text) {
    size_t length = strspn(text, "0123456789.,+-/eEdD");
    while (length > 0 && strchr(".,", text[length - 1])) {
        length--;
    }
    const numeral number = numeral_read(lower_word(text, length).text);

    const char *rest = skip_blanks(text + length);
    const char *unit_start = rest + (*rest == '[' || *rest == '(');
    const word unit = lower_word(unit_start, strcspn(unit_start, " \t,;.)]\"="));
    const bool is_whole = rest > text + length || !*rest || strchr(",;.)]\"", *rest) ||
                          text_among(unit.text, "s sec");
    const bool is_product = *rest == '*' || strcmp(unit.text, "x") == 0;

    const bool is_plain = number.kind == NUMERAL_FINITE && number.value >= 0 && is_whole &&
                          !is_product && !(number.maybe_grouped && number.mark == ',');
    return is_plain && !text_among(unit.text, other_units) ? number.value : NAN;
}

void facts_add_comment(stated_facts *facts, const char *text) {
    static const char values_label[] = "values = ";
    text = skip_blanks(text);
    facts->is_athena |= text_starts(text, "Athena++ data");
    if (facts->header && facts->header->count < MOST_HEADER_LINES && strstr(text, " = ")) {
        notes_add(facts->header, NOTE_REMARK, "%s", text);
    }
    if (text_starts(text, values_label)) {
        facts_add_values(facts, text + strlen(values_label));
    }

    const bool is_about_start = text_contains(text, "initial");
    for (const char *equals = text; (equals = strchr(equals, '=')); equals++) {
        bool opens_comment = false;
        const double time =
            names_time(text, equals, &opens_comment) ? read_time(skip_blanks(equals + 1)) : NAN;
        if (!(is_about_start && time == 0)) {
            facts_add_time(facts, opens_comment ? TIME_STATED : TIME_IN_PROSE, time);
        }
    }
}
