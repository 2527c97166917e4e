/* The scans as a table, so that one program can hold them in both forms. */
#ifndef BASE_SCANS_H
#define BASE_SCANS_H

#include "base/scan.h"

typedef const char *(*Scan)(const char *at, const char *end);

#define ALL_SCANS \
    { scan_non_space, scan_non_ascii, scan_special_in_text, scan_special_in_value }

extern const Scan portable_scans[];

#endif
