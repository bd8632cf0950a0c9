#include <rpkit/status.h>

const char *rp_version(void) {
    return RPKIT_VERSION;
}
