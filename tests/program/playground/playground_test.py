"""What the tests of both doors share. Chromium opens $UNSOUP_PLAYGROUND from disk."""
import json
import os
import time
from pathlib import Path
from urllib.parse import urlencode

from browser_test import OwnPageTest

PLAYGROUND = Path(os.environ["UNSOUP_PLAYGROUND"]).resolve()


class PlaygroundTest(OwnPageTest):
    WINDOW = 1280, 720
    DOOR = ""

    def wait_until(self, holds, description):
        deadline = time.monotonic() + 90
        while not holds():
            self.assertLess(time.monotonic(), deadline, description)
            time.sleep(0.02)

    def wait_for(self, condition):
        self.wait_until(lambda: self.browser.evaluate(f"Boolean({condition})"), condition)

    def settle(self):
        self.wait_for("!document.querySelector('[aria-busy]')")

    def open(self, fragment="", **state):
        self.browser.show_file(PLAYGROUND, fragment or urlencode(state) or self.DOOR)
        self.settle()

    def each(self, selector, member="textContent"):
        return self.browser.evaluate(f"[...document.querySelectorAll({json.dumps(selector)})].map(it => it.{member})")

    def click(self, selector):
        self.browser.evaluate(f"document.querySelector({json.dumps(selector)}).click()")
        self.settle()

    def choose(self, menu, value):
        self.browser.evaluate(f"{{ const menu = document.getElementById('{menu}'); menu.value = '{value}';"
                              "menu.dispatchEvent(new Event('change')); }")

    def type(self, text):
        for key in text:
            self.browser.call("Input.dispatchKeyEvent", type="char", text=key)
        self.settle()

    def give(self, chooser, *paths):
        """Answer a file chooser."""
        found = self.browser.call("Runtime.evaluate", expression=f"document.getElementById('{chooser}')")["result"]
        self.browser.call("DOM.setFileInputFiles", files=list(map(os.path.abspath, paths)), objectId=found["objectId"])

    def allow_downloads(self):
        self.browser.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=os.getcwd())

    def downloaded(self, name):
        # Chromium makes an empty file first, and then moves the download over it.
        self.wait_until(lambda: os.path.exists(name) and os.path.getsize(name), name)
        content = Path(name).read_bytes()
        os.remove(name)
        return content

    def saved(self, button, name):
        self.allow_downloads()
        self.click(button)
        return self.downloaded(name)
