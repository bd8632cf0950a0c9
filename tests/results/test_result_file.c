
#include "exact/solve.h"
#include "results/naming/read_request.h"
#include "results/reduction/reduction.h"
#include "support/decoded.h"
#include "support/scratch.h"

/* Every good file below holds these two rows. With gamma = 1.5, e is 6 and 2, and E is 21 and 10.
 */
static const double positions[] = {0.25, 0.75};
static const rp_state states[] = {{2, 3, 6}, {4, -1, 4}};

#define PRIMITIVE "0.25 2 3 6\n0.75 4 -1 4\n"
#define CONSERVED "0.25 2 6 21\n0.75 4 -4 10\n"
#define INTERNAL "0.25 2 3 6\n0.75 4 -1 2\n"
#define CLAWPACK "1 grid_number\n1 AMR_level\n2 mx\n0.0E+00 xlow\n0.5D+00 dx\n\n2 6 21\n"

/* The last reading, which the next one frees. */
static read_request request;
static result_file results;
static reduced_run reduced;
static rp_error error;
static struct {
    size_t count, note_count;
    double *x, **values, time;
    bool has_time, holds_means;
    char description[RP_MESSAGE_SIZE];
    const note *notes;
} file;

/* A contact at rest at 0.5, between two gases. */
static rp_status read_path(const char *path, const char *columns, rp_gas right_gas) {
    result_file_free(&results);
    reduced_run_free(&reduced);
    column_map_free(&request.columns);
    request.time = NAN;
    TRY(column_map_parse(columns, MODEL_GAS, &request.columns, &error));
    TRY(result_file_read(path, &request, &results, &error));

    rp_problem problem = rp_problem_defaults();
    problem.left = problem.right = (rp_state){1, 0, 1};
    problem.left_gas.gamma = 1.5;
    problem.right_gas = right_gas;
    problem.x0 = 0.5;
    reference exact = {.time = 1};
    assert_int_equal(solve_default(INNER_PROBLEM(problem), &exact.solution, &error), RP_OK);

    const block_list run = {1, &results.blocks};
    const reduction_request how = {&(problem_spec){.domain = {0, 1}}, &exact,
                                   .window = {-INFINITY, INFINITY}, .kind = RP_ERROR_POINT};
    TRY(reduce_run(run, &how, &reduced, &error));
    describe_run(&results, 1, run, &reduced, file.description);
    file.count = reduced.count;
    file.x = reduced.profiles[0].x;
    file.values = reduced.profiles[0].values;
    file.time = results.time;
    file.has_time = !isnan(results.time);
    file.holds_means = results.blocks->facts.holds_means;
    file.notes = results.notes.items;
    file.note_count = results.notes.count;
    return reduced.has_failed ? FAIL(&error, RP_RUN_FAILED, "%s", reduced.failure.message) : RP_OK;
}

static rp_status read_with(const char *text, const char *columns, rp_gas right_gas) {
    const scratch input = scratch_text(text);
    const rp_status status = read_path(input.path, columns, right_gas);
    scratch_remove(&input);
    return status;
}

static rp_status read_text(const char *text, const char *columns) {
    return read_with(text, columns, (rp_gas){1.5, 0});
}

static void assert_rows(rp_status status) {
    if (status != RP_OK) {
        fail_msg("%s", error.message);
    }
    assert_int_equal(file.count, 2);
    assert_memory_equal(file.x, positions, sizeof positions);
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        const rp_state state = {file.values[0][i], file.values[1][i], file.values[2][i]};
        assert_state_close(state, states[i], 1e-15);
    }
}

