#include "plot/file_type.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define PNG_HEADER_SIZE 33

/* Every terminal has its own idea of a point. These give text of 10 pt, and lines of 0.5 pt. */
#define FONT "enhanced font 'Liberation Serif,10' "
#define PDF "pdfcairo " FONT "fontscale 0.75 linewidth 1 dashlength 4 rounded"
#define EPS "epscairo " FONT "fontscale 0.75 linewidth 1 dashlength 4 rounded"
#define PNG "pngcairo " FONT "fontscale 3.125 linewidth 2.083 dashlength 4 rounded"
#define SVG "svg " FONT "linewidth 0.5 dashlength 2 rounded background 'white'"
#define DUMB "dumb nofeed noenhanced"

static void deliver_as_is(FILE *stream, const text_builder *drawing) {
    fwrite(drawing->text, 1, drawing->length, stream);
}

/* gnuplot leaves out the resolution, without which a PNG has no printed size. */
static void deliver_png(FILE *stream, const text_builder *drawing) {
    /* A pHYs chunk for 300 dots per inch, which is 11811 per metre, with its checksum. */
    static const char resolution[] = "\0\0\0\x09pHYs\0\0\x2e\x23\0\0\x2e\x23\x01\x78\xa5\x3f\x76";
    const size_t header = drawing->length < PNG_HEADER_SIZE ? drawing->length : PNG_HEADER_SIZE;
    fwrite(drawing->text, 1, header, stream);
    fwrite(resolution, 1, sizeof resolution - 1, stream);
    fwrite(drawing->text + header, 1, drawing->length - header, stream);
}

/* Without the blanks that fill each line. */
static void deliver_text(FILE *stream, const text_builder *drawing) {
    for (const char *line = drawing->text; *line;) {
        const size_t length = strcspn(line, "\n");
        size_t kept = length;
        while (kept > 0 && isspace((unsigned char)line[kept - 1])) {
            kept--;
        }
        fprintf(stream, "%.*s\n", (int)kept, line);
        line += length + (line[length] == '\n');
    }
}

/* gnuplot gives the size without a unit, which means pixels. */
static void deliver_svg(FILE *stream, const text_builder *drawing) {
    const char *rest = drawing->text;
    const char *const attributes[] = {" width=\"", " height=\""};
    for (size_t i = 0; i < COUNT_OF(attributes); i++) {
        const char *found = strstr(rest, attributes[i]);
        if (found) {
            const char *number = found + strlen(attributes[i]);
            const char *end = number + strcspn(number, "\"");
            fprintf(stream, "%.*spt", (int)(end - rest), rest);
            rest = end;
        }
    }
    fputs(rest, stream);
}

/* The picture carries the macros that it needs, in a group that keeps them from the document. */
static void deliver_tikz(FILE *stream, const text_builder *drawing) {
    const char *last_line = "\\end{tikzpicture}";
    const char *end = strstr(drawing->text, last_line);
    fputs(template_text("tikz"), stream);
    fwrite(drawing->text, 1, (size_t)(end - drawing->text), stream);
    fprintf(stream, "%s%%\n\\endgroup%%\n", last_line);
}

/* A PNG has 300 pixels to the inch, and an SVG 72 points. */
static const file_type FILE_TYPES[] = {
    {".pdf", DIALECT_CAIRO, PDF, {1, 1}, 1, "%%EOF", deliver_as_is},
    {".eps", DIALECT_CAIRO, EPS, {1, 1}, 1, "%%EOF", deliver_as_is},
    {".png", DIALECT_CAIRO, PNG, {300, 300}, 4.167, "IEND", deliver_png},
    {".svg", DIALECT_SVG, SVG, {72, 72}, 0.8, "</svg>", deliver_svg},
    {".tex", DIALECT_TEX, "tikz", {1, 1}, 1, "\\end{tikzpicture}", deliver_tikz},
    {".gp", DIALECT_CAIRO, PDF, {1, 1}, 1, NULL, deliver_as_is},
    {"-", DIALECT_TERMINAL, DUMB, {1 / CELL_WIDTH, 1 / LINE_HEIGHT}, 1, " ", deliver_text},
};

rp_status file_type_of(const char *path, const file_type **type, rp_error *error) {
    const char *extension = strcmp(path, "-") == 0 ? path : strrchr(path, '.');
    for (size_t i = 0; extension && i < COUNT_OF(FILE_TYPES); i++) {
        if (strcasecmp(extension, FILE_TYPES[i].extension) == 0) {
            *type = &FILE_TYPES[i];
            return RP_OK;
        }
    }
    return FAIL(error, RP_INVALID,
                "cannot tell the type of the figure '%.500s': end its name in .pdf, .svg, .png, "
                ".eps, .tex or .gp, or give - for the terminal",
                path);
}

/* A script draws a PDF that is named after it, in characters that mean nothing to gnuplot. */
static void write_output_name(FILE *stream, const char *path) {
    const char *slash = strrchr(path, '/'), *extension = strrchr(path, '.');
    fputs("set output \"./", stream);
    for (const char *c = slash ? slash + 1 : path; c < extension; c++) {
        fputc(isalnum((unsigned char)*c) || strchr("-.", *c) ? *c : '_', stream);
    }
    fputs(".pdf\"\n", stream);
}

void write_terminal(FILE *stream, const file_type *type, const sheet *out) {
    const char *unit = type->per_inch[0] == 1 ? "in" : "";
    const int decimals = *unit ? 3 : 0;
    fprintf(stream,
            "# A figure by rpkit, for gnuplot 5.4 or later: the style, the data, then the panels.\n"
            "set encoding utf8\n"
            "set terminal %s size %.*f%s, %.*f%s\n",
            type->terminal, decimals, out->size.width * type->per_inch[0], unit, decimals,
            out->size.height * type->per_inch[1], unit);
    if (!type->ending) {
        write_output_name(stream, out->request->path);
    }
    fprintf(stream, "marker_scale = %g\nin_terminal = %d\n", type->marker_scale,
            type->language == DIALECT_TERMINAL);
}
