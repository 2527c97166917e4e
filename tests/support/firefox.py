"""Headless Firefox, driven over its Marionette protocol on a loopback port. It resolves no host names."""
import json
import shutil
import socket
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

from browser import PATIENCE_SECONDS, BrowserError

PREFERENCES = {"marionette.port": 0, "network.dns.disabled": True, "network.proxy.type": 0,
               "browser.download.folderList": 2}


class Firefox:
    """One tab. What it downloads goes into the folder `downloads`."""

    def __init__(self, downloads: Path) -> None:
        program = shutil.which("firefox-esr") or shutil.which("firefox")
        if not program:
            raise BrowserError("Firefox is not installed")
        self._profile = tempfile.TemporaryDirectory(prefix="unsoup-firefox-", ignore_cleanup_errors=True)
        preferences: dict[str, object] = {**PREFERENCES, "browser.download.dir": str(downloads)}
        Path(self._profile.name, "user.js").write_text(
            "".join(f'user_pref("{name}", {json.dumps(value)});\n' for name, value in preferences.items()))
        self._process = subprocess.Popen([program, "--headless", "--marionette", "--profile", self._profile.name],
                                         stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    def __enter__(self) -> "Firefox":
        try:
            self._stream = socket.create_connection(("127.0.0.1", self._port()), PATIENCE_SECONDS).makefile("rwb")
            self._receive()  # A greeting.
            self.call("NewSession")
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._process.terminate()
        self._process.wait()
        self._profile.cleanup()

    def show_file(self, path: str | Path) -> None:
        self.call("Navigate", url="about:blank")
        self.call("Navigate", url=Path(path).resolve().as_uri())

    def evaluate(self, expression: str) -> Any:
        """The value of a JavaScript expression, as JSON has it. A promise is awaited."""
        return self.call("ExecuteScript", script=f"return {expression}", args=[])["value"]

    def give(self, chooser: str, path: Path) -> None:
        """Answer the file chooser that has this ID."""
        [found] = self.call("FindElement", using="css selector", value=f"#{chooser}")["value"].values()
        self.call("ElementSendKeys", id=found, text=str(path.resolve()))

    def call(self, command: str, **parameters: Any) -> Any:
        message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        if error:
            raise BrowserError(f"{command}: {error['message']}")
        return result

    def _port(self) -> int:
        file = Path(self._profile.name, "MarionetteActivePort")
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (file.exists() and file.read_text()):
            if time.monotonic() > deadline:
                raise BrowserError("Firefox does not start")
            time.sleep(0.1)
        return int(file.read_text())

    def _receive(self) -> Any:
        length = b""
        while (byte := self._stream.read(1)) != b":":
            if not byte:
                raise BrowserError("Firefox does not answer")
            length += byte
        return json.loads(self._stream.read(int(length)))
