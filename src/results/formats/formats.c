/* The table of formats, which finds a file's reader. */
#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/decoding/pieces.h"
#include "results/formats/readers.h"
#include "text/file_guard.h"

#include <string.h>

static bool is_vtk_xml(const result_input *input) {
    return *head_text(input) == '<' && strstr(input->head, "<VTKFile");
}

static bool is_xdmf(const result_input *input) {
    return *head_text(input) == '<' && strstr(input->head, "<Xdmf");
}

static bool is_openfoam_field(const result_input *input) {
    return text_starts(head_text(input), "FoamFile") || text_starts(head_text(input), "/*------") ||
           (text_starts(head_text(input), "/*") && strstr(input->head, "FoamFile"));
}

/* Its files are output_00012/hydro_00012.out00001, and so on. */
static bool is_ramses(const result_input *input) {
    return input_is_folder(input)
               ? path_exists(input->path, "hydro_file_descriptor.txt") ||
                     path_exists(input->path, "namelist.txt")
               : path_ends(input, ".out00001") && memchr(input->head, 0, input->head_size);
}

static bool is_enzo(const result_input *input) {
    return text_starts(head_text(input), "InitialCycleNumber") ||
           text_starts(head_text(input), "Grid = 1\n");
}

static bool is_ensight(const result_input *input) {
    return HEAD_STARTS(input, "C Binary") ||
           (strstr(input->head, "FORMAT") && strstr(input->head, "type:") &&
            text_contains(input->head, " ensight"));
}

/* The integer 535532. */
static bool is_su2_restart(const result_input *input) {
    return HEAD_STARTS(input, "\xEC\x2B\x08\0");
}

static bool is_cgns(const result_input *input) {
    static const char mark[] = "ADF Database Version";
    return head_has(input, strlen("@(#)"), mark, strlen(mark));
}

/* Raw numbers have no mark. Text under such a name is still text. */
static bool is_pluto(const result_input *input) {
    bool is_binary = false;
    for (size_t i = 0; i < input->head_size; i++) {
        is_binary |= (unsigned char)input->head[i] < ' ' && !is_blank(input->head[i]);
    }
    return is_binary && (path_ends(input, ".dbl") || path_ends(input, ".flt"));
}

static bool text_opens(const result_input *input, const char *start) {
    return text_starts(skip_blanks(lines_ahead(&input->table->lines)), start);
}

static bool is_wide_vtk(const result_input *input) {
    return text_opens(input, "# vtk DataFile") || text_opens(input, "<VTKFile") ||
           (text_opens(input, "<?xml") && strstr(lines_ahead(&input->table->lines), "<VTKFile"));
}

static bool is_anything(const result_input *input) {
    return input;
}

/* The function, or NULL if the build lacks its library. */
#define WITH(library, function) (HAVE_##library ? (function) : NULL)

#define IN_PARAVIEW "open it in ParaView, and save it as .vtu or .vtm"
#define IN_VISIT "open it in VisIt, and export it as VTK"

/* How a file is opened before a format's test, and so for its reader. */
typedef enum { BY_HEAD, BY_HDF5, BY_LINES } opening;

enum { MOST_MARKS = 3 };

