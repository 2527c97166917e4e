/* Which doctypes put a browser into quirks mode. */
#include "repair/tree/quirky_prefixes.h"
#include "repair/tree/tree.h"

static bool is_quirky(const Doctype *doctype) {
    Slice id = doctype->public_id;
    for (size_t i = 0; i < COUNT_OF(quirky_prefixes); i++)
        if (slice_starts_folded(id, slice_of(quirky_prefixes[i])))
            return true;
    return doctype->force_quirks || !slice_is(doctype->name, "html") ||
           slice_equals_folded(id, SLICE("-//W3O//DTD W3 HTML Strict 3.0//EN//")) ||
           slice_equals_folded(id, SLICE("-/W3C/DTD HTML 4.0 Transitional/EN")) ||
           slice_equals_folded(id, SLICE("HTML")) ||
           slice_equals_folded(doctype->system_id,
                               SLICE("http://www.ibm.com/data/dtd/v11/ibmxhtml1-transitional.dtd"));
}

DocumentMode doctype_mode(const Doctype *doctype) {
    Slice id = doctype->public_id;
    if (is_quirky(doctype))
        return MODE_QUIRKS;
    if (slice_starts_folded(id, SLICE("-//W3C//DTD HTML 4.01 Frameset//")) ||
        slice_starts_folded(id, SLICE("-//W3C//DTD HTML 4.01 Transitional//")))
        return doctype->system_id.length ? MODE_LIMITED_QUIRKS : MODE_QUIRKS;
    if (slice_starts_folded(id, SLICE("-//W3C//DTD XHTML 1.0 Frameset//")) ||
        slice_starts_folded(id, SLICE("-//W3C//DTD XHTML 1.0 Transitional//")))
        return MODE_LIMITED_QUIRKS;
    return MODE_STANDARDS;
}
