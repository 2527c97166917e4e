/* `unsoup verify`: a browser compares each page with its result. See docs/verify.md. */
#ifndef VERIFY_RUN_H
#define VERIFY_RUN_H

#include "program/request/request.h"

ExitStatus run_verify(const Request *request);

#endif
