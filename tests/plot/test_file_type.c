#include "drawing.h"

#include <fcntl.h>

#define TYPESET "pdflatex -halt-on-error -interaction=nonstopmode page.tex"

/* A word that only this kind of figure shows. */
static const char *const KIND_WORDS[] = {
    [FIGURE_PROFILE] = "exact",         [FIGURE_XT] = "rarefaction",
    [FIGURE_CURVES] = "choking point",  [FIGURE_MAP] = "Type3",
    [FIGURE_CONVERGENCE] = "order",     [FIGURE_ERROR] = "my-scheme",
    [FIGURE_HUGONIOT] = "Rayleigh line"};

static const char *const AWKWARD_TEXTS[] = {"<it's \"a\" `touch made` @b",
                                            "|touch made; 5% a_1^{2} $x$",
                                            "\\n \\101 \\ #1 &#x3c; ]]> ~0", "naïve Größe"};

/* With a profile and a series of this name, 5 by 4 inches. */
static void draw_kind(figure_kind kind, const char *path, const char *title, const char *label) {
    const reference exact = solved(choked_problem(), 3);
    double x[] = {-1, 1, 3}, values[] = {1.4, 0.5, 0.4}, truth[] = {1.5, 0.6, 0.3};
    const double h[] = {0.4, 0.2, 0.1};
    const plotted_run shown = run_of(label, 3, (plotted_values){3, x, values, truth});
    SCOPED(series_free) series errors = series_of(label, 3, h, (const double *[3]){h, h, h});

    figure_data data = data_of(&exact);
    data.profiles = &shown;
    data.series = &errors;
    data.run_count = 1;
    draw((figure_request){path, kind, title, {5, 4}}, &data);
}

static void draw_plain(size_t kind, const char *path) {
    draw_kind((figure_kind)kind, path, NULL, "my-scheme");
}

static const char *drawn_in_terminal(figure_kind kind, const char *title) {
    fflush(stdout);
    const int saved = dup(STDOUT_FILENO), file = creat("screen", S_IRWXU);
    dup2(file, STDOUT_FILENO);
    draw_kind(kind, "-", title, "my-scheme");
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    close(file);
    return text_of("screen");
}

static void write_page(const char *body) {
    FILE *file = fopen("page.tex", "w");
    assert_non_null(file);
    fprintf(file,
            "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n%s\n\\end{document}\n",
            body);
    fclose(file);
}

TEST(types_are_known_by_their_extension) {
    const char *const known[] = {"-", "a.pdf", "a.b.SVG", "a/.Png", "a.eps", "a.TeX", "a.gp"};
    const char *const unknown[] = {"", "pdf", "a.jpg", "a.pdf/b", "a.pdf "};
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        assert_int_equal(figure_check_path(known[i], NULL), RP_OK);
    }
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        rp_error error;
        assert_int_equal(figure_check_path(unknown[i], &error), RP_INVALID);
        assert_contains(error.message, ".pdf, .svg, .png, .eps, .tex or .gp");
    }
}

TEST(every_kind_as_pdf_and_as_script) {
    for (size_t kind = 0; kind < FIGURE_KINDS.count; kind++) {
        draw_plain(kind, "f.pdf");
        assert_contains(output_of("pdftotext f.pdf -"), KIND_WORDS[kind]);
        assert_contains(output_of("pdfinfo f.pdf"), "360 x 288 pts");

        draw_plain(kind, "g.gp");
        assert_string_equal(output_of("gnuplot -d g.gp 2>&1"), "");
        assert_contains(output_of("pdftotext g.pdf -"), KIND_WORDS[kind]);
    }
}

TEST(every_kind_as_svg_eps_and_png) {
    /* 1500 by 1200 pixels, and then 11811 of them to the metre. */
    const char pixels[] = "IHDR\0\0\x05\xdc\0\0\x04\xb0", resolution[] = "pHYs\0\0\x2e\x23";
    for (size_t kind = 0; kind < FIGURE_KINDS.count; kind++) {
        draw_plain(kind, "f.svg");
        assert_contains(text_of("f.svg"), KIND_WORDS[kind]);
        assert_contains(text_of("f.svg"), "width=\"360pt\" height=\"288pt\"");

        draw_plain(kind, "f.eps");
        assert_contains(text_of("f.eps"), "%%BoundingBox: 0 0 360 288");

        draw_plain(kind, "f.png");
        assert_memory_equal(text_of("f.png") + 12, pixels, sizeof pixels - 1);
        assert_memory_equal(text_of("f.png") + 37, resolution, sizeof resolution - 1);
    }
}

TEST(every_kind_in_the_terminal) {
    for (size_t kind = 0; kind < FIGURE_KINDS.count; kind++) {
        const char *screen = drawn_in_terminal((figure_kind)kind, NULL);
        assert_contains(screen, KIND_WORDS[kind]);
        assert_contains(screen, "+------");
    }
}

