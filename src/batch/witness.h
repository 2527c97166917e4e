/* Whether a page in the output folder is what some release made of its source. Releases differ in
 * their markup, so this goes by what they share: the form, the text, and adding no word of their
 * own. */
#ifndef BATCH_WITNESS_H
#define BATCH_WITNESS_H

#include "batch/job.h"

bool is_witness(const Work *work, const Job *job);

#endif
