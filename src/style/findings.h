/* What the style stage can notice; see rules/findings.h. */
#ifndef STYLE_FINDINGS_H
#define STYLE_FINDINGS_H

#define STYLE_FINDINGS(X) X(UNITLESS_LENGTH, "unitless-length")

#endif
