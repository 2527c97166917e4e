// Makes a Site of what the user chooses or drops: a folder, a zip or some files.

const ROOM = {bytes: 200e6, files: 10000};
const ROOM_TEXT = `${ROOM.bytes / 1e6} MB and ${plural(ROOM.files, 'file')}`;

function refuseSize(name) {
  throw new Refusal(`${name} is too large. This page takes up to ${ROOM_TEXT}, counted after unpacking. ` +
                    'Leave out videos and folders such as node_modules, or take one part at a time.');
}

// ---- A choice has `chosen`, a list of [path, File], and `notes` for the user ----

const chosenIn = input => ({chosen: [...input.files].map(file => [file.webkitRelativePath || file.name, file]), notes: []});

// Browsers have two interfaces to a dropped folder. These yield each [path, File] through one of them.
async function* filesOfEntry(entry) {
  if (entry.isFile) return yield [entry.fullPath.slice(1), await new Promise((...then) => entry.file(...then))];
  const reader = entry.createReader();
  for (let some; (some = await new Promise((...then) => reader.readEntries(...then))).length;)
    for (const child of some) yield* filesOfEntry(child);
}

async function* filesOfHandle(promised, folder = '') {
  const handle = await promised;
  if (handle.kind === 'file') return yield [folder + handle.name, await handle.getFile()];
  for await (const child of handle.values()) yield* filesOfHandle(child, `${folder}${handle.name}/`);
}

// Chromium cannot read entries in a page that was opened from disk. It can read handles, but hides some files from them.
const NEEDS_HANDLES = location.protocol === 'file:' && 'getAsFileSystemHandle' in DataTransferItem.prototype;
const HIDDEN_FILES_NOTE = 'This browser hides a few files from a dropped folder: shortcuts, and names with signs ' +
                          'such as ? or :. If you have such files, use “Choose a folder” instead.';

function filesOfItem(item) {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) return [item.getAsFile()].map(file => [file.name, file]);
  return NEEDS_HANDLES ? filesOfHandle(item.getAsFileSystemHandle()) : filesOfEntry(entry);
}

// Call it during the drop event: afterwards, the browser hides the items.
async function droppedIn({items}) {
  const chosen = [];
  for (const files of [...items].filter(({kind}) => kind === 'file').map(filesOfItem)) {
    for await (const file of files)
      if (chosen.push(file) > ROOM.files) refuseSize('What you dropped');
  }
  return {chosen, notes: NEEDS_HANDLES && chosen.some(([path]) => path.includes('/')) ? [HIDDEN_FILES_NOTE] : []};
}

// ---- Reading it ----

async function readFiles(name, chosen, onProgress) {
  if (chosen.length > ROOM.files || chosen.reduce((sum, [, file]) => sum + file.size, 0) > ROOM.bytes) refuseSize(name);
  const AT_ONCE = 32;
  const read = async ([path, file]) => [safePath(name, path), new Uint8Array(await file.arrayBuffer().catch(() => {
    throw new Refusal(`${path} cannot be read. Check that it is still there, and choose your site again.`);
  }))];
  const entries = [];
  while (entries.length < chosen.length) {
    entries.push(...await Promise.all(chosen.slice(entries.length, entries.length + AT_ONCE).map(read)));
    onProgress(entries.length / chosen.length);
  }
  return entries;
}

async function readSite({chosen, notes}, onProgress) {
  if (!chosen.length) throw new Refusal('There are no files in what you chose.');
  const folder = topFolder(chosen).slice(0, -1);
  const lone = !folder && chosen.length === 1 ? chosen[0][0] : '';
  const entries = await readFiles(folder || lone || 'What you chose', withoutTopFolder(chosen), onProgress);
  const name = folder || withoutEnding(lone) || 'site';
  const content = isZip(lone) ? await unzip(lone, entries[0][1], ROOM, onProgress) : {files: filesOf(name, entries), notes};
  if (!content.files.size) throw new Refusal(`There are no files in ${lone}.`);
  return withBundleUnpacked(new Site({name, ...content}), onProgress);
}

// `take` gets a choice, or a promise of one.
function onChoice(take) {
  for (const input of [byId('folder-input'), byId('files-input')]) {
    input.addEventListener('change', () => {
      take(chosenIn(input));
      input.value = '';  // Or the same files could not be chosen again.
    });
  }
  // The whole window takes a drop. Otherwise the browser would leave this page to show the file.
  for (const type of ['dragover', 'dragleave', 'drop']) {
    window.addEventListener(type, event => {
      if (byId('site-door').hidden || !event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      byId('site-door').classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') take(droppedIn(event.dataTransfer));
    });
  }
}
