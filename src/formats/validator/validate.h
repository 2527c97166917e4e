#ifndef VALIDATOR_VALIDATE_H
#define VALIDATOR_VALIDATE_H

#include "base/journal.h"
#include "formats/dtd/module.h"

/* unsoup_check(), which with a permit also reads the DTD that the document names. */
unsoup_status validate_document(Slice xml, const char *dtd, const Permit *permit, EventSink sink);

#endif