TEST(reads_plain_tables) {
    static const char *const tables[] = {
        "# x rho u p\n" PRIMITIVE,
        "#1:x 2:rho 3:u 4:p\n" PRIMITIVE,
        "% Columns: x, rho, v, p\n" PRIMITIVE,
        ("Sod\nx (m) Density (kg/m3) Velocity [m s^-1] Static Pressure\n\n" PRIMITIVE),
        "x rho u p\nm kg/m3 m/s Pa\n0.75 4 -1 4\n0.25 2 3 6",
        ",P,V,U,rho_exact,RHO,X,T,\n0,6,0,3,9,2,0.25,300,\n1,4,0,-1,9,4,0.75,300,\n",
        "x;Points:0;rho;u;p;e\n0,25;0,25;2;3;6;NaN\n0,75;0,75;4;-1;4;?\n",
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        assert_rows(read_text(tables[i], NULL));
        assert_false(file.has_time || file.holds_means || file.note_count > 0);
    }
    assert_string_equal(file.description, "table, 2 rows, no time stated; x = 'x', rho = 'rho', "
                                          "u = 'u', p = 'p'; ignored: 'Points:0', 'e'");
}

TEST(reads_layouts_that_state_the_time) {
    static const char *const layouts[] = {
        ("# time = 0.2\n# values = points\n# x rho u e\n" INTERNAL),
        "t,x,rho,u,p\n0.2,0.25,2,3,6\n0.2,0.75,4,-1,4\n",
        ("# Athena++ data at time=2.000000e-01  cycle=9  variables=cons\n"
         "# i x1v dens Etot mom1 mom2\n0002 0.25 2 21 6 0\n0003 0.75 4 10 -4 0\n"),
        ("TITLE = \"a\"\nVARIABLES = \"X\", \"Mass Density\"\n\"U\" \"P\"\nZONE T=\"J=5\", I=2, "
         "J=1\n"
         " SOLUTIONTIME=0.2 DATAPACKING=POINT\n" PRIMITIVE),
        ("{\"problem\": {\"time\": 0.2}, \"values\": \"cell means\", \"columns\": [\"x\", \"p\", "
         "\"u\", \"e\"], \"rows\": [[0.25, 6, 3, 6], [0.75, 4, -1, 2]]}"),
    };
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        assert_rows(read_text(layouts[i], NULL));
        assert_true(file.has_time);
        assert_near(file.time, 0.2, 0);
    }
    assert_true(file.holds_means);
}

TEST(takes_the_last_snapshot) {
    static const char *const layouts[] = {
        ("# t = 0.1\nx rho u p\n0.25 1 1 1\n0.75 1 1 1\n# t = 0.2\n" PRIMITIVE),
        ("t = 0.1\nx rho u p\n0.26 1 1 1\n0.74 1 1 1\n\nt = 0.2\nx rho u p\n" PRIMITIVE),
        ("x rho u p\n0.25 1 1 1\n0.75 1 1 1\n\n# time = 0.2\n" PRIMITIVE),
        "t x rho u p\n0 0.25 1 1 1\n0 0.75 1 1 1\n0.2 0.25 2 3 6\n0.2 0.75 4 -1 4\n",
        "t x rho u p\n0 0.25 1 1 1\n0.2 0.25 2 3 6\n0 0.75 1 1 1\n0.2 0.75 4 -1 4\n",
        ("VARIABLES = x rho u p\nZONE T=\"t=0.1\"\n0.25 1 1 1\n0.75 1 1 1\nZONE "
         "T=\"t=0.2\"\n" PRIMITIVE),
        ("{\"t\": [0, 0.1, 0.2], \"x\": [0.25, 0.75], \"rho\": [[0, 0], [1, 1], [2, 4]], \"u\": "
         "[3, "
         "-1], \"p\": [6, 4]}"),
    };
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        assert_rows(read_text(layouts[i], NULL));
        assert_near(file.time, 0.2, 0);
        assert_contains(file.description, "the last of");
    }
}

