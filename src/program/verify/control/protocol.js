// The scripts of this folder run in the control tab, which shows no page and has a process of its own. There `cdp`
// carries the DevTools protocol, and `serve(side)` tells the program which folder answers the browser's requests.

if (!URL.parse) throw new Error("These scripts need Chromium 126 or later.");

const SITE = "http://site.invalid";
const injectedScripts = []; // The program adds the text of each script in inject/.

const pendingReplies = new Map();
let lastCommand = 0,
  browserSession;
let onEvent = () => {};

// Why a page can be called neither same nor different.
class Unsure extends Error {}

function send(method, params = {}, sessionId = browserSession) {
  return new Promise((resolve, reject) => {
    pendingReplies.set(++lastCommand, ({ result, error }) =>
      error ? reject(new Unsure(`the browser refused ${method}: ${error.message}`)) : resolve(result),
    );
    cdp.send(JSON.stringify({ id: lastCommand, method, params, sessionId }));
  });
}

cdp.onmessage = text => {
  const message = JSON.parse(text);
  if (message.method) return onEvent(message);
  pendingReplies.get(message.id)?.(message);
  pendingReplies.delete(message.id);
};
