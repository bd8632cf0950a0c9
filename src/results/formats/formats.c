#include "results/formats/readers.h"

#include "results/formats/decoding/gzip.h"
#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/marks.h"

#include <string.h>

/* How a file is opened before a format's test, and so for its reader. */
typedef enum { BY_HEAD, BY_HDF5, BY_LINES } opening;

#ifdef HAVE_HDF5
#define WITH_HDF5(function) function
#else
#define WITH_HDF5(function) NULL
#define hdf5_open(input, error) RP_OK
#define hdf5_close(input) (void)(input)
#endif
#ifdef HAVE_EXPAT
#define WITH_EXPAT(function) function
#else
#define WITH_EXPAT(function) NULL
#endif
#ifdef HAVE_LIBZIP
#define WITH_LIBZIP(function) function
#else
#define WITH_LIBZIP(function) NULL
#endif

#ifdef HAVE_NETCDF
#define WITH_NETCDF(function) function
#else
#define WITH_NETCDF(function) NULL
#endif

#define IN_PARAVIEW "open it in ParaView, and save it as .vtu or .vtm"
#define IN_VISIT "open it in VisIt, and export it as VTK"

static bool is_anything(const result_input *input) {
    return input;
}

/* The first that recognises a file takes it. A user block can give HDF5 any head. */
static const struct format {
    const char *name;
    opening opened;
    format_test *recognise; /* NULL if only a missing library could tell */
    format_reader *read;    /* NULL if it is refused */
    const char *way_out;
} FORMATS[] = {
    {"OpenFOAM", BY_HEAD, openfoam_recognise, openfoam_read},
    {"AMReX plotfile", BY_HEAD, amrex_recognise, amrex_read},
    {"an output of RAMSES", BY_HEAD, is_ramses, NULL,
     "write a line of it as text, with amr2cell or yt"},
    {"a folder of no known kind", BY_HEAD, input_is_folder, NULL,
     "pass the files in it, or an OpenFOAM time that is still in its case"},
    {"a MATLAB file", BY_HEAD, is_matlab, NULL,
     "save the arrays as CSV with writetable, or with h5write"},
    {"netCDF", BY_HDF5, WITH_HDF5(is_netcdf_hdf5), WITH_NETCDF(netcdf_any_read),
     "build rpkit with libnetcdf-dev"},
    {"an output of FLASH", BY_HDF5, WITH_HDF5(is_flash_hdf5), NULL, IN_VISIT},
    {"an output of Enzo", BY_HDF5, WITH_HDF5(is_enzo_hdf5), NULL, IN_VISIT},
    {"a CGNS file", BY_HDF5, WITH_HDF5(is_cgns_hdf5), NULL, IN_PARAVIEW},
    {"a Silo file", BY_HDF5, WITH_HDF5(is_silo_hdf5), NULL, IN_VISIT},
    {"VTKHDF", BY_HDF5, WITH_HDF5(is_vtk_hdf5), WITH_HDF5(vtk_hdf_read)},
    {"pyro2 HDF5", BY_HDF5, WITH_HDF5(pyro2_recognise), WITH_HDF5(pyro2_read)},
    {"Cholla HDF5", BY_HDF5, WITH_HDF5(cholla_recognise), WITH_HDF5(cholla_read)},
    {"Athena++ HDF5", BY_HDF5, WITH_HDF5(athena_recognise), WITH_HDF5(athena_read),
     "build rpkit with libhdf5-dev"},
    {"SWIFT or Gadget HDF5", BY_HDF5, WITH_HDF5(gadget_recognise), WITH_HDF5(gadget_read),
     "build rpkit with libhdf5-dev"},
    {"HDF5", BY_HDF5, is_anything, WITH_HDF5(plain_hdf5_read), "build rpkit with libhdf5-dev"},
    {"legacy VTK", BY_HEAD, vtk_legacy_recognise, vtk_legacy_read},
    {"VTK XML", BY_HEAD, WITH_EXPAT(vtk_list_recognise), WITH_EXPAT(vtk_list_read),
     "build rpkit with libexpat1-dev"},
    {"VTK XML", BY_HEAD, is_vtk_xml, WITH_EXPAT(vtk_xml_read), "build rpkit with libexpat1-dev"},
    {"NumPy", BY_HEAD, npy_recognise, npy_read},
    {"NumPy's zip archive", BY_HEAD, is_zip, WITH_LIBZIP(npz_read), "build rpkit with libzip-dev"},
    {"XDMF", BY_HEAD, is_xdmf, WITH_EXPAT(xdmf_read), "build rpkit with libexpat1-dev"},
    {"netCDF", BY_HEAD, is_netcdf, WITH_NETCDF(netcdf_any_read), "build rpkit with libnetcdf-dev"},
    {"a CGNS file", BY_HEAD, is_cgns, NULL, IN_PARAVIEW},
    {"a Silo file", BY_HEAD, is_silo, NULL, IN_VISIT},
    {"a binary Tecplot file", BY_HEAD, is_binary_tecplot, NULL, "write it as ASCII (.dat)"},
    {"an output of Enzo", BY_HEAD, is_enzo, NULL, IN_VISIT},
    {"an EnSight file", BY_HEAD, is_ensight, NULL, IN_PARAVIEW},
    {"SU2's binary restart", BY_HEAD, is_su2_restart, NULL,
     "add RESTART_ASCII or PARAVIEW to OUTPUT_FILES, and pass the .csv or .vtu"},
    {"a part of an AMReX plotfile", BY_HEAD, is_amrex_part, NULL, "pass the whole folder"},
    {"PLUTO's raw output", BY_HEAD, is_pluto, NULL, "turn on the vtk or tab output in pluto.ini"},
    {"one file of an OpenFOAM case", BY_HEAD, is_openfoam_field, NULL, "pass its time folder"},
    {"VTK in UTF-16 or UTF-32", BY_LINES, is_wide_vtk, NULL, "save it as UTF-8"},
    {"HTML, or XML that is neither VTK's nor XDMF in UTF-8", BY_LINES, is_markup, NULL,
     "pass the data file itself"},
    {"a Git LFS pointer", BY_LINES, is_lfs_pointer, NULL, "fetch the file with git lfs pull"},
    {"JSON", BY_LINES, json_recognise, json_read},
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

static rp_status find_format(result_input *input, const struct format **found, rp_error *error) {
    const bool has_hdf5_mark = is_hdf5(input);
    for (const struct format *row = FORMATS;; row++) {
        if (row->opened == BY_HDF5 && !has_hdf5_mark) {
            continue;
        }
        if (row->opened == BY_HDF5) {
            TRY(input_as_bytes(input, error));
            TRY(hdf5_open(input, error));
        }
        TRY(row->opened == BY_LINES ? input_as_text(input, error) : RP_OK);
        if (row->recognise && row->recognise(input)) {
            *found = row;
            return RP_OK;
        }
    }
}

static rp_status read_input(result_input *input, rp_error *error) {
    const struct format *format = NULL;
    TRY(input_unpack(input, error));
    TRY(find_format(input, &format, error));
    if (!format->read) {
        return FAIL(error, RP_INVALID, "this is %s, which is not read; %s", format->name,
                    format->way_out);
    }
    input->format = format->name;
    TRY(format->opened == BY_HEAD && input->head_size > 0 ? input_as_bytes(input, error) : RP_OK);
    return format->read(input, error);
}

rp_status read_any_format(const char *path, result_file *results, const result_input *list,
                          rp_error *error) {
    result_input input;
    rp_status status = result_input_open(path, results, list, &input, error);
    input.read_piece = read_any_format;
    status = status == RP_OK ? read_input(&input, error) : status;

    /* The readers of text name the file themselves, with the line. */
    const size_t length = strnlen(input.name, RP_MESSAGE_SIZE / 4);
    const bool is_named = status != RP_OK && error &&
                          strncmp(error->message, input.name, length) == 0 &&
                          (input.name[length] || error->message[length] == ':');
    if (status != RP_OK && !is_named) {
        error_locate(error, input.name, 0);
    }
    hdf5_close(&input);
    result_input_close(&input);
    return status;
}
