/* The yardstick: the star state as chapter 4 of Toro's book finds it, to 1e-6. */
#ifndef BENCHMARK_TEXTBOOK_H
#define BENCHMARK_TEXTBOOK_H

#include <rpkit/schemes.h>

/* Only p and u are set. */
rp_star textbook_star(rp_state left, rp_state right, double gamma);

#endif
