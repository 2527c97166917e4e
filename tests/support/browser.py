"""Headless Chromium for tests, driven over the DevTools pipe.

    with Browser() as browser:          # Raises unittest.SkipTest where there is no Chromium.
        browser.show(page_bytes, "application/xhtml+xml")
        browser.press("ArrowRight")
        title = browser.evaluate("document.title")

No socket is opened: every request is answered, or refused, through the pipe.
"""
import base64
import json
import mimetypes
import os
import select
import shutil
import subprocess
import tempfile
import unittest
from collections.abc import Mapping
from pathlib import Path
from typing import Any

PROGRAMS = ["chromium-headless-shell", "chromium", "chromium-browser"]
FLAGS = ["--headless", "--remote-debugging-pipe", "--disable-background-networking", "--disable-component-update",
         "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run", "--no-proxy-server",
         "--host-resolver-rules=MAP * ~NOTFOUND"]
ORIGIN = "http://unsoup.test/"
KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27, "PageUp": 33, "PageDown": 34, "End": 35, "Home": 36,
             "ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40}
PATIENCE_SECONDS = 120

Message = dict[str, Any]


class BrowserError(Exception):
    """Chromium refused a command, a script threw, or no answer came."""


class Browser:
    """One tab. Since the last show(), `errors` holds uncaught exceptions, `dialogs` the text of
    alerts, and `refused` the addresses that were asked for and not served."""

    def __init__(self, width: int = 1280, height: int = 800) -> None:
        program = next((name for name in PROGRAMS if shutil.which(name)), None)
        if not program:
            raise unittest.SkipTest("Chromium is not installed")
        self.errors: list[str] = []
        self.dialogs: list[str] = []
        self.refused: list[str] = []
        self._served: dict[str, tuple[bytes, str]] = {}
        self._session: Message = {}
        self._last_id = 0
        self._loaded = False
        self._unread = bytearray()
        self._start(program)
        tab = self.call("Target.createTarget", url="about:blank")["targetId"]
        self._session = self.call("Target.attachToTarget", targetId=tab, flatten=True)
        for domain in "Page", "Runtime", "Fetch":
            self.call(f"{domain}.enable")
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=False)

    def __enter__(self) -> "Browser":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._commands.close()  # Chromium quits when the pipe closes.
        try:
            self._process.wait(10)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()
        os.close(self._answers)
        self._profile.cleanup()

    def show(self, page: bytes, media_type: str = "text/html", files: Mapping[str, bytes] | None = None) -> None:
        """Load a page, with scripts on. `files` are served beside it, by relative address."""
        self._served = {ORIGIN + name: (content, mimetypes.guess_type(name)[0] or "text/plain")
                        for name, content in (files or {}).items()}
        address = f"{ORIGIN}page-{self._last_id}"
        self._served[address] = page, media_type
        self._load(address)

    def show_file(self, path: str | Path, fragment: str = "") -> None:
        """Load a page from the disk, where it may ask for other files too."""
        self._served = {}
        self._load("about:blank")  # Or a change of the fragment alone would load nothing.
        self._load(Path(path).resolve().as_uri() + (fragment and f"#{fragment}"))

    def _load(self, address: str) -> None:
        self.errors, self.dialogs, self.refused = [], [], []
        self._loaded = False
        self.call("Page.navigate", url=address)
        while not self._loaded:
            self._receive()

    def evaluate(self, expression: str) -> Any:
        """The value of a JavaScript expression, as JSON has it. A promise is awaited."""
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        if "exceptionDetails" in answer:
            raise BrowserError(describe(answer["exceptionDetails"]))
        return answer["result"].get("value")

    def press(self, key: str) -> None:
        """Press a character, or a key by its name in KEY_CODES."""
        code = KEY_CODES.get(key) or ord(key.upper())
        text = key if len(key) == 1 else "\r" if key == "Enter" else ""
        self.call("Input.dispatchKeyEvent", type="keyDown", key=key, windowsVirtualKeyCode=code, text=text)
        self.call("Input.dispatchKeyEvent", type="keyUp", key=key, windowsVirtualKeyCode=code)

    def call(self, method: str, **parameters: Any) -> Message:
        """Run any DevTools command, and return its result."""
        wanted = self._send(method, **parameters)
        while (answer := self._receive()).get("id") != wanted:
            pass
        if "error" in answer:
            raise BrowserError(f"{method}: {answer['error']['message']}")
        return dict(answer["result"])

    def _start(self, program: str) -> None:
        self._profile = tempfile.TemporaryDirectory(prefix="unsoup-browser-", ignore_cleanup_errors=True)
        flags = FLAGS + [f"--user-data-dir={self._profile.name}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium has no sandbox for root, and will not start without this.
        self._answers, their_end = os.pipe()
        # Chromium expects the pipe on descriptors 3 and 4.
        self._process = subprocess.Popen(["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >&2', "sh", program, *flags],
                                         stdin=subprocess.PIPE, stdout=their_end, stderr=subprocess.DEVNULL)
        os.close(their_end)
        assert self._process.stdin
        self._commands = self._process.stdin

    def _send(self, method: str, **parameters: Any) -> int:
        self._last_id += 1
        message = {"id": self._last_id, "method": method, "params": parameters, **self._session}
        self._commands.write(json.dumps(message).encode() + b"\0")
        self._commands.flush()
        return self._last_id

    def _receive(self) -> Message:
        while (end := self._unread.find(0)) < 0:
            ready = select.select([self._answers], [], [], PATIENCE_SECONDS)[0]
            if not ready or not (more := os.read(self._answers, 1 << 20)):
                raise BrowserError("Chromium does not answer")
            self._unread += more
        message: Message = json.loads(self._unread[:end])
        del self._unread[:end + 1]
        if "method" in message:
            self._notice(message["method"], message["params"])
        return message

    def _notice(self, event: str, details: Message) -> None:
        if event == "Page.loadEventFired":
            self._loaded = True
        elif event == "Runtime.exceptionThrown":
            self.errors.append(describe(details["exceptionDetails"]))
        elif event == "Page.javascriptDialogOpening":
            self.dialogs.append(details["message"])
            self._send("Page.handleJavaScriptDialog", accept=True)
        elif event == "Fetch.requestPaused":
            self._serve(details["requestId"], details["request"]["url"])

    def _serve(self, request: str, address: str) -> None:
        if address.startswith("file:") and not self._served:
            self._send("Fetch.continueRequest", requestId=request)
            return
        address = address.partition("?")[0]
        if address not in self._served:
            if address != ORIGIN + "favicon.ico":
                self.refused.append(address)
            self._send("Fetch.failRequest", requestId=request, errorReason="BlockedByClient")
            return
        content, media_type = self._served[address]
        self._send("Fetch.fulfillRequest", requestId=request, responseCode=200, body=base64.b64encode(content).decode(),
                   responseHeaders=[{"name": "Content-Type", "value": media_type}])


def describe(details: Message) -> str:
    return str(details.get("exception", {}).get("description", details["text"]))
