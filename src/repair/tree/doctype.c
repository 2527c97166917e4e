/* Which doctypes put a browser into quirks mode. */
#include "repair/tree/tree.h"

/* The HTML standard's list. A public ID need only start with one of these. */
static const char *const quirky_prefixes[] = {
    "+//Silmaril//dtd html Pro v0r11 19970101//",
    "-//AS//DTD HTML 3.0 asWedit + extensions//",
    "-//AdvaSoft Ltd//DTD HTML 3.0 asWedit + extensions//",
    "-//IETF//DTD HTML 2.0 InputLevel 1//",
    "-//IETF//DTD HTML 2.0 InputLevel 2//",
    "-//IETF//DTD HTML 2.0 Strict InputLevel 1//",
    "-//IETF//DTD HTML 2.0 Strict InputLevel 2//",
    "-//IETF//DTD HTML 2.0 Strict//",
    "-//IETF//DTD HTML 2.0//",
    "-//IETF//DTD HTML 2.1E//",
    "-//IETF//DTD HTML 3.0//",
    "-//IETF//DTD HTML 3.2 Final//",
    "-//IETF//DTD HTML 3.2//",
    "-//IETF//DTD HTML 3//",
    "-//IETF//DTD HTML InputLevel 0//",
    "-//IETF//DTD HTML InputLevel 1//",
    "-//IETF//DTD HTML InputLevel 2//",
    "-//IETF//DTD HTML InputLevel 3//",
    "-//IETF//DTD HTML Strict InputLevel 0//",
    "-//IETF//DTD HTML Strict InputLevel 1//",
    "-//IETF//DTD HTML Strict InputLevel 2//",
    "-//IETF//DTD HTML Strict InputLevel 3//",
    "-//IETF//DTD HTML Strict//",
    "-//IETF//DTD HTML//",
    "-//Metrius//DTD Metrius Presentational//",
    "-//Microsoft//DTD Internet Explorer 2.0 HTML Strict//",
    "-//Microsoft//DTD Internet Explorer 2.0 HTML//",
    "-//Microsoft//DTD Internet Explorer 2.0 Tables//",
    "-//Microsoft//DTD Internet Explorer 3.0 HTML Strict//",
    "-//Microsoft//DTD Internet Explorer 3.0 HTML//",
    "-//Microsoft//DTD Internet Explorer 3.0 Tables//",
    "-//Netscape Comm. Corp.//DTD HTML//",
    "-//Netscape Comm. Corp.//DTD Strict HTML//",
    "-//O'Reilly and Associates//DTD HTML 2.0//",
    "-//O'Reilly and Associates//DTD HTML Extended 1.0//",
    "-//O'Reilly and Associates//DTD HTML Extended Relaxed 1.0//",
    "-//SQ//DTD HTML 2.0 HoTMetaL + extensions//",
    "-//SoftQuad Software//DTD HoTMetaL PRO 6.0::19990601::extensions to HTML 4.0//",
    "-//SoftQuad//DTD HoTMetaL PRO 4.0::19971010::extensions to HTML 4.0//",
    "-//Spyglass//DTD HTML 2.0 Extended//",
    "-//Sun Microsystems Corp.//DTD HotJava HTML//",
    "-//Sun Microsystems Corp.//DTD HotJava Strict HTML//",
    "-//W3C//DTD HTML 3 1995-03-24//",
    "-//W3C//DTD HTML 3.2 Draft//",
    "-//W3C//DTD HTML 3.2 Final//",
    "-//W3C//DTD HTML 3.2//",
    "-//W3C//DTD HTML 3.2S Draft//",
    "-//W3C//DTD HTML 4.0 Frameset//",
    "-//W3C//DTD HTML 4.0 Transitional//",
    "-//W3C//DTD HTML Experimental 19960712//",
    "-//W3C//DTD HTML Experimental 970421//",
    "-//W3C//DTD W3 HTML//",
    "-//W3O//DTD W3 HTML 3.0//",
    "-//WebTechs//DTD Mozilla HTML 2.0//",
    "-//WebTechs//DTD Mozilla HTML//",
};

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
