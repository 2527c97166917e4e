/* Scripts are never changed or run. This stage lists our changes as findings, and the rows of
 * rules/scripts.rules say which words of a script could notice each. */
#ifndef SCRIPTS_SCRIPTS_H
#define SCRIPTS_SCRIPTS_H

#include "look/assets/assets.h"

void check_scripts(Assets *assets);

#endif
