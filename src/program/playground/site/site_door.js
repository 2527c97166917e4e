// Connects the controls of the site's door to what they do.

for (const [id, act] of Object.entries({
  'choose-folder': () => byId('folder-input').click(),
  'choose-files': () => byId('files-input').click(),
  'choose-example': () => openSite(async () => exampleSite()),
  'site-close': closeSite,
  'site-save': () => perform('Making the zip…',
                             onProgress => saveCleanSite(state.site, target(), state.conversion, onProgress)),
  'site-save-edited': () => perform('Making the zip…', onProgress => saveEditedSite(state.site, onProgress)),
  'page-back': () => visitPage(null),
  'page-next': visitNextPage,
  'page-revert': revertPage,
  'page-fix-tab': () => showTab('fix'),
  'page-compare-tab': () => showTab('compare'),
})) byId(id).addEventListener('click', act);

byId('site-target').addEventListener('change', () => {
  showMessage();
  refresh();
});
byId('site-room').textContent = ROOM_TEXT;
onChoice(choice => openSite(async onProgress => readSite(await choice, onProgress)));
window.addEventListener('beforeunload', event => hasUnsavedEdits(state.site) && event.preventDefault());
doors.site = followHistory;
