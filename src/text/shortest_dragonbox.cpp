// The bridge to Dragonbox, which has only a C++ interface. It needs no C++ runtime.
#include "text/shortest_decimal.h"

#include <dragonbox/dragonbox.h>

decimal shortest_decimal(double value) {
    const auto shortest = jkj::dragonbox::to_decimal(value, jkj::dragonbox::policy::sign::ignore);
    return decimal{shortest.significand, shortest.exponent};
}
