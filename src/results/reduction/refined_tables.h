/* The tables of a refined 2D or 3D run of Athena++. Their rows are the centres of cells, and
 * where two levels lie side by side, only the cells' sizes weigh them rightly. */
#ifndef RESULTS_REDUCTION_REFINED_TABLES_H
#define RESULTS_REDUCTION_REFINED_TABLES_H

#include "results/dataset/result_file.h"

/* Makes meshes of the blocks, if they are such tables. */
rp_status give_cells_to_refined_tables(block_list run, rp_error *error);

#endif
