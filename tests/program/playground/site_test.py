"""What the tests of the site's door share."""
import io
import os
import shutil
import zipfile

from playground_test import PlaygroundTest
from program import files_in

PAGE = b"<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n<title>A page</title>\n"
PICTURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z" fill="#0f0"/></svg>'


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


class SiteTest(PlaygroundTest):
    """The tests of a class share one visit, since a visit starts three workers."""
    DOOR = "site"

    def setUp(self):
        super().setUp()
        if not self.each("#site-door"):
            self.open()
        self.click("#site-close")
        self.browser.dialogs.clear()

    def after(self, event, act):
        """Do something that the page hears of later, as this event."""
        self.browser.evaluate(f"window.heard = new Promise(go => addEventListener('{event}', () => go(), true)); 0")
        act()
        self.browser.evaluate("heard")
        self.settle()

    def choose_folder(self, folder):
        self.after("change", lambda: self.give("folder-input", folder))

    def choose_files(self, *paths):
        self.after("change", lambda: self.give("files-input", *paths))

    def drop(self, *paths):
        data = {"items": [], "files": list(map(os.path.abspath, paths)), "dragOperationsMask": 1}
        self.after("drop", lambda: [self.browser.call("Input.dispatchDragEvent", type=step, x=20, y=100, data=data)
                                    for step in ("dragEnter", "dragOver", "drop")])

    def rows(self):
        rows = self.each("#site-pages tbody tr", "innerText.split('\\t').map(it => it.trim())")
        return {row[0]: row[1:] for row in rows}

    def message(self):
        return self.each("#site-message")[0]

    def open_page(self, path):
        self.click(f"#site-pages tr:nth-child({self.each('#site-pages button').index(path) + 1}) button")

    def saved_site(self, name):
        return unzipped(self.saved("#site-save", f"{name}-clean.zip"))

    def programs_site(self, folder, *flags, status=0):
        shutil.rmtree("expected", ignore_errors=True)
        self.unsoup(str(folder), "-o", "expected", "--report", "report.json", *flags, status=status)
        return files_in("expected")
