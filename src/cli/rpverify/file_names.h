/* Naming the files that are written for each of several problems. */
#ifndef CLI_RPVERIFY_FILE_NAMES_H
#define CLI_RPVERIFY_FILE_NAMES_H

#include "base/error.h"
#include "report/comparison.h"
#include "text/folders.h"

#include <limits.h>

enum { STEM_SIZE = 128 };

/* The problem's name without folder and extension, and with its number if an earlier one has that
 * stem. */
void problem_stem(const comparison *all, size_t index, char stem[STEM_SIZE]);

#endif
