#define SIMD_PORTABLE
#include "scans.h"

const Scan portable_scans[] = ALL_SCANS;
