#include "base/random.h"

#include <gsl/gsl_rng.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The state lives with the caller: gsl_rng_alloc() would abort if memory ran out. */
static gsl_rng generator(random_stream *stream) {
    return (gsl_rng){.type = gsl_rng_mt19937, .state = stream->words};
}

/* GSL takes the seed 0 for 4357, but reads only the low 32 bits of any other. */
void random_seed(random_stream *stream, uint32_t seed) {
    const gsl_rng rng = generator(stream);
    gsl_rng_set(&rng, seed != 0 ? seed : ULONG_MAX - UINT32_MAX);
}

double random_uniform(random_stream *stream, double low, double high) {
    const gsl_rng rng = generator(stream);
    return low + (high - low) * gsl_rng_uniform(&rng);
}

double random_log_uniform(random_stream *stream, double low, double high) {
    return exp(random_uniform(stream, log(low), log(high)));
}

bool random_chance(random_stream *stream, double probability) {
    return random_uniform(stream, 0, 1) < probability;
}

double round_to_digits(double value, int digits) {
    char text[32];
    snprintf(text, sizeof text, "%.*e", digits - 1, value);
    return strtod(text, NULL);
}

double random_sign(random_stream *stream) {
    return random_chance(stream, 0.5) ? -1 : 1;
}
