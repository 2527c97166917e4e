// Turns the names of files, as zips and operating systems give them, into a site's paths.
// An entry is [name, bytes].

// An error whose message is written for the user.
class Refusal extends Error {}

// What macOS and Windows add beside the folder that the user zips.
const MAC_METADATA = /(^|\/)__MACOSX\//;
const FOLDER_SETTINGS = /^(\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*)$/;

const isZip = path => /\.zip$/i.test(path) && !/(^|\/)\._[^/]*$/.test(path);
const withoutEnding = name => name.replace(/([^/])\.[^./]*$/, '$1');

// `holder` is the zip or folder that has this name. A backslash counts as a slash, as on Windows.
function safePath(holder, name) {
  const parts = name.split(/[/\\]/).filter(part => part && part !== '.');
  const advice = 'Remove that file, or make a new zip from the folder of your site.';
  if (parts.includes('..'))
    throw new Refusal(`${holder} has a file named ${name}. The ".." leads out of the site, which is not safe. ${advice}`);
  if (!parts.length || name.includes('\0')) throw new Refusal(`${holder} has a file without a usable name. ${advice}`);
  return parts.join('/');
}

// The folder that holds everything else, with its "/"; or "" if there is none.
function topFolder(entries) {
  const top = /^[^/]*\//.exec(entries[0]?.[0] ?? '')?.[0];
  return top && entries.every(([path]) => path.startsWith(top)) ? top : '';
}

function withoutTopFolder(entries) {
  const {length} = topFolder(entries);
  return entries.map(([path, bytes]) => [path.slice(length), bytes]);
}

// A zip often has the site in a folder.
// After unpacking and zipping again on Windows, that folder is in one of the same name.
function entriesOfZip(zipName, named) {
  const all = named.map(([name, bytes]) => [safePath(zipName, name), bytes]).filter(([path]) => !MAC_METADATA.test(path));
  let entries = all.filter(([path]) => !FOLDER_SETTINGS.test(path));
  const top = topFolder(entries);
  if (!top) return all;
  while (topFolder(entries) === top) entries = withoutTopFolder(entries);
  return entries;
}

// macOS stores "é" as "e" and an accent (NFD), but a link that was typed has one character (NFC).
// So a name becomes NFC, unless a page or style sheet spells it as it is.
function withComposedNames(entries) {
  if (entries.every(([path]) => path === path.normalize())) return entries;
  const texts = entries.filter(([path]) => /\.(css|js|[sx]?html?)$/i.test(path))
                       .map(([, bytes]) => new TextDecoder().decode(bytes));
  const isLinked = name => texts.some(text => text.includes(name) || text.includes(encodeURI(name)));
  const spell = name => name === name.normalize() || isLinked(name) ? name : name.normalize();
  return entries.map(([path, bytes]) => [path.split('/').map(spell).join('/'), bytes]);
}

// "a/b/c.html" is in the folders "a" and "a/b".
const foldersOf = path => [...path.matchAll(/\//g)].map(slash => path.slice(0, slash.index));

// A Map from paths to bytes.
function filesOf(siteName, entries) {
  const composed = withComposedNames(entries);
  const folders = new Set(composed.flatMap(([path]) => foldersOf(path)));
  const files = new Map();
  for (const [path, bytes] of composed) {
    if (files.has(path) || folders.has(path))
      throw new Refusal(`${siteName} has two things named ${path}. Rename or remove one of them, and try again.`);
    files.set(path, bytes);
  }
  return files;
}
