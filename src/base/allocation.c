#include "base/allocation.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

rp_status resize_array(void *array, size_t count, size_t size, rp_error *error) {
    void *items;
    memcpy(&items, array, sizeof items);
    items = count < SIZE_MAX / size ? realloc(items, (count ? count : 1) * size) : NULL;
    if (!items) {
        return FAIL_MEMORY(error);
    }
    memcpy(array, &items, sizeof items);
    return RP_OK;
}

rp_status grow_array(void *array, size_t count, size_t size, rp_error *error) {
    const bool is_full = (count & (count - 1)) == 0;
    return is_full ? resize_array(array, count ? 2 * count : 1, size, error) : RP_OK;
}

rp_status allocate_array(void *array, size_t count, size_t size, rp_error *error) {
    void *items = calloc(count ? count : 1, size);
    memcpy(array, &items, sizeof items);
    return items ? RP_OK : FAIL_MEMORY(error);
}

void free_array(void *array) {
    void *items, *const none = NULL;
    memcpy(&items, array, sizeof items);
    free(items);
    memcpy(array, &none, sizeof none);
}