/* The first that recognises a file takes it. A user block can give HDF5 any head. */
static const struct format {
    const char *name;
    opening opened;
    format_test *recognise; /* NULL if a mark tells, or only a missing library could */
    format_reader *read;    /* NULL if it is refused */
    const char *way_out;
    const char *marks[MOST_MARKS]; /* first bytes, members of HDF5's root, or first words */
} FORMATS[] = {
    {"OpenFOAM", BY_HEAD, openfoam_recognise, openfoam_read},
    {"AMReX plotfile", BY_HEAD, amrex_recognise, amrex_read,
     .marks = {"HyperCLaw-V", "NavierStokes-V"}},
    {"an output of RAMSES", BY_HEAD, is_ramses, NULL,
     "write a line of it as text, with amr2cell or yt"},
    {"a folder of no known kind", BY_HEAD, input_is_folder, NULL,
     "pass the files in it, or an OpenFOAM time that is still in its case"},
    {"a MATLAB file", BY_HEAD, .marks = {"MATLAB 5.0 MAT-file", "MATLAB 7.3 MAT-file"},
     .way_out = "save the arrays as CSV with writetable, or with h5write"},
    {"netCDF", BY_HDF5, WITH(HDF5, netcdf_recognise), WITH(NETCDF, netcdf_any_read),
     "build rpkit with libnetcdf-dev"},
    {"an output of FLASH", BY_HDF5, WITH(HDF5, flash_recognise), NULL, IN_VISIT},
    {"an output of Enzo", BY_HDF5, WITH(HDF5, enzo_recognise), NULL, IN_VISIT},
    {"a CGNS file", BY_HDF5, .marks = {"CGNSLibraryVersion"}, .way_out = IN_PARAVIEW},
    {"a Silo file", BY_HDF5, .marks = {".silo", "_silolibinfo"}, .way_out = IN_VISIT},
    {"VTKHDF", BY_HDF5, .marks = {"VTKHDF"}, .read = WITH(HDF5, vtk_hdf_read)},
    {"pyro2 HDF5", BY_HDF5, WITH(HDF5, pyro2_recognise), WITH(HDF5, pyro2_read)},
    {"Cholla HDF5", BY_HDF5, WITH(HDF5, cholla_recognise), WITH(HDF5, cholla_read)},
    {"Athena++ HDF5", BY_HDF5, WITH(HDF5, athena_recognise), WITH(HDF5, athena_read)},
    {"SWIFT or Gadget HDF5", BY_HDF5, .marks = {"PartType0"}, .read = WITH(HDF5, gadget_read)},
    {"HDF5", BY_HDF5, is_anything, WITH(HDF5, plain_hdf5_read), "build rpkit with libhdf5-dev"},
    {"legacy VTK", BY_HEAD, vtk_legacy_recognise, vtk_legacy_read},
    {"VTK XML", BY_HEAD, is_vtk_xml, WITH(EXPAT, vtk_xml_read), "build rpkit with libexpat1-dev"},
    {"NumPy", BY_HEAD, .marks = {"\x93NUMPY"}, .read = npy_read},
    {"NumPy's zip archive", BY_HEAD, .marks = {"PK\3\4", "PK\5\6"}, .read = WITH(LIBZIP, npz_read),
     .way_out = "build rpkit with libzip-dev"},
    {"XDMF", BY_HEAD, is_xdmf, WITH(EXPAT, xdmf_read), "build rpkit with libexpat1-dev"},
    {"netCDF", BY_HEAD, .marks = {"CDF\1", "CDF\2", "CDF\5"}, .read = WITH(NETCDF, netcdf_any_read),
     .way_out = "build rpkit with libnetcdf-dev"},
    {"a CGNS file", BY_HEAD, is_cgns, NULL, IN_PARAVIEW},
    {"a Silo file", BY_HEAD, .marks = {"!<<PDB:"}, .way_out = IN_VISIT},
    {"a binary Tecplot file", BY_HEAD, .marks = {"#!TDV", "#!SZPLT"},
     .way_out = "write it as ASCII (.dat)"},
    {"an output of Enzo", BY_HEAD, is_enzo, NULL, IN_VISIT},
    {"an EnSight file", BY_HEAD, is_ensight, NULL, IN_PARAVIEW},
    {"SU2's binary restart", BY_HEAD, is_su2_restart, NULL,
     "add RESTART_ASCII or PARAVIEW to OUTPUT_FILES, and pass the .csv or .vtu"},
    {"a part of an AMReX plotfile", BY_HEAD, .marks = {"FAB (("},
     .way_out = "pass the whole folder"},
    {"PLUTO's raw output", BY_HEAD, is_pluto, NULL, "turn on the vtk or tab output in pluto.ini"},
    {"one file of an OpenFOAM case", BY_HEAD, is_openfoam_field, NULL, "pass its time folder"},
    {"VTK in UTF-16 or UTF-32", BY_LINES, is_wide_vtk, NULL, "save it as UTF-8"},
    {"HTML, or XML that is neither VTK's nor XDMF in UTF-8", BY_LINES,
     .marks = {"<?xml", "<!DOCTYPE", "<Xdmf"}, .way_out = "pass the data file itself"},
    {"a Git LFS pointer", BY_LINES, .marks = {"version https://git-lfs"},
     .way_out = "fetch the file with git lfs pull"},
    {"JSON", BY_LINES, .marks = {"{"}, .read = json_read},
    {"Clawpack", BY_LINES, clawpack_recognise, clawpack_read},
    {"Tecplot", BY_LINES, tecplot_recognise, tecplot_read},
    {"table with its variables in rows", BY_LINES, variable_rows_recognise, variable_rows_read},
    {"table", BY_LINES, is_anything, text_table_read},
};

