// Unpacks a zip that the user chose, or the zips inside a site.

// `room` is what the files may take, like ROOM.
async function unzip(name, bytes, room, onProgress) {
  const job = {command: 'unzip', bytes, room, onProgress, seconds: SITE_SECONDS};
  const {files, links, problem, isTooLarge} = await spareEngine.run(job);
  if (isTooLarge) refuseSize(name);
  if (problem) throw new Refusal(`${name} ${problem}`);
  return {files: filesOf(name, entriesOfZip(name, files)),
          notes: links.length ? [`Symbolic links in ${name} are left out: ${someOf(links)}.`] : []};
}

function roomLeft(files) {
  return {bytes: [...files.values()].reduce((left, bytes) => left - bytes.length, ROOM.bytes),
          files: ROOM.files - files.size};
}

// A folder named like the zip, or with a number if that name is in use.
function folderFor(zipPath, files) {
  const isTaken = name => files.has(name) || [...files.keys()].some(path => path.startsWith(`${name}/`));
  let name = withoutEnding(zipPath).replace(/(^|\/)\.+$/, '$1zip');
  for (let number = 2, stem = name; isTaken(name); number++) name = `${stem}-${number}`;
  return `${name}/`;
}

// Each zip becomes a folder that is a site of its own. One that cannot be read stays, with a note.
async function withZipsUnpacked(site, onProgress) {
  const zips = site.zips;
  const files = new Map(site.files), roots = [...site.roots], notes = [...site.notes], badZips = [...site.badZips];
  for (const [done, zipPath] of zips.entries()) {
    files.delete(zipPath);
    try {
      const inner = await unzip(zipPath, site.files.get(zipPath), roomLeft(files));
      roots.push(folderFor(zipPath, files));
      for (const [path, bytes] of inner.files) files.set(roots.at(-1) + path, bytes);
      notes.push(...inner.notes);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      files.set(zipPath, site.files.get(zipPath));
      badZips.push(zipPath);
      notes.push(error.message);
    }
    onProgress((done + 1) / zips.length);
  }
  return new Site({...site, files, roots, notes, badZips, sources: null});
}

// The program knows which files are pages. Their names are enough for that, and empty files take no time.
async function hasPages(site) {
  const files = new Map([...site.files.keys()].map(path => [path, new Uint8Array()]));
  const {counts} = await lintSite(job => spareEngine.run(job), new Site({files}), () => {});
  return counts.size > 0;
}

// Zips with no page beside them are a bundle of sites, as a course system makes. Beside a page, they may be downloads.
async function withBundleUnpacked(site, onProgress) {
  const MOST_LEVELS = 3;  // A zip can hold itself.
  for (let level = 0; level < MOST_LEVELS && site.zips.length && !await hasPages(site); level++)
    site = await withZipsUnpacked(site, onProgress);
  return site;
}
