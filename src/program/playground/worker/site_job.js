// Runs a command line of the program (main.c) on files in Emscripten's in-memory file system.

const SOURCES = '/sources';  // The current folder of each command.
const RESULTS = '/results';

// Removes a folder, and returns its files as [path, bytes].
function takeFolder(FS, folder, prefix = '') {
  if (!FS.analyzePath(folder).exists) return [];
  const files = FS.readdir(folder).filter(name => name !== '.' && name !== '..').flatMap(name => {
    const path = `${folder}/${name}`;
    if (FS.isDir(FS.stat(path).mode)) return takeFolder(FS, path, `${prefix}${name}/`);
    const bytes = FS.readFile(path);
    FS.unlink(path);
    return [[prefix + name, bytes]];
  });
  FS.rmdir(folder);
  return files;
}

// The files stay for the next job, which brings only those that have changed.
function updateSources(FS, {isNewSite, changed}) {
  FS.chdir('/');
  if (isNewSite) takeFolder(FS, SOURCES);
  FS.mkdirTree(SOURCES);
  FS.chdir(SOURCES);
  for (const [path, bytes] of changed) {
    FS.mkdirTree(`${SOURCES}/${path}`.replace(/\/[^/]*$/, ''));
    FS.writeFile(path, bytes, {canOwn: true});
  }
}

// `list` is the content of the file /list. The answer has the files in /results, and the text of the file `output`.
function runProgram(engine, {args, list = '', output, update}) {
  const {FS} = engine;
  updateSources(FS, update);
  FS.writeFile('/list', list);
  FS.writeFile(output, '');
  const errors = [];
  host.printError = line => errors.push(line);
  const stack = engine.stackSave();
  engine.callMain(args);
  engine.stackRestore(stack);  // callMain() leaves the arguments on the stack.
  return {output: new TextDecoder().decode(FS.readFile(output)), errors, files: takeFolder(FS, RESULTS)};
}
