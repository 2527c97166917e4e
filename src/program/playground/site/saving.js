// Saves a site as a zip, and sees to it that no edit is lost without a warning.

let lastSaved = null;  // The Site that was last saved.

function hasUnsavedEdits(site) {
  const isSaved = path => lastSaved?.files.get(path) === site.files.get(path);
  return Boolean(site) && ![...site.originals.keys()].every(isSaved);
}

function mayDiscard(site) {
  return !hasUnsavedEdits(site) ||
         confirm(`You have edited ${someOf([...site.originals.keys()])}, and have not saved since. Discard these edits?`);
}

async function saveZip(name, site, files, onProgress) {
  const {blob} = await spareEngine.run({command: 'zip', files, onProgress, seconds: SITE_SECONDS});
  download(name, blob);
  lastSaved = site;
  return `Saved as ${name}. Look for it among your downloads.`;
}

// `last` is the last conversion of a whole site. It is used only if nothing has changed since.
async function saveCleanSite(site, target, last, onProgress) {
  const isCurrent = last?.site === site && last.target === target;
  const {files, errors} = isCurrent ? last : await convertSite(job => spareEngine.run(job), site, target, {onProgress});
  if (errors.length) throw new Refusal(`Nothing was saved, because the zip would be incomplete. ${errors[0]}`);
  return saveZip(`${site.name}-clean.zip`, site, files, onProgress);
}

function saveEditedSite(site, onProgress) {
  return saveZip(`${site.name}-edited.zip`, site, site.files, onProgress);
}