/* The mark stands at the start, or after a user block of 512, 1024, 2048, ... bytes. */
static bool is_hdf5(const result_input *input) {
    static const char mark[] = "\x89HDF\r\n\x1A\n";
    enum { LENGTH = sizeof mark - 1, SMALLEST_USER_BLOCK = 512 };
    for (size_t at = 0; at + LENGTH <= input->size || at + LENGTH <= input->head_size;
         at = at ? 2 * at : SMALLEST_USER_BLOCK) {
        char bytes[LENGTH];
        if (at < input->head_size ? head_has(input, at, mark, LENGTH)
                                  : input_read_at(input, at, bytes, LENGTH, NULL) == RP_OK &&
                                        memcmp(bytes, mark, LENGTH) == 0) {
            return true;
        }
    }
    return false;
}

static bool has_mark(const result_input *input, opening opened, const char *mark) {
    if (opened == BY_HDF5) {
        return HAVE_HDF5 && hdf5_has(input, mark);
    }
    return opened == BY_LINES ? text_opens(input, mark) : head_has(input, 0, mark, strlen(mark));
}

static bool is_format(const result_input *input, const struct format *format) {
    for (size_t i = 0; i < MOST_MARKS && format->marks[i]; i++) {
        if (has_mark(input, format->opened, format->marks[i])) {
            return true;
        }
    }
    return format->recognise && format->recognise(input);
}

static rp_status read_as(result_input *input, const struct format *format, rp_error *error) {
    if (!format->read) {
        return FAIL(error, RP_INVALID, "this is %s, which is not read; %s", format->name,
                    format->way_out);
    }
    input->format = format->name;
    input->read_piece = read_any_format;
    TRY(format->opened == BY_HEAD && input->head_size > 0 ? input_as_bytes(input, error) : RP_OK);
    return format->read(input, error);
}

static rp_status read_file(const char *path, result_file *results, const result_input *list,
                           rp_error *error) {
    SCOPED(result_input_close) result_input input = {0};
    TRY(result_input_open(path, results, list, &input, error));
    const bool has_hdf5_mark = is_hdf5(&input);
    for (const struct format *row = FORMATS;; row++) {
        if (row->opened == BY_HDF5 && !has_hdf5_mark) {
            continue;
        }
        TRY(HAVE_HDF5 && row->opened == BY_HDF5 ? hdf5_open(&input, error) : RP_OK);
        TRY(row->opened == BY_LINES ? input_as_text(&input, error) : RP_OK);
        if (is_format(&input, row)) {
            return read_as(&input, row, error);
        }
    }
}

rp_status read_any_format(const char *path, result_file *results, const result_input *list,
                          rp_error *error) {
    const rp_status status = read_file(path, results, list, error);

    /* The readers of text name the file themselves, with the line. */
    const char *name = input_name(path);
    const size_t length = strnlen(name, RP_MESSAGE_SIZE / 4);
    if (status != RP_OK && error &&
        !(strncmp(error->message, name, length) == 0 &&
          (name[length] || error->message[length] == ':'))) {
        error_locate(error, name, 0);
    }
    return status;
}
