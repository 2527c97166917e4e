"""Tests of the program that share one Chromium for each class."""
from browser import Browser
from program import ProgramTest


class BrowserTest(ProgramTest):
    WINDOW = 1280, 800
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = cls.enterClassContext(Browser(*cls.WINDOW))


class OwnPageTest(BrowserTest):
    """For a page of unsoup's own: it throws nothing, opens no dialog, and asks for nothing that is not there."""

    def tearDown(self) -> None:
        self.assertEqual((self.browser.errors, self.browser.dialogs, self.browser.refused), ([], [], []))
