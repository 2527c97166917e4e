// The words and badges with which both screens describe a page.

const VERDICTS = {
  same: {kind: 'valid', label: 'Looks the same', meaning: 'The cleaned page is valid, and should look and work as before.'},
  review: {kind: 'warning', label: 'May be different',
           meaning: 'The cleaned page is valid, but it may look or work differently:'},
  failed: {kind: 'error', label: 'Cannot be cleaned', meaning: 'This page could not be made valid:'},
  copied: {kind: 'note', label: 'Left as it is', meaning: 'This file goes into the zip as it is:'},
};

const badge = (kind, text) => element('span', `badge ${kind}`, text);
const verdictBadge = verdict => badge(VERDICTS[verdict].kind, VERDICTS[verdict].label);

function mistakeBadges({errors, warnings}) {
  return [errors ? badge('error', plural(errors, 'error')) : badge('valid', 'No errors'),
          ...warnings ? [' ', badge('warning', plural(warnings, 'warning'))] : []];
}

function someOf(names) {
  const SHOWN = 3;
  return names.slice(0, SHOWN).join(', ') + (names.length > SHOWN ? ` and ${names.length - SHOWN} more` : '');
}

// The program's messages advise flags, but here the user has a menu.
function withoutFlags(message) {
  return message.replace(/--doctype (strict|transitional|1\.1|html5|auto|any)/g,
                         (_, target) => `“${byId('site-target').querySelector(`[value="${target}"]`).text}”`);
}
