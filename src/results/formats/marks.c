#include "results/formats/marks.h"

#include "results/formats/decoding/hdf5_file.h"
#include "text/characters.h"
#include "text/input_file.h"

#include <dirent.h>
#include <string.h>

enum { MOST_TRIED_ENTRIES = 200 };

bool is_vtk_xml(const result_input *input) {
    return *head_text(input) == '<' && strstr(input->head, "<VTKFile");
}

bool is_zip(const result_input *input) {
    return HEAD_STARTS(input, "PK\3\4") || HEAD_STARTS(input, "PK\5\6");
}

bool is_folder(const result_input *input) {
    return S_ISDIR(input->status.st_mode);
}

static bool holds_file_with(const result_input *folder, const char *name, const char *mark) {
    char path[FILENAME_MAX] = "", head[MOST_TAKEN] = "";
    text_append(path, sizeof path, "%s/%s", folder->path, name);

    struct stat status;
    FILE *file = NULL;
    const bool is_read = stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
                         input_open(path, &file, NULL) == RP_OK &&
                         fread(head, 1, sizeof head - 1, file) > 0;
    input_close(file);
    return is_read && strstr(head, mark);
}

/* The case, one of its times, or the empty file by which ParaView opens it. */
bool is_openfoam_case(const result_input *input) {
    if (!is_folder(input)) {
        return input->head_size == 0 &&
               (path_ends(input, ".foam") || path_ends(input, ".OpenFOAM"));
    }

    bool is = holds_file_with(input, "system/controlDict", "FoamFile");
    DIR *folder = opendir(input->path);
    const struct dirent *entry;
    for (int i = 0; folder && !is && i < MOST_TRIED_ENTRIES && (entry = readdir(folder)); i++) {
        char field[FILENAME_MAX] = "";
        text_append(field, sizeof field, "%s/p", entry->d_name);
        is = strcmp(entry->d_name, "..") != 0 &&
             (holds_file_with(input, entry->d_name, "FoamFile") ||
              holds_file_with(input, field, "FoamFile"));
    }
    if (folder) {
        closedir(folder);
    }
    return is;
}

bool is_openfoam_field(const result_input *input) {
    return text_starts(head_text(input), "FoamFile") || text_starts(head_text(input), "/*------") ||
           (text_starts(head_text(input), "/*") && strstr(input->head, "FoamFile"));
}

bool is_amrex(const result_input *input) {
    return is_folder(input) ? holds_file_with(input, "Header", "Level_0/") ||
                                  holds_file_with(input, "Header", "HyperCLaw")
                            : HEAD_STARTS(input, "HyperCLaw-V") || HEAD_STARTS(input, "FAB ((");
}

bool is_matlab(const result_input *input) {
    return HEAD_STARTS(input, "MATLAB 5.0 MAT-file") || HEAD_STARTS(input, "MATLAB 7.3 MAT-file");
}

bool is_exodus(const result_input *input) {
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

bool is_gzip(const result_input *input) {
    return HEAD_STARTS(input, "\x1F\x8B");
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
bool is_exodus_hdf5(const result_input *input) {
    return hdf5_has_attribute(input, "/", "floating_point_word_size") ||
           hdf5_has(input, "connect1") || hdf5_has(input, "eb_prop1") ||
           (hdf5_has(input, "time_whole") && hdf5_has(input, "coordx"));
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