TEST(reads_other_arrangements) {
    static const char *const layouts[] = {
        "x rho u p\n0.25 2 3 6\n\n0.75 4 -1 4\n",
        "x Y rho v p t\n0.25 1 2 3 6 300\n0.75 0 4 -1 4 400\n",
        "x element_density U_0 U_1 cellPressure\n0.25 2 3 9 6\n0.75 4 -1 9 4\n",
        "x rho vel_0 vel_1 p\n0.25 2 3 9 6\n0.75 4 -1 9 4\n",
        ("y rho u p\n" PRIMITIVE),
        "x,0.25,0.75\n\"Density (kg/m3)\",2,4\nu,3,-1\np,6,4\n",
        "sep=;\nx;0,25;0,75\n;;\n\"rho\";\"2\";\"4\"\nu;3;-1\np;6;4\n",
        "{\"x\": [\"0.25\", \"0.75\"], \"rho\": [\"2\", 4], \"u\": [3, -1], \"p\": [6, 4]}",
        ",0,1\nx,0.25,0.75\nrho,2,4\nu,3,-1\np,6,4\n",
        "VARIABLES = x rho u p\nZONE I=2 F=BLOCK\n0.25, 0.75 2\n4 3 -1 1*6 4\n",
        "VARIABLES = x rho u p\nZONE I=2\n0.25 2\n3 6\n0.75 4\n-1 4\n",
        "VARIABLES = x rho u p\nZONE I=3 VARLOCATION=([2-3,4]=CELLCENTERED)\n0 .5 1 2 4 3 -1 6 4\n",
        ("VARIABLES = x rho u p\nZONE N=3 E=2 "
         "ZONETYPE=FELINESEG\nVARLOCATION=([2-4]=CELLCENTERED)\n0 .5 1 4 2 -1 3 4 6\n2 3\n1 2\n"),
        "{\"x\": [0, 0.5, 1], \"rho\": [2, 4], \"u\": [3, -1], \"p\": [6, 4], \"note\": \"NaN\"}",
    };
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        assert_rows(read_text(layouts[i], NULL));
    }
    assert_int_equal(
        read_text("{\"x\": [0, 1], \"rho\": [1, 1], \"u\": [1, 1], \"E\": [3, 3]}", "-=E"), RP_OK);
    assert_rows(read_text("0.25 0.75\n2 4\n3 -1\n6 4\n", "x,rho,u,p"));
    assert_int_equal(read_text("{\"x\": [0, 1], \"rho\": [NaN, -Infinity]}", NULL), RP_RUN_FAILED);
}

TEST(reads_clawpack_with_its_time) {
    assert_rows(read_text(CLAWPACK "4 -4 10\n", NULL));
    assert_contains(file.notes[0].text, "fort.t");

    char folder[] = P_tmpdir "/rpkit-test-XXXXXX";
    scratch data, time;
    assert_non_null(mkdtemp(folder));
    snprintf(data.path, sizeof data.path, "%s/fort.q0003", folder);
    snprintf(time.path, sizeof time.path, "%s/fort.t0003", folder);
    write_file(data.path, CLAWPACK "4 -4 10\n", strlen(CLAWPACK "4 -4 10\n"));
    write_file(time.path, "0.36E+00 time\n", strlen("0.36E+00 time\n"));

    assert_rows(read_path(data.path, NULL, (rp_gas){1.5, 0}));
    assert_near(file.time, 0.36, 0);
    scratch_remove(&data);
    scratch_remove(&time);
    assert_int_equal(rmdir(folder), 0);
}

TEST(settles_the_energy_or_leaves_it_out) {
    assert_rows(read_text("x rho rho*u E\n" CONSERVED, NULL));
    assert_contains(file.notes[0].text, "'E' is taken for the total energy per volume");
    assert_rows(read_text("x density velocity e\n" INTERNAL, NULL));
    assert_rows(read_text(
        "# Athena++ data at time=1\n# x1v dens velx eint\n0.25 2 3 12\n0.75 4 -1 8\n", NULL));
    assert_rows(read_text("x,rho,momentum,e\n0.25,2,6,6\n0.75,4,-4,2\n", NULL));
    assert_rows(read_text("x,rho,u,energy\n0.25,2,3,21\n0.75,4,-1,10\n", NULL));
    assert_rows(read_text("x rho rhou rhov rhoE\n0.25 2 6 2 22\n0.75 4 -4 -8 18\n", NULL));

    static const refusal left_out[] = {{"x rho u E\n" INTERNAL, "'E' is left out"},
                                       {"x rho u Internal Energy\n" INTERNAL, "is left out"},
                                       {"x rho rhou v rhoE\n0 1 1 1 9\n1 1 1 1 9\n", "cross flow"}};
    for (size_t i = 0; i < COUNT_OF(left_out); i++) {
        assert_int_equal(read_text(left_out[i].text, NULL), RP_OK);
        assert_null(file.values[RP_P]);
        assert_contains(file.notes[0].text, left_out[i].cause);
    }
}

