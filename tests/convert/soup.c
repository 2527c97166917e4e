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

/* Small fonts and low images lead the style stage to move line breaks and to add spans. */
static const char declarations[] =
    "font-size:8px font-size:8px font-size:x-small font-size:200% line-height:1 line-height:30px "
    "display:block display:inline display:none display:table-cell float:left position:absolute "
    "white-space:pre height:100% height:3px width:100% margin:0 padding:2 color:red "
    "background:url(a.png) vertical-align:top";

static const char selectors[] =
    "* p div span font b a td li noscript object section BODY TABLE .a #a #9 div>* body>a p+p "
    "b:first-child [align] a:hover li:before";

static const char scripts[] =
    "a() a<b&&c document.write('<p>') document.write('</div>') a.parentNode.className='b' "
    "document.getElementById('9') document.forms.a.b <!--a()//--> ']]>'";

static const char short_lines[] =
    "<br> <br> <br><br> <font\tsize=1> <small> <img\tsrc=a\theight=2> <noscript> </noscript>";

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

static void add_picked(Buffer *page, Dice *dice, const char *before, const char *words,
                       const char *after) {
    Slice word = pick(dice, words);
    buffer_format(page, "%s%.*s%s", before, SLICE_ARGS(word), after);
}

static void add_declarations(Buffer *page, Dice *dice, const char *before, const char *after) {
    add_picked(page, dice, before, declarations, "");
    while (roll(dice, 3) == 0)
        add_picked(page, dice, ";", declarations, "");
    buffer_add_string(page, after);
}

static void add_sheet(Buffer *page, Dice *dice) {
    buffer_add_string(page, "<style>");
    do {
        add_picked(page, dice, "", selectors, " ");
        if (roll(dice, 3) == 0)
            add_picked(page, dice, "", selectors, " ");
        add_declarations(page, dice, "{", "}");
    } while (roll(dice, 2));
    buffer_add_string(page, "</style>");
}

/* It is closed, so that what follows it is outside. */
static void add_noscript(Buffer *page, Dice *dice, unsigned word) {
    buffer_add_string(page, "<noscript");
    if (roll(dice, 2))
        add_declarations(page, dice, " style=\"", "\"");
    add_picked(page, dice, ">", roll(dice, 2) ? short_lines : "", "");
    buffer_format(page, "w%u;</noscript>%s", word, roll(dice, 2) ? "<br>" : "");
}

static void add_start_tag(Buffer *page, Dice *dice, Slice name) {
    buffer_format(page, "<%.*s", SLICE_ARGS(name));
    if (roll(dice, 5) == 0)
        add_declarations(page, dice, " style=\"", "\"");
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
        unsigned kind = roll(&dice, 13);
        Slice *name = &recent[roll(&dice, COUNT_OF(recent))];
        if (kind < 5) {
            *name = pick(&dice, only_flowing || roll(&dice, 3) ? flowing_elements : other_elements);
            add_start_tag(page, &dice, *name);
        } else if (kind < 7) {
            buffer_format(page, "</%.*s>", SLICE_ARGS(*name));
        } else if (kind == 10) {
            buffer_add(page, pick(&dice, short_lines));
        } else if (kind == 11 && roll(&dice, 2)) {
            add_noscript(page, &dice, words++);
        } else if (kind == 11) {
            add_picked(page, &dice, "<script>", scripts, "</script>");
        } else if (kind == 12 && roll(&dice, 2)) {
            add_sheet(page, &dice);
        } else if (kind != 9 || only_flowing) {
            buffer_format(page, "w%u;%s", words++, roll(&dice, 2) ? " " : "");
        } else {
            buffer_add(page, pick(&dice, oddities));
        }
    }
    return words;
}
