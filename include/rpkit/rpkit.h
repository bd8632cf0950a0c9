/* All of librpkit. It has no mutable globals, so any call may be made from any thread. */
#ifndef RPKIT_RPKIT_H
#define RPKIT_RPKIT_H

#include <rpkit/exact.h>
#include <rpkit/gas.h>
#include <rpkit/material.h>
#include <rpkit/schemes.h>
#include <rpkit/stationary.h>
#include <rpkit/status.h>
#include <rpkit/verify.h>

#endif
