/* What a user's program is run with, and how it ends. */
#ifndef TEXT_CHILD_REQUEST_H
#define TEXT_CHILD_REQUEST_H

/* The files are made in the folder. Standard input is empty. */
typedef struct {
    char *const *words; /* up to NULL; the first is the program's absolute path */
    const char *folder;
    const char *log;    /* takes standard error */
    const char *output; /* takes standard output; NULL for the log to take that too */
    double seconds;
    double most_output, most_log; /* bytes; after a flood only the file's end is kept */
} child_request;

typedef enum {
    CHILD_EXITED,
    CHILD_SIGNALLED,
    CHILD_TIMED_OUT,
    CHILD_FLOODED,
    CHILD_UNSTARTED
} child_fate;

typedef struct {
    child_fate fate;
    int code; /* the exit status, the signal, or errno for one that did not start */
} child_end;

#endif
