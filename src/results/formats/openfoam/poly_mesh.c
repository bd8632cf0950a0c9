/* OpenFOAM's polyMesh: points, faces, and the cell on each side of a face. */
#include "results/formats/openfoam/foam_file.h"

#include <stdlib.h>
#include <string.h>

const char *const POLY_MESH_FILES[MESH_FILES] = {"polyMesh/points", "polyMesh/faces",
                                                 "polyMesh/owner", "polyMesh/neighbour"};

typedef struct {
    foam_list lists[MESH_FILES]; /* that of the faces has their corners */
    foam_list starts;            /* of each face among those, and the end of the last */
    size_t *next;                /* of each cell: where its next face goes */
} mesh_lists;

static void free_lists(mesh_lists *all) {
    for (int which = 0; which < MESH_FILES; which++) {
        free(all->lists[which].values);
    }
    free(all->starts.values);
    free(all->next);
}

/* A compact list has the starts and then the corners. The other has a list for each face. */
static rp_status read_faces(foam_file *from, mesh_lists *all, rp_error *error) {
    foam_list *corners = &all->lists[MESH_FACES], *starts = &all->starts;
    if (strcmp(from->class, "faceCompactList") == 0) {
        TRY(foam_read_list(from, from->label, 1, 0, starts, error));
        return foam_read_list(from, from->label, 1, 0, corners, error);
    }

    size_t count;
    TRY(foam_count(from, &count, error));
    TRY(foam_expect(from, "(", error));
    for (size_t face = 0; face <= count; face++) {
        TRY(grow_array(&starts->values, starts->count, sizeof(double), error));
        starts->values[starts->count++] = (double)corners->count;
        TRY(face < count ? foam_read_list(from, from->label, 1, 0, corners, error)
                         : foam_expect(from, ")", error));
    }
    return RP_OK;
}

static rp_status read_file(foam_file *from, int which, mesh_lists *all, rp_error *error) {
    if (!*from->class) {
        return FAIL(error, RP_INVALID, "it has no FoamFile header");
    }
    if (which == MESH_FACES) {
        return read_faces(from, all, error);
    }
    return foam_read_list(from, which == MESH_POINTS ? from->scalar : from->label,
                          which == MESH_POINTS ? SPACE : 1, all->starts.count, &all->lists[which],
                          error);
}

static rp_status count_cells(const mesh_lists *all, size_t *cells, rp_error *error) {
    const size_t faces = all->lists[MESH_OWNER].count;
    bool is_sound = all->starts.count == faces + 1 && all->lists[MESH_NEIGHBOUR].count <= faces;
    for (size_t i = 0; i <= faces && is_sound; i++) {
        const double start = all->starts.values[i];
        is_sound = is_count(start) && start <= (double)all->lists[MESH_FACES].count &&
                   (i == 0 || start >= all->starts.values[i - 1]);
    }
    for (const foam_list *side = all->lists + MESH_OWNER; side <= all->lists + MESH_NEIGHBOUR;
         side++) {
        for (size_t i = 0; i < side->count && is_sound; i++) {
            is_sound = side->values[i] >= -1 && side->values[i] < (double)faces;
            *cells = is_sound && side->values[i] >= (double)*cells ? (size_t)side->values[i] + 1
                                                                   : *cells;
        }
    }
    return is_sound ? RP_OK
                    : FAIL(error, RP_INVALID,
                           "the faces, owner and neighbour of its polyMesh do not fit together");
}

/* Without corners in the mesh, this only measures each cell's list. Old files have the neighbour
 * -1. */
static void list_faces(const mesh_lists *all, mesh *grid) {
    for (const foam_list *side = all->lists + MESH_OWNER; side <= all->lists + MESH_NEIGHBOUR;
         side++) {
        for (size_t face = 0; face < side->count; face++) {
            if (side->values[face] < 0) {
                continue;
            }
            const size_t cell = (size_t)side->values[face],
                         start = (size_t)all->starts.values[face];
            const size_t size = (size_t)all->starts.values[face + 1] - start, at = all->next[cell];
            all->next[cell] += 1 + size;
            if (grid->corners && size > 0) {
                grid->corners[cell ? (size_t)grid->ends[cell - 1] : 0]++;
                grid->corners[at] = (double)size;
                memcpy(grid->corners + at + 1, all->lists[MESH_FACES].values + start,
                       size * sizeof(double));
            }
        }
    }
}

static rp_status make_polyhedra(result_file *results, mesh_lists *all, mesh *grid,
                                rp_error *error) {
    *grid = (mesh){MESH_UNSTRUCTURED, all->lists[MESH_POINTS].count};
    TRY(count_cells(all, &grid->cell_count, error));
    TRY(claim_cells(results, (double)grid->cell_count, error));
    TRY(mesh_take_points(grid, all->lists[MESH_POINTS].values, SPACE, error));
    TRY(resize_array(&grid->types, grid->cell_count, sizeof(double), error));
    TRY(resize_array(&grid->ends, grid->cell_count, sizeof(double), error));
    TRY(allocate_array(&all->next, grid->cell_count, sizeof *all->next, error));

    list_faces(all, grid);
    for (size_t cell = 0; cell < grid->cell_count; cell++) {
        const size_t size = all->next[cell];
        all->next[cell] = grid->corner_count + 1;
        grid->corner_count += 1 + size;
        grid->ends[cell] = (double)grid->corner_count;
        grid->types[cell] = CELL_POLYHEDRON;
    }
    TRY(allocate_array(&grid->corners, grid->corner_count, sizeof(double), error));
    list_faces(all, grid);
    return mesh_check(grid, error);
}

rp_status poly_mesh_read(const result_input *owner, const file_path folders[MESH_FILES], mesh *grid,
                         rp_error *error) {
    SCOPED(free_lists) mesh_lists all = {0};
    for (int which = 0; which < MESH_FILES; which++) {
        SCOPED(foam_close) foam_file from = {0};
        TRY(foam_open(&from, owner, folders[which].text, POLY_MESH_FILES[which], error));
        TRY(within_piece(&from.file, read_file(&from, which, &all, error), error));
    }
    return make_polyhedra(owner->results, &all, grid, error);
}
