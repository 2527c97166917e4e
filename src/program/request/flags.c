#include "program/request/flags.h"

#include <stddef.h>

#define AS_FLAG(symbol, ...) {__VA_ARGS__},
const Flag flags[FLAG_COUNT] = {FLAGS(AS_FLAG)};
