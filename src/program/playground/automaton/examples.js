// The ready examples, by the names that a link may use. The lesson is that of docs/guide-teaching.md.

const LESSON = {
  target: 'dtd',
  page: '<html><body><p>Marks\n<table><tr><td>XML<td>A\n<tr><td>SQL<td>B</table>\n<p>The end</p></body></html>\n',
  dtd: {{"lecture.dtd"}}.replace(/<!--.*?-->\n/s, ''),
};

// Each rule of lecture.rules on one line, without its example.
const LECTURE_RULES = {{"lecture.rules"}}.match(/^rule [^"]*"[^"]*"/gm).map(rule => `${rule.replace(/\s+/g, ' ')}\n`);

const stage = (count, title) => ({...LESSON, title, rules: LECTURE_RULES.slice(0, count).join('')});

const EXAMPLES = {
  'lesson-0': stage(0, 'Lesson: no rules'),
  'lesson-1': stage(1, 'Lesson: one rule'),
  'lesson-2': stage(2, 'Lesson: two rules'),
  'lesson-3': stage(3, 'Lesson: three rules'),
  'lesson-4': stage(4, 'Lesson: four rules'),
  'lesson-5': stage(5, 'Lesson: all five rules'),
  homepage: {title: 'A homepage', target: 'strict', page: {{"homepage.html"}}, rules: '', dtd: LESSON.dtd},
  dates: {
    title: 'Dates: not deterministic',
    target: 'dtd',
    view: 'automaton',
    page: '<c><b>Holidays</b><a>\n<date><day>24</day><month>12</month></date>\n' +
          '<date><day>1</day><month>1</month><year>2000</year></date>\n</a></c>\n',
    rules: '',
    dtd: ['date (day, month, year?)', 'day (#PCDATA)', 'month (#PCDATA)', 'year (#PCDATA)', 'a (date*)', 'b (#PCDATA)',
          'c (b+ | (b?, a)*)'].map(declaration => `<!ELEMENT ${declaration}>\n`).join(''),
  },
};
