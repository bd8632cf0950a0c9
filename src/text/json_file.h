/* A JSON file that rpkit has written, read back whole. */
#ifndef TEXT_JSON_FILE_H
#define TEXT_JSON_FILE_H

#include <rpkit/status.h>

#include <jansson.h>

/* The limit is 32 MiB. The caller gives `*contents` to json_decref(); it is NULL on failure. */
rp_status json_file_read(const char *path, json_t **contents, rp_error *error);

/* A member that is a text; "" if there is none, or no object. */
const char *json_text_in(const json_t *object, const char *key);

#endif
