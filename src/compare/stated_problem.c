/* The problem that a saved profile states, against the one that it is compared with. */
#include "compare/advice.h"

#include "text/characters.h"

#include <string.h>

/* A key with a line counts as a file's, and so never loads a plugin. */
static bool read_header(const note_list *header, problem_spec *stated) {
    rp_error unused;
    *stated = spec_defaults();
    for (size_t i = 0; i < header->count * KEY_COUNT; i++) {
        const problem_key key = (problem_key)(i % KEY_COUNT);
        const char *line = header->items[i / KEY_COUNT].text, *name = KEY_ROWS[key].choice.name;
        if (text_starts(line, name) && text_starts(line + strlen(name), " = ")) {
            stated->line[key] = 1;
            if (key_store(stated, key, line + strlen(name) + 3, &unused) != RP_OK) {
                return false;
            }
        }
    }
    return stated->given[KEY_LEFT] && spec_validate(stated, &unused) == RP_OK;
}

/* To fewer digits than a header has, so that its rounding does not show. */
static void describe_key(const problem_spec *spec, problem_key key, char text[MATERIAL_TEXT_SIZE]) {
    double numbers[MOST_KEY_NUMBERS];
    const size_t count = is_water(&spec->problem) && key <= KEY_RIGHT ? 2 : KEY_ROWS[key].most;
    key_numbers(spec, key, numbers);
    *text = '\0';
    for (size_t i = 0; i < count; i++) {
        text_append(text, MATERIAL_TEXT_SIZE, "%s%.8g", i ? "," : "", numbers[i] + 0);
    }
    if (key == KEY_LEFT_EOS || key == KEY_RIGHT_EOS) {
        format_side_material(spec, key == KEY_LEFT_EOS ? RP_LEFT : RP_RIGHT, text);
    }
}

bool warn_of_other_problem(note_list *notes, const problem_spec *spec, const note_list *header) {
    static const problem_key keys[] = {KEY_LEFT,     KEY_RIGHT,     KEY_SOURCE, KEY_AREA,
                                       KEY_BED,      KEY_GRAVITY,   KEY_GAMMA,  KEY_PINF,
                                       KEY_LEFT_EOS, KEY_RIGHT_EOS, KEY_PULSE,  KEY_X0};
    problem_spec stated;
    if (!read_header(header, &stated)) {
        return false;
    }

    const bool has_eos = has_material(&spec->problem) || has_material(&stated.problem);
    const unsigned features =
        spec_features(spec) | spec_features(&stated) | (has_eos ? FEATURE_MATERIAL : 0);
    char own[MATERIAL_TEXT_SIZE], other[MATERIAL_TEXT_SIZE], list[RP_MESSAGE_SIZE / 2] = "";
    for (const problem_key *key = keys; key < keys + COUNT_OF(keys); key++) {
        const key_row *row = &KEY_ROWS[*key];
        describe_key(&stated, *key, own);
        describe_key(spec, *key, other);
        if (strcmp(own, other) != 0 && !(row->hidden_by & features) && (row->most || has_eos) &&
            (!row->is_of_water || is_water(&spec->problem))) {
            text_append(list, sizeof list, "%s--%s %s, not %s", *list ? "; " : "", row->choice.name,
                        own, other);
        }
    }
    if (*list) {
        notes_add(notes, NOTE_WARNING, "its header states another problem: %s", list);
    }
    return *list;
}
