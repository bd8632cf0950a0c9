/* Seeded random numbers that are the same on every machine. */
#ifndef BASE_RANDOM_H
#define BASE_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

/* Room for GSL's Mersenne twister, which is 624 words and an index. */
typedef struct {
    unsigned long words[626];
} random_stream;

void random_seed(random_stream *stream, uint32_t seed);
double random_uniform(random_stream *stream, double low, double high);
double random_log_uniform(random_stream *stream, double low, double high);
bool random_chance(random_stream *stream, double probability);

/* So that a drawn value can be written briefly. */
double round_to_digits(double value, int digits);

/* -1 or 1. */
double random_sign(random_stream *stream);

#endif
