/* What is to be said to the user beside a result, kept as data until someone prints it. */
#ifndef TEXT_NOTES_H
#define TEXT_NOTES_H

#include "base/error.h"

#include <stddef.h>

typedef enum {
    NOTE_ACCOUNT, /* what was understood of an input */
    NOTE_REMARK,  /* something that was assumed */
    NOTE_WARNING, /* the numbers may not mean what the user thinks */
    NOTE_HINT     /* a likely mistake, and its cure */
} note_kind;

typedef struct {
    note_kind kind;
    char *text;
} note;

/* In their order, without repeats. Start from {0}. */
typedef struct {
    size_t count;
    note *items;
} note_list;

/* A note is dropped if there are very many, or memory runs out. */
PRINTF_LIKE(3) void notes_add(note_list *notes, note_kind kind, const char *format, ...);

/* Copies the notes of another list, each after "subject: ". */
void notes_adopt(note_list *notes, const char *subject, const note_list *others);

void notes_free(note_list *notes);

/* "warning: ", and so on; "" for an account. */
const char *note_prefix(note_kind kind);

#endif
