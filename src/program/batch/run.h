/* The command that converts. */
#ifndef BATCH_RUN_H
#define BATCH_RUN_H

#include "program/request/request.h"

ExitStatus run_convert(const Request *request);

#endif
