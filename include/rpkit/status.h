/* How calls report their outcome. The library never prints, exits or aborts. */
#ifndef RPKIT_STATUS_H
#define RPKIT_STATUS_H

#if defined(__GNUC__)
#define RP_API __attribute__((visibility("default")))
#else
#define RP_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    RP_OK = 0,
    RP_INVALID = 1,      /* misuse: the input is malformed, or past a stated limit */
    RP_NO_SOLUTION = 2,  /* an answer: the input is valid, and no solution exists */
    RP_OVERFLOW = 3,     /* the result does not fit in a double */
    RP_CHECK_FAILED = 4, /* a solution does not satisfy the equations */
    RP_RUN_FAILED = 5,   /* a numerical run broke down */
    RP_SYSTEM = 6        /* the system failed, for example to give memory */
} rp_status;

#define RP_MESSAGE_SIZE 1024

/* The cause of a status other than RP_OK, for a person to read. Every call accepts NULL. */
typedef struct {
    char message[RP_MESSAGE_SIZE];
} rp_error;

/* The library's version, such as "1.0.0". */
RP_API const char *rp_version(void);

#ifdef __cplusplus
}
#endif

#endif
