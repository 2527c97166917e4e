// Runs jobs in a web worker, which the page can stop. The build puts Viz, zip, loadEngine and the jobs before this file.

const JOBS = {
  convert: runOnPage,
  decode: runOnPage,
  trace: runWithGraphviz,
  automaton: runWithGraphviz,
  program: runProgram,
  unzip: (engine, job) => readZip(job),
  zip: (engine, job) => writeZip(job),
};

const host = {printError: console.error, progress: reportProgress};  // What the C code calls, through host.js.

let lastProgress = 0;

// `fraction` is from 0 to 1. Only a step that the user can see is sent, since each costs the page a redraw.
function reportProgress(fraction) {
  const STEPS = 25;
  const progress = Math.floor(fraction * STEPS) / STEPS;
  if (progress !== lastProgress) postMessage({progress});
  lastProgress = progress;
}

async function perform(engine, job) {
  const answer = await JOBS[job.command](engine, job);
  // Files are moved to the page, not copied.
  postMessage({answer}, (answer.files ?? []).map(([, bytes]) => bytes.buffer));
}

loadEngine({host, printErr: line => host.printError(line)}).then(engine => {
  onmessage = ({data: job}) => perform(engine, job).catch(reportError);
  postMessage({answer: 'ready'});
}).catch(reportError);