TEST(uses_each_side_s_gas_and_keeps_vacuum) {
    assert_int_equal(read_with(CONSERVED "1 0 0 0\n", "x,rho,momentum,energy", (rp_gas){3, 2}),
                     RP_OK);
    assert_memory_equal(file.values[RP_P], ((double[]){6, 10, 0}), 3 * sizeof(double));
    assert_near(file.values[RP_U][2], 0, 0);
}

TEST(reads_a_subset_without_x) {
    assert_int_equal(read_text("i p\n1 6\n2 4\n", NULL), RP_OK);
    assert_memory_equal(file.x, positions, sizeof positions);
    assert_true(!file.values[RP_RHO] && !file.values[RP_U]);
    assert_near(file.values[RP_P][1], 4, 0);
}

TEST(asks_for_columns_and_obeys_them) {
    assert_int_equal(read_text("# density vs x, Sod\n" PRIMITIVE, NULL), RP_INVALID);
    assert_contains(error.message, "the first row is '0.25  2  3  6'");
    assert_true(results.needs_columns);
    const column_set *raw = &results.blocks->at[AT_POINTS];
    assert_int_equal(raw->width, 4);
    assert_int_equal(raw->count, 2);
    assert_near(raw->columns[2].values[1], -1, 0);

    assert_rows(read_text(PRIMITIVE, "p=4,x=1,rho=2,u=3"));
    assert_rows(read_text("x q u rho\n" PRIMITIVE, "rho=q,p=rho"));
    assert_int_equal(read_text("x rho u p\n" PRIMITIVE, "p=q"), RP_INVALID);
    assert_contains(error.message, "it has 'x', 'rho', 'u', 'p'");
    assert_rows(read_text("0.25 9 2 3 6\n0.75 9 4 -1 4\n", "x,-,rho,u,p"));
    assert_rows(read_text("p u rho x\n" INTERNAL, "x, rho, u, e"));
    assert_int_equal(read_text(PRIMITIVE, "x,rho,u"), RP_INVALID);
    assert_contains(error.message, "has 4 columns");
    assert_int_equal(read_text(PRIMITIVE, "x,rho,u,q"), RP_INVALID);
    assert_contains(error.message, "unknown name 'q'");
    assert_int_equal(read_text("0,1,2\n0.5,1,0\n", "x,rho,u"), RP_INVALID);
    assert_contains(error.message, "the columns' numbers");
}

TEST(reports_a_run_that_broke_down) {
    static const char *const cells[] = {"NaN",       "-Infinity", "*****", "1.#QNAN",
                                        "-nan(ind)", "1e999",     "0"};
    for (size_t i = 0; i < COUNT_OF(cells); i++) {
        char text[64];
        snprintf(text, sizeof text, "x rho mom\n0.75 1 1\n0.25 %s 1\n", cells[i]);
        assert_int_equal(read_text(text, NULL), RP_RUN_FAILED);
        assert_contains(error.message, ":3: ");
        assert_int_equal(file.count, 2);
        assert_near(reduced.h, 0.5, 0);
    }
}

