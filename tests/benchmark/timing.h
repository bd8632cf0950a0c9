/* What the parts of the benchmark share. */
#ifndef BENCHMARK_TIMING_H
#define BENCHMARK_TIMING_H

#include <rpkit/status.h>

typedef void timed_work(void *context);

/* The shortest wall time of several passes, in seconds. */
double best_seconds(timed_work *work, void *context, int passes);

/* Ends the benchmark with the message unless the status is RP_OK. */
void require(rp_status status, const rp_error *error);

/* Of one solve by the yardstick. */
double textbook_seconds(void);

void benchmark_ratios(void);
void benchmark_solves(void);
void benchmark_materials(void);
void benchmark_dg(void);
void benchmark_output(void);

#endif
