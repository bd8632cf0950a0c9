#include "compare/runs/run_campaign.h"

#include "text/embedded.h"

#include <string.h>

static const struct {
    choice choice;
    bool is_hard;
} SUITE_ROWS[] = {
    {{"standard", "shock tubes that every sound code passes"}},
    {{"hard", "extreme data, which test robustness; sound codes can fail"}, true},
    {{"source", "the paper's point source, in each structure"}},
    {{"duct", "a jump in a duct's area"}},
    {{"water", "shallow water, on a flat bed and over a step"}},
};

const choice_list SUITES = CHOICE_LIST("suite", SUITE_ROWS);

static bool is_in_suite(const char *name, size_t suite) {
    const size_t length = strlen(SUITE_ROWS[suite].choice.name);
    return strncmp(name, SUITE_ROWS[suite].choice.name, length) == 0 && name[length] == '/';
}

size_t list_suite(size_t suite, const char *names[LARGEST_SUITE]) {
    size_t count = 0;
    for (size_t i = 0; i < SUITE_PROBLEMS.count && count < LARGEST_SUITE; i++) {
        if (is_in_suite(choice_at(&SUITE_PROBLEMS, i)->name, suite)) {
            names[count++] = choice_at(&SUITE_PROBLEMS, i)->name;
        }
    }
    return count;
}

void take_suite_facts(const char *name, judged_problem *problem) {
    size_t index;
    if (choice_find(&SUITE_PROBLEMS, name, &index, NULL) != RP_OK) {
        return;
    }
    problem->in_suite = choice_at(&SUITE_PROBLEMS, index);
    for (size_t suite = 0; suite < SUITES.count; suite++) {
        problem->is_hard |=
            SUITE_ROWS[suite].is_hard && is_in_suite(problem->in_suite->name, suite);
    }
}