TEST(every_kind_compiles_with_tikz_alone) {
    for (size_t kind = 0; kind < FIGURE_KINDS.count; kind++) {
        draw_plain(kind, caption_of("f%zu.tex", kind).text);
    }
    write_page("\\foreach\\k in {0,...,6} {\\setbox0\\hbox{\\input{f\\k}}"
               "\\typeout{size \\k: \\the\\wd0, \\the\\ht0}\\box0\\newpage}");

    const char *log = output_of(TYPESET);
    for (size_t kind = 0; kind < FIGURE_KINDS.count; kind++) {
        const caption line = caption_of("size %zu: ", kind);
        assert_contains(log, line.text);
        char *rest = strstr(log, line.text) + strlen(line.text);
        assert_near(strtod(rest, &rest) / 72.27, 5, 0.01);
        assert_near(strtod(rest + strlen("pt,"), NULL) / 72.27, 4, 0.01);
    }

    const char *text = output_of("pdftotext page.pdf -");
    for (size_t kind = 0; kind < FIGURE_KINDS.count; kind++) {
        assert_contains(text, KIND_WORDS[kind]);
    }
    assert_contains(text, "ρ");
}

TEST(text_is_at_least_eight_points) {
    draw_plain(FIGURE_CONVERGENCE, "f.pdf");
    assert_string_equal(
        output_of("pdftohtml -xml -zoom 1 -stdout f.pdf | "
                  "sed -n 's/.*<fontspec.* size=\"\\([0-9]*\\)\".*/\\1/p' | sort -nu"),
        "8\n10\n");
}

TEST(titles_and_labels_stay_text) {
    setenv("LC_ALL", "C", 1);
    for (size_t i = 0; i < COUNT_OF(AWKWARD_TEXTS); i++) {
        const char *text = AWKWARD_TEXTS[i];
        draw_kind(FIGURE_PROFILE, "title.pdf", text, "plain");
        assert_contains(output_of("pdftotext -raw title.pdf -"), text);

        draw_kind(FIGURE_CONVERGENCE, "label.gp", NULL, text);
        assert_contains(output_of("gnuplot -d label.gp && pdftotext -raw label.pdf -"), text);

        draw_kind(FIGURE_ERROR, "f.svg", text, text);
        assert_contains(output_of("python3 -X utf8 -c 'import xml.etree.ElementTree as tree\n"
                                  "print(*tree.parse(\"f.svg\").getroot().itertext())'"),
                        text);

        assert_contains(drawn_in_terminal(FIGURE_XT, text), text);
    }
    unsetenv("LC_ALL");
    assert_int_not_equal(access("made", F_OK), 0);
}

TEST(titles_and_labels_stay_text_in_tex) {
    for (size_t i = 0; i < COUNT_OF(AWKWARD_TEXTS); i++) {
        draw_kind(FIGURE_PROFILE, caption_of("f%zu.tex", i).text, AWKWARD_TEXTS[i],
                  "\\end{tikzpicture}\n密\xff");
    }
    write_page("\\foreach\\k in {0,...,3} {\\input{f\\k}\\newpage}");
    output_of(TYPESET);

    const char *text = output_of("pdftotext -raw page.pdf -");
    assert_contains(text, "|touch made; 5%");
    assert_contains(text, "\\end{tikzpicture} [U+5BC6]?");
    assert_int_not_equal(access("made", F_OK), 0);
}

TEST(control_characters_and_bad_bytes_are_replaced) {
    draw_kind(FIGURE_PROFILE, "f.pdf", "one\n!touch made\r\xff\xc3 two", "plain");
    assert_contains(output_of("pdftotext -raw f.pdf -"), "one !touch made ?? two");
    assert_int_not_equal(access("made", F_OK), 0);
}

TEST(long_titles_wrap_and_long_labels_keep_their_end) {
    const caption label = caption_of("%0200d/mine.csv", 0);
    const caption title = caption_of("first %060d last", 0);
    draw_kind(FIGURE_PROFILE, "f.pdf", title.text, label.text);

    const char *text = output_of("pdftotext -raw f.pdf -");
    assert_contains(text, "first 000");
    assert_contains(text, "last\n");
    assert_contains(text, "...000");
    assert_contains(text, "000/mine.csv");
}

TEST(file_names_stay_names) {
    const char *const names[] = {"|touch made.svg", "<a 'b' \"c\"\n`touch made` 5%_é.SVG"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        draw_plain(FIGURE_XT, names[i]);
        assert_contains(text_of(names[i]), "</svg>");
    }

    draw_plain(FIGURE_XT, "|`touch made`\".gp");
    assert_contains(output_of("gnuplot -d ./*.gp && ls"), "__touch_made__.pdf");
    assert_int_not_equal(access("made", F_OK), 0);
}

RUN_TESTS(cmocka_unit_test(types_are_known_by_their_extension),
          IN_SCRATCH(every_kind_as_pdf_and_as_script), IN_SCRATCH(every_kind_as_svg_eps_and_png),
          IN_SCRATCH(every_kind_in_the_terminal), IN_SCRATCH(every_kind_compiles_with_tikz_alone),
          IN_SCRATCH(text_is_at_least_eight_points), IN_SCRATCH(titles_and_labels_stay_text),
          IN_SCRATCH(titles_and_labels_stay_text_in_tex),
          IN_SCRATCH(control_characters_and_bad_bytes_are_replaced),
          IN_SCRATCH(long_titles_wrap_and_long_labels_keep_their_end),
          IN_SCRATCH(file_names_stay_names))
