#include "problem/material_text.h"

#include "text/characters.h"
#include "text/number.h"

#include <string.h>

enum { KIND_NAME_SIZE = 104, NAME_WIDTH = 14 };

/* Leaves `*rest` after the colon. */
static rp_status find_kind(const char *text, rp_material_kind *kind, const char **rest,
                           rp_error *error) {
    choice rows[MATERIAL_KIND_COUNT];
    rp_material_kind named[MATERIAL_KIND_COUNT];
    choice_list kinds = CHOICE_LIST("material", rows);
    kinds.count = 0;
    for (rp_material_kind each = 0; (int)each < MATERIAL_KIND_COUNT; each++) {
        if (MATERIAL_KINDS[each]->summary) {
            named[kinds.count] = each;
            rows[kinds.count++] = (choice){MATERIAL_KINDS[each]->name};
        }
    }

    char name[KIND_NAME_SIZE];
    const size_t length = strcspn(text, ":");
    snprintf(name, sizeof name, "%.*s", (int)lesser(length, KIND_NAME_SIZE), text);
    text_simplify(name);
    *rest = text + length + (text[length] == ':');
    if (strchr(name, '=')) {
        return FAIL(error, RP_INVALID,
                    "expected KIND:KEY=VALUE,..., such as ideal:gamma=1.4, but found '%.*s'",
                    SHOWN(text));
    }

    size_t index = 0;
    TRY(choice_find(&kinds, text_trim(name), &index, error));
    *kind = named[index];
    return RP_OK;
}

static rp_status parse_parameters(const char *text, rp_material *material, rp_error *error) {
    const material_kind *kind = kind_of(material);
    choice rows[RP_MAX_PARAMETERS];
    const choice_list keys = {"key", rows, key_count(kind), sizeof rows[0]};
    for (size_t i = 0; i < keys.count; i++) {
        rows[i] = (choice){kind->keys[i].name};
    }
    TRY_AT(named_numbers_parse(text, &keys, material->parameters, error), error,
           "%s: ", kind->name);

    char missing[RP_MESSAGE_SIZE / 4] = "";
    int count = 0;
    for (size_t i = 0; i < keys.count; i++) {
        if (isnan(material->parameters[i]) && kind->keys[i].optional) {
            material->parameters[i] = kind->keys[i].usual;
        } else if (isnan(material->parameters[i])) {
            text_append(missing, sizeof missing, "%s%s", count++ ? ", " : "", kind->keys[i].name);
        }
    }
    if (count > 0) {
        return FAIL(error, RP_INVALID, "%s: the key%s %s %s missing", kind->name,
                    count > 1 ? "s" : "", missing, count > 1 ? "are" : "is");
    }
    return validate_material(material, error);
}

rp_status material_parse(const char *text, bool may_load, stated_material *stated,
                         rp_error *error) {
    const char *path;
    *stated = (stated_material){0};
    TRY(find_kind(text, &stated->material.kind, &path, error));
    if (!is_callback(&stated->material)) {
        return parse_parameters(path, &stated->material, error);
    }

    if (!may_load) {
        return FAIL(error, RP_INVALID,
                    "only a flag may name a plugin, such as --eos plugin:./mine.so; a problem file "
                    "or a batch row never loads code");
    }
    if (!*path || strlen(path) >= sizeof stated->plugin) {
        return FAIL(error, RP_INVALID,
                    "a plugin is written plugin:FILE.so, with a name of 1 to %zu bytes",
                    sizeof stated->plugin - 1);
    }
    snprintf(stated->plugin, sizeof stated->plugin, "%s", path);
    return material_plugin_load(path, &stated->material, error);
}

void material_format(const stated_material *stated, char text[MATERIAL_TEXT_SIZE]) {
    const material_kind *kind = kind_of(&stated->material);
    const bool unnamed = is_callback(&stated->material) && !*stated->plugin;
    snprintf(text, MATERIAL_TEXT_SIZE, "%s:%s", kind->name,
             unnamed ? "(callback)" : stated->plugin);
    for (size_t i = 0; i < key_count(kind); i++) {
        char number[NUMBER_TEXT_SIZE + 1];
        number[format_number(stated->material.parameters[i], number)] = '\0';
        text_append(text, MATERIAL_TEXT_SIZE, "%s%s=%s", i ? "," : "", kind->keys[i].name, number);
    }
}

void write_material_kinds(FILE *stream) {
    for (size_t i = 0; i < MATERIAL_KIND_COUNT; i++) {
        const material_kind *kind = MATERIAL_KINDS[i];
        if (!kind->summary) {
            continue;
        }
        fprintf(stream, "    %-*s %s: %s", NAME_WIDTH, kind->name, kind->summary,
                key_count(kind) == 0 ? "written plugin:FILE.so" : "");
        for (const material_key *key = kind->keys; key->name; key++) {
            fprintf(stream, "%s%s", key == kind->keys ? "" : ", ", key->name);
            if (key->optional) {
                fprintf(stream, " (%g)", key->usual);
            }
        }
        fputc('\n', stream);
    }
}
