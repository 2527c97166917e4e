// A page's bytes as text for the editor, and the way back.

// The library decodes it, so the lines and columns of its messages fit. Returns null for a file that is not text.
async function decodePage(bytes) {
  const {output: text, encoding, lineEnd} = await spareEngine.run({command: 'decode', page: bytes, options: {}});
  const hasMark = [0xEF, 0xBB, 0xBF].every((byte, i) => bytes[i] === byte);
  return text === null ? null : {text, lineEnd, hasMark, isUtf8: encoding.toLowerCase() === 'utf-8'};
}

// An edited page is in UTF-8. If it was not before, a byte-order mark says so, whatever the page declares.
function encodePage(text, {lineEnd, hasMark, isUtf8}) {
  const mark = hasMark || (!isUtf8 && /[^\0-\x7F]/.test(text)) ? '\uFEFF' : '';
  return new TextEncoder().encode(mark + text.replaceAll('\n', lineEnd));
}
