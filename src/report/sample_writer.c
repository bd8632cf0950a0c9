#include "report/sample_writer.h"

#include "base/quoted.h"
#include "problem/problem_writer.h"
#include "text/escape.h"

#include <string.h>

static const char *const SEPARATORS[] = {
    [FORMAT_TEXT] = " ", [FORMAT_CSV] = ",", [FORMAT_JSON] = ", "};

static const char *values_name(const sample_layout *layout) {
    return layout->means ? "cell means" : "points";
}

static void begin_json(FILE *stream, const problem_spec *spec, const sample_layout *layout) {
    json_writer json = {stream};
    emit_open(&json, NULL, '{');
    spec_emit(&json, "problem", spec);
    emit_string(&json, "summary", layout->summary);
    emit_string(&json, "values", values_name(layout));

    emit_open(&json, "columns", '[');
    emit_string(&json, NULL, "x");
    for (size_t i = 0; i < layout->fields.count; i++) {
        emit_string(&json, NULL, name_of_field(layout->fields.ids[i]));
    }
    emit_close(&json, ']');
    emit_open(&json, "rows", '[');
}

static void begin_table(FILE *stream, const problem_spec *spec, const sample_layout *layout) {
    if (layout->format == FORMAT_TEXT) {
        print_escaped(stream, write_plain, "# rpkit %s: %s\n", rp_version(), layout->summary);
        spec_write_keys(stream, spec, "# ");
        fprintf(stream, "# values = %s\n# ", values_name(layout));
    }

    fputc('x', stream);
    for (size_t i = 0; i < layout->fields.count; i++) {
        fprintf(stream, "%s%s", SEPARATORS[layout->format], name_of_field(layout->fields.ids[i]));
    }
    fputc('\n', stream);
}

sample_writer samples_begin(FILE *stream, const problem_spec *spec, sample_layout layout) {
    (layout.format == FORMAT_JSON ? begin_json : begin_table)(stream, spec, &layout);
    return (sample_writer){.stream = stream, .layout = layout};
}

static rp_status format_tail(sample_writer *writer, double x, rp_error *error) {
    const sample_layout *layout = &writer->layout;
    char *end = writer->tail;
    for (size_t i = 0; i < layout->fields.count; i++) {
        const double value = field_value(layout->fields.ids[i], &writer->last);
        if (isnan(value) && writer->last.medium->has_material) {
            return FAIL(error, RP_INVALID, "the material gives no %s at x = %s",
                        name_of_field(layout->fields.ids[i]), QUOTED(x));
        }
        if (!isfinite(value)) {
            return FAIL(error, RP_OVERFLOW, "%s overflows at x = %s",
                        name_of_field(layout->fields.ids[i]), QUOTED(x));
        }
        end = stpcpy(end, SEPARATORS[layout->format]);
        end += format_number(value, end);
    }

    *end++ = layout->format == FORMAT_JSON ? ']' : '\n';
    writer->tail_length = (size_t)(end - writer->tail);
    return RP_OK;
}

static bool same_local_state(const local_state *a, const local_state *b) {
    return same_state(a->flow.state, b->flow.state) && a->flow.sound == b->flow.sound &&
           a->medium == b->medium && a->level == b->level && a->mean_energy == b->mean_energy;
}

rp_status samples_add(sample_writer *writer, double x, const local_state *local, rp_error *error) {
    if (writer->rows == 0 || !same_local_state(local, &writer->last)) {
        writer->last = *local;
        TRY(format_tail(writer, x, error));
    }

    char row[sizeof ",\n[" + NUMBER_TEXT_SIZE + sizeof writer->tail];
    char *end = row;
    if (writer->layout.format == FORMAT_JSON) {
        end = stpcpy(end, writer->rows ? ",\n[" : "\n[");
    }
    end += format_number(x, end);
    memcpy(end, writer->tail, writer->tail_length);
    fwrite(row, 1, (size_t)(end - row) + writer->tail_length, writer->stream);
    writer->rows++;
    return RP_OK;
}

void samples_end(sample_writer *writer) {
    if (writer->layout.format == FORMAT_JSON) {
        fputs("\n]}\n", writer->stream);
    }
}
