// The functions of host.h, as a library for Emscripten. `Module.host` comes from the scripts in worker/.
mergeInto(LibraryManager.library, {
  host_event: function(kind, rule, message, file, line, column) {
    Module.host.event({
      kind: UTF8ToString(kind), rule: UTF8ToString(rule), message: UTF8ToString(message),
      file: UTF8ToString(file) || null, line: line || null, column: column || null,
    });
  },
  host_output: function(bytes, length) {
    Module.host.answer({output: new TextDecoder('utf-8', {ignoreBOM: true}).decode(HEAPU8.subarray(bytes, bytes + length))});
  },
  host_converted: function(encoding, doctype) {
    Module.host.answer({encoding: UTF8ToString(encoding), doctype: UTF8ToString(doctype)});
  },
  host_decoded: function(encoding, lineEnd) {
    Module.host.answer({encoding: UTF8ToString(encoding), lineEnd: UTF8ToString(lineEnd)});
  },
  host_progress: function(pages, total) {
    Module.host.progress(pages / total);
  },
  host_draw__deps: ['malloc'],
  host_draw: function(dot, length) {
    var svg = Module.host.draw(UTF8ToString(dot, length));
    return svg ? allocateUTF8(svg) : 0;
  },
});
