#include "dg/stage.h"

const stage_kernels *kernels_for(int lanes) {
#ifdef __x86_64__
    if ((lanes == 0 || lanes == 8) && __builtin_cpu_supports("avx512dq")) {
        return &stage_kernels_8;
    }
    if ((lanes == 0 || lanes == 4) && __builtin_cpu_supports("avx2")) {
        return &stage_kernels_4;
    }
#endif
    if (lanes == 0 || lanes == 2) {
        return &stage_kernels_2;
    }
    return lanes == 1 ? &stage_kernels_1 : NULL;
}
