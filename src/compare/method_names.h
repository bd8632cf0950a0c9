/* The names of the choices that make up a method. Each list is indexed by its public enum. */
#ifndef COMPARE_METHOD_NAMES_H
#define COMPARE_METHOD_NAMES_H

#include "compare/comparison.h"
#include "problem/fields.h"

extern const choice_list SCHEMES, FLUXES, LIMITERS, NORMS, ERROR_KINDS, CORRECTIONS;

/* What a figure calls a scheme; a plugin keeps its own name. */
const char *scheme_title(const char *name);

/* Says "degree 2, llf flux, ...", or the same as flags. */
void write_method(FILE *stream, const rp_dg_options *dg);
void write_method_flags(FILE *stream, const rp_dg_options *dg);

#endif
