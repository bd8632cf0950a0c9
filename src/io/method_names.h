/* The names of the choices that make up a method. Each list is indexed by its public enum. */
#ifndef IO_METHOD_NAMES_H
#define IO_METHOD_NAMES_H

#include "io/choice.h"

extern const choice_list SCHEMES, FLUXES, LIMITERS, NORMS, ERROR_KINDS, ERROR_FIELDS, CORRECTIONS;

#endif
