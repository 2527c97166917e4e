// Reads and writes zip files with zip.js.

// Compressing these again takes time and saves nothing.
const COMPRESSED = /\.(avif|docx|gif|gz|jpe?g|mov|mp[34]|ogg|pdf|png|web[mp]|woff2?|zip)$/i;

zip.configure({useWebWorkers: false});

// The rest of a sentence that starts with the zip's name.
function describeZipError({message}, entry) {
  if (entry?.encrypted) return 'has a password. Unpack it yourself, and choose the folder.';
  if (message === zip.ERR_UNSUPPORTED_COMPRESSION)
    return 'uses a kind of compression that this page cannot read. Unpack it yourself, and choose the folder.';
  if (entry) return `is damaged: ${entry.filename} in it cannot be read. Make or download the zip again.`;
  return 'is damaged, or is not a zip file. Make or download it again.';
}

// Returns {files, links}, {problem} or {isTooLarge}. The names are as the zip has them; the page checks them.
async function readZip({bytes, room}) {
  let entry = null;
  try {
    const reader = new zip.ZipReader(new zip.Uint8ArrayReader(bytes), {checkCrc32: true, filenameValidation: 'tolerant'});
    const all = (await reader.getEntries()).filter(({directory, filename}) => !directory && !filename.endsWith('\\'));
    const entries = all.filter(({symlink}) => !symlink);
    // zip.js stops at an entry that is longer than it says, so these sizes can be trusted.
    const size = entries.reduce((sum, {uncompressedSize}) => sum + uncompressedSize, 0);
    if (size > room.bytes || entries.length > room.files) return {isTooLarge: true};
    const files = [];
    for (entry of entries) {
      files.push([entry.filename, await entry.getData(new zip.Uint8ArrayWriter())]);
      reportProgress(files.length / entries.length);
    }
    return {files, links: all.filter(({symlink}) => symlink).map(({filename}) => filename)};
  } catch (error) {
    return {problem: describeZipError(error, entry)};
  }
}

async function writeZip({files}) {
  // Java's zip reader, which some course systems use, refuses an uncompressed file that has a data descriptor.
  const writer = new zip.ZipWriter(new zip.Uint8ArrayWriter(), {dataDescriptor: false});
  let count = 0;
  for (const [path, bytes] of files) {
    await writer.add(path, new zip.Uint8ArrayReader(bytes), COMPRESSED.test(path) ? {level: 0} : {});
    reportProgress(++count / files.size);
  }
  return {blob: new Blob([await writer.close()], {type: 'application/zip'})};
}
