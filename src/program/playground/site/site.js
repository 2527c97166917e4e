// A site in memory. It never changes: an edit makes a new Site, so a result can tell which version it is for.

class Site {
  name;
  files;      // A Map from paths to bytes.
  roots;      // The folders where a URL that starts with "/" begins: "", and "NAME/" for each unpacked zip.
  originals;  // A Map from the paths of edited pages to their first bytes.
  notes;      // What the user should know about how the files were read.
  badZips;    // The paths of zips that could not be unpacked.
  sources;    // `files` for the program, which gets each root as a folder of its own: "0/", "1/" and so on.

  constructor({name, files, roots = [''], originals = new Map(), notes = [], badZips = [], sources}) {
    Object.assign(this, {name, files, roots, originals, notes, badZips});
    this.sources = sources ?? new Map([...files].map(([path, bytes]) => [this.sourceOf(path), bytes]));
  }

  get zips() {
    return [...this.files.keys()].filter(path => isZip(path) && !this.badZips.includes(path));
  }

  // A zip inside a zip is unpacked later, so the last root that fits is the nearest.
  rootOf(path) {
    return this.roots.findLastIndex(root => path.startsWith(root));
  }

  sourceOf(path) {
    const root = this.rootOf(path);
    return `${root}/${path.slice(this.roots[root].length)}`;
  }

  pathOf(source) {
    return source.replace(/^(\d+)(\/|$)/, (_, root) => this.roots[root]);
  }

  // With null for `bytes`, the page is as it was at first.
  withEdit(path, bytes) {
    const original = this.originals.get(path) ?? this.files.get(path);
    const originals = new Map(this.originals).set(path, original);
    if (!bytes) originals.delete(path);
    return new Site({...this, originals, files: new Map(this.files).set(path, bytes ?? original),
                     sources: new Map(this.sources).set(this.sourceOf(path), bytes ?? original)});
  }
}
