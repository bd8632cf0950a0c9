#include "results/formats/marks.h"

#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/decoding/pieces.h"
#include "text/characters.h"

#include <string.h>

bool is_vtk_xml(const result_input *input) {
    return *head_text(input) == '<' && strstr(input->head, "<VTKFile");
}

bool is_xdmf(const result_input *input) {
    return *head_text(input) == '<' && strstr(input->head, "<Xdmf");
}

bool is_zip(const result_input *input) {
    return HEAD_STARTS(input, "PK\3\4") || HEAD_STARTS(input, "PK\5\6");
}

bool is_openfoam_field(const result_input *input) {
    return text_starts(head_text(input), "FoamFile") || text_starts(head_text(input), "/*------") ||
           (text_starts(head_text(input), "/*") && strstr(input->head, "FoamFile"));
}

bool is_amrex_part(const result_input *input) {
    return HEAD_STARTS(input, "FAB ((");
}

/* Its files are output_00012/hydro_00012.out00001, and so on. */
bool is_ramses(const result_input *input) {
    return input_is_folder(input)
               ? path_exists(input->path, "hydro_file_descriptor.txt") ||
                     path_exists(input->path, "namelist.txt")
               : path_ends(input, ".out00001") && memchr(input->head, 0, input->head_size);
}

bool is_enzo(const result_input *input) {
    return text_starts(head_text(input), "InitialCycleNumber") ||
           text_starts(head_text(input), "Grid = 1\n");
}

bool is_ensight(const result_input *input) {
    return HEAD_STARTS(input, "C Binary") ||
           (strstr(input->head, "FORMAT") && strstr(input->head, "type:") &&
            text_contains(input->head, " ensight"));
}

/* The integer 535532. */
bool is_su2_restart(const result_input *input) {
    return HEAD_STARTS(input, "\xEC\x2B\x08\0");
}

bool is_matlab(const result_input *input) {
    return HEAD_STARTS(input, "MATLAB 5.0 MAT-file") || HEAD_STARTS(input, "MATLAB 7.3 MAT-file");
}

bool is_netcdf(const result_input *input) {
    return HEAD_STARTS(input, "CDF\1") || HEAD_STARTS(input, "CDF\2") ||
           HEAD_STARTS(input, "CDF\5");
}

bool is_cgns(const result_input *input) {
    static const char mark[] = "ADF Database Version";
    return head_has(input, strlen("@(#)"), mark, strlen(mark));
}

bool is_silo(const result_input *input) {
    return HEAD_STARTS(input, "!<<PDB:");
}

bool is_binary_tecplot(const result_input *input) {
    return HEAD_STARTS(input, "#!TDV") || HEAD_STARTS(input, "#!SZPLT");
}

/* Raw numbers have no mark. Text under such a name is still text. */
bool is_pluto(const result_input *input) {
    bool is_binary = false;
    for (size_t i = 0; i < input->head_size; i++) {
        is_binary |= (unsigned char)input->head[i] < ' ' && !is_blank(input->head[i]);
    }
    return is_binary && (path_ends(input, ".dbl") || path_ends(input, ".flt"));
}

#ifdef HAVE_HDF5
bool is_netcdf_hdf5(const result_input *input) {
    return hdf5_has_attribute(input, "/", "floating_point_word_size") ||
           hdf5_has(input, "connect1") || hdf5_has_attribute(input, "/", "_NCProperties");
}

bool is_flash_hdf5(const result_input *input) {
    return hdf5_has(input, "unknown names") && hdf5_has(input, "bounding box");
}

bool is_enzo_hdf5(const result_input *input) {
    return hdf5_has(input, "Grid00000001") ||
           (hdf5_has(input, "Metadata") && strstr(input->path, ".cpu"));
}

bool is_cgns_hdf5(const result_input *input) {
    return hdf5_has(input, "CGNSLibraryVersion");
}

bool is_silo_hdf5(const result_input *input) {
    return hdf5_has(input, ".silo") || hdf5_has(input, "_silolibinfo");
}

bool is_vtk_hdf5(const result_input *input) {
    return hdf5_has(input, "VTKHDF");
}
#endif

static bool text_opens(const result_input *input, const char *start) {
    return text_starts(skip_blanks(lines_ahead(&input->table->lines)), start);
}

bool is_wide_vtk(const result_input *input) {
    return text_opens(input, "# vtk DataFile") || text_opens(input, "<VTKFile") ||
           (text_opens(input, "<?xml") && strstr(lines_ahead(&input->table->lines), "<VTKFile"));
}

bool is_markup(const result_input *input) {
    return text_opens(input, "<?xml") || text_opens(input, "<!DOCTYPE") ||
           text_opens(input, "<Xdmf");
}

bool is_lfs_pointer(const result_input *input) {
    return text_opens(input, "version https://git-lfs");
}