TEST(refuses_what_it_could_misread) {
    static const refusal cases[] = {
        {"x rho u p\n" PRIMITIVE PRIMITIVE, ":4: x = 0.25 repeats line 2"},
        {"x rho u p\n" PRIMITIVE "1 1\n", ":4: expected 4 columns"},
        {"x,rho\n0,25,1,5\n", "decimal commas need semicolons"},
        {"x rho\n1 1.000e+00\n2 1.000e+00\n3 1.000e+00\n4 1.250",
         ":5: the file seems to be cut off"},
        {"x rho dens\n0 1 2\n", ":2: the columns 'rho' and 'dens'"},
        {"r rho u p\n" PRIMITIVE, "'r' could be the position"},
        {"i rho\n2 1\n1 1\n", "out of order"},
        {"# t = 1\nrho\n1\n# t = 1\n1\n", "a second snapshot may start at line 5"},
        {CLAWPACK, "1 of the 2 rows"},
        {CLAWPACK "4 -4 10\n2 grid_number\n", ":9: the file goes on"},
        {"1 grid\n1 level\n2 mx\n2 my\n0.0 xlow\n0.0 ylow\n", "2D or 3D"},
        {"VARIABLES = x, rho\nZONE I=2, F=BLOCK\n0 1\n1\n", ":4: the zone is cut off"},
        {"VARIABLES = x, rho\nZONE I=2, F=BLOCK\n0 1\n1 1 1\n", "more values"},
        {"VARIABLES = x, rho\nZONE I=2, J=2\n0 1\n", "1 of the 4 rows"},
        {"VARIABLES = x, rho\nZONE I=99999999 F=BLOCK\n99999999*1\n", "too many"},
        {"x rho\n0 1\n1 1\n1 2\n1 3\n2 1\n", ":5: x = 1 repeats line 4"},
        {"x rho\n0 1\n0 1\n1 2\n1 3\n", "repeats line"},
        {"x y rho\n0 0 1\n1 0 2\n0 1 1\n1 1 2\n0 0 1\n1 0 2\n0 1 1\n1 1 2\n",
         ":6: x = 0 repeats line 2"},
        {"VARIABLES = x, rho\nZONE T=run\n0 1\n1 1\nZONE T=Exact\n0 1\n1 1\n", "exact solution"},
        {"VARIABLES = x, rho\nZONE SOLUTIONTIME=1\n0 1\n1 1\nZONE SOLUTIONTIME=1\n0 1\n1 2\n",
         "cover each other"},
        {"{\"x\": [0, 1], \"rho\": [1, 1], \"u\": [1, 1], \"E\": [3, 3]}", "--columns energy=E"},
        {"x 0 1 2\nrho 1 2\n", ":2: this row has 2 values"},
        {"x,0,1,2\nrho,1,,2,3\n", ":2: a cell of this row is empty"},
        {"# vtk DataFile Version 3.0\n", "cut off"},
        {"{\"x\": [1], \"q\": [2]}", "from its arrays: 'x', 'q'"},
        {"{\"x\": [0, 1], \"y\": [0, 1], \"rho\": [[1, 1], [2, 2]]}", "several ways"},
        {"{\"x\": [0, 1], \"rho\": [1, 2, 3]}", "does not fit"},
        {"{\"x\": [0, 1, 2], \"y\": [0, 1], \"rho\": [[1, 2, 3], [1]]}", "ragged"},
        {"{\"columns\": [\"rho\"], \"rows\": [[1], [1, 2]]}", "row 2: expected"},
        {"{\"columns\": [\"rho\"],\n\"rows\": [[1", ":2: the JSON is damaged"},
        {"x rho\n", "no rows"},
        {"", "no rows"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(read_text(cases[i].text, NULL), RP_INVALID);
        assert_contains(error.message, cases[i].cause);
    }
}

RUN_TESTS(cmocka_unit_test(reads_plain_tables), cmocka_unit_test(reads_layouts_that_state_the_time),
          cmocka_unit_test(takes_the_last_snapshot), cmocka_unit_test(reads_other_arrangements),
          cmocka_unit_test(reads_clawpack_with_its_time),
          cmocka_unit_test(settles_the_energy_or_leaves_it_out),
          cmocka_unit_test(uses_each_side_s_gas_and_keeps_vacuum),
          cmocka_unit_test(reads_a_subset_without_x),
          cmocka_unit_test(asks_for_columns_and_obeys_them),
          cmocka_unit_test(reports_a_run_that_broke_down),
          cmocka_unit_test(refuses_what_it_could_misread))
