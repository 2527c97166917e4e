#include "soup.h"

static const char flowing_elements[] =
    "a a a b b i u s font font font span p p p div center h1 h2 pre address blockquote ul ol dl li "
    "li dt dd dir menu table table tbody thead tfoot tr tr td td th form form input button label "
    "fieldset legend br hr img nobr marquee small sub tt em strong ins del q bdo object applet "
    "section figure o:p my-box blink noscript ruby rt rb rp details summary listing wbr isindex";

static const char other_elements[] =
    "html head body title meta link base style script caption col colgroup select option optgroup "
    "textarea map area iframe noframes noembed frameset frame embed param video source template "
    "svg math mi foreignobject g xmp plaintext basefont datalist canvas dialog";

static const char attribute_names[] =
    "id id name name href href class style align align valign width height size color face bgcolor "
    "background border type start value target for headers usemap src action method lang dir "
    "nowrap clear hspace cellpadding colspan onclick data-x xml:lang xmlns a:b 1 rel charset "
    "hidden";

static const char attribute_values[] =
    "a b a 1 7 +2 50% center left MIDDLE red ffc #a #9 x.html#a%20b a&#32;b &#10; &lt;/style&gt; "
    "]]&gt; &quot;}*/ hidden POST stylesheet color:red display:inline width:9 &eacute; &#1;";

static const char oddities[] =
    "&#32; &#10; &#10;&#10; &amp; &lt; ]]> <!--a--b--> <!--> <?x?> </br> "
    "</p> &#12; &#13; &nbsp; <![CDATA[ <!DOCTYPE\thtml> p{color:red} \n";

unsigned roll(Dice *dice, unsigned sides) {
    dice->state = dice->state * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(dice->state >> 33) % sides;
}

Slice pick(Dice *dice, const char *words) {
    unsigned count = 1;
    for (const char *at = words; *at; at++)
        count += *at == ' ';
    Slice rest = slice_of(words);
    for (unsigned skipped = roll(dice, count); skipped; skipped--)
        slice_split(&rest, ' ');
    return slice_split(&rest, ' ');
}

static void add_start_tag(Buffer *page, Dice *dice, Slice name) {
    buffer_format(page, "<%.*s", SLICE_ARGS(name));
    while (roll(dice, 2)) {
        Slice attribute = pick(dice, attribute_names);
        Slice value = roll(dice, 12) ? pick(dice, attribute_values) : SLICE("");
        buffer_format(page, " %.*s=\"%.*s\"", SLICE_ARGS(attribute), SLICE_ARGS(value));
    }
    buffer_add_string(page, roll(dice, 20) ? ">" : "/>");
}

unsigned make_soup(Buffer *page, uint64_t seed, bool only_flowing) {
    Dice dice = {seed * 0x9E3779B97F4A7C15U};
    Slice recent[4] = {SLICE("p"), SLICE("b"), SLICE("table"), SLICE("form")};
    unsigned words = 0;
    buffer_add_string(page, roll(&dice, 3) ? "" : "<!DOCTYPE html>");
    for (unsigned left = 2 + roll(&dice, 40); left; left--) {
        unsigned kind = roll(&dice, 10);
        Slice *name = &recent[roll(&dice, COUNT_OF(recent))];
        if (kind < 5) {
            *name = pick(&dice, only_flowing || roll(&dice, 3) ? flowing_elements : other_elements);
            add_start_tag(page, &dice, *name);
        } else if (kind < 7) {
            buffer_format(page, "</%.*s>", SLICE_ARGS(*name));
        } else if (kind < 9 || only_flowing) {
            buffer_format(page, "w%u;%s", words++, roll(&dice, 2) ? " " : "");
        } else {
            buffer_add(page, pick(&dice, oddities));
        }
    }
    return words;
}
