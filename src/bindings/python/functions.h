/* Python functions as materials. */
#ifndef BINDINGS_PYTHON_FUNCTIONS_H
#define BINDINGS_PYTHON_FUNCTIONS_H

#include "bindings/python/interop.h"

#include <rpkit/material.h>

/* What a thermal function raises inside the two-phase region. */
extern PyObject *two_phase_error;

/* For p(rho, e), or an rpkit.Thermal, which must outlive the material. It needs the GIL. */
rp_material material_of_function(PyObject *function);

#endif
