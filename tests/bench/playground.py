"""Time the playground from a key to its answer: PYTHONPATH=tests/support python3 playground.py FILE.html

Types a row and a rule into the lesson's last stage, in Chromium, with the trace in view.
"""
import statistics
import sys

from browser import Browser

TYPED = {"page": "<tr><td>Logic<td>A<tr><td>Automata<td>B",
         "rules": 'rule end-page in p on </body> do close, retry "it ends" '}
PLACES = {"page": "area.value.indexOf('</table>')", "rules": "area.value.length"}

# Gives a promise of the milliseconds from the next key until a part of the page is no longer busy.
TIMER = """window.timed = id => new Promise(resolve => addEventListener('keypress', key => {
  const part = document.getElementById(id);
  new MutationObserver(() => part.hasAttribute('aria-busy') || resolve(performance.now() - key.timeStamp))
      .observe(part, {attributeFilter: ['aria-busy']});
}, {once: true}))"""
SETTLED = """new Promise(function poll(resolve) {
  document.querySelector('[aria-busy]') ? setTimeout(poll, 20, resolve) : setTimeout(resolve, 100);
})"""


def main(file: str) -> None:
    with Browser(1280, 720) as browser:
        browser.show_file(file, "example=lesson-5")
        browser.evaluate(TIMER)
        for editor, text in TYPED.items():
            browser.evaluate(f"""{{ const area = document.querySelector('#{editor} textarea');
                                    area.focus(); area.selectionStart = area.selectionEnd = {PLACES[editor]}; }}""")
            times = []
            for key in text:
                browser.evaluate(SETTLED)
                browser.evaluate("void (window.times = Promise.all([timed('verdict'), timed('views')]))")
                browser.call("Input.dispatchKeyEvent", type="char", text=key)
                times.append(browser.evaluate("times"))
            for part, column in zip(["result", "trace"], zip(*times)):
                print(f"{len(column)} keys in the {editor}, to the {part}: "
                      f"median {statistics.median(column):.0f} ms, worst {max(column):.0f} ms")


if __name__ == "__main__":
    main(*sys.argv[1:])
