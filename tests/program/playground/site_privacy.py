"""The previews show the site's own files, run no script, and connect to nothing."""
import socket
from pathlib import Path
from unittest import mock

import browser
from program import write_files
from site_test import PAGE, PICTURE, SiteTest

CALLING_HOME = Path(__file__).with_name("calling_home.html").read_bytes()

# The colours of the pixels in a screenshot, each with its count.
COLOURS = """(async png => {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), it => it.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d'), counts = {};
  canvas.drawImage(image, 0, 0);
  for (const pixel of new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer))
    counts[pixel.toString(16)] = (counts[pixel.toString(16)] ?? 0) + 1;
  return counts;
})"""
GREEN, BLUE, RED = "ff00ff00", "ffff0000", "ff0000ff"  # Alpha, blue, green, red.


class SitePrivacy(SiteTest):
    @classmethod
    def setUpClass(cls):
        """This Chromium can reach the test's own listener, so its silence means something."""
        cls.listener = cls.enterClassContext(socket.create_server(("127.0.0.1", 0)))
        cls.home = f"127.0.0.1:{cls.listener.getsockname()[1]}"
        flags = [*browser.FLAGS, "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
        with mock.patch.object(browser, "FLAGS", flags):
            super().setUpClass()
        cls.browser.call("Fetch.disable")

    def is_called_within(self, seconds):
        self.listener.settimeout(seconds)
        try:
            self.listener.accept()[0].close()
        except TimeoutError:
            return False
        return True

    def show_previews(self, files):
        write_files(files, "mine")
        self.choose_folder("mine")
        self.open_page("index.html")
        self.click("#page-compare-tab")

    def colours_of(self, pane):
        box = self.each(pane, "getBoundingClientRect().toJSON()")[0]
        clip = {**{side: box[side] for side in ("x", "y", "width", "height")}, "scale": 1}
        png = self.browser.call("Page.captureScreenshot", clip=clip)["data"]
        counts = self.browser.evaluate(f"{COLOURS}('{png}')")
        return [counts.get(colour) for colour in (GREEN, BLUE, RED)]

    def test_both_previews_have_the_sites_sheets_pictures_and_frames(self):
        self.show_previews({
            "index.html": PAGE + b"<link rel=stylesheet href='/css/a.css?1'><nav></nav>"
                                 b"<p><img src='img/a b.svg' alt=''><iframe src=img/in.html></iframe>",
            "css/a.css": b"@import 'b.css';",
            "css/b.css": b"nav { width: 9px; height: 18px; background: url(../img/b.svg) }",
            "img/a b.svg": PICTURE, "img/b.svg": PICTURE.replace(b"#0f0", b"#00f"),
            "img/in.html": PAGE + b"<img src=c.svg alt=''>", "img/c.svg": PICTURE.replace(b"#0f0", b"#f00")})
        for pane in "#page-before", "#page-after":
            self.wait_until(lambda: self.colours_of(pane) == [81, 162, 81], pane)

    def test_no_script_runs_and_nothing_connects(self):
        page = CALLING_HOME.replace(b"HOME", self.home.encode())
        self.browser.evaluate("""{ const make = URL.createObjectURL; window.blobs = [];
            URL.createObjectURL = blob => { blobs.push(blob); return make(blob); }; }""")
        self.show_previews({"index.html": page, "inner.html": page,
                            "a.css": b"@import url(http://%s/);" % self.home.encode()})
        self.assertEqual(self.each("#page-compare iframe", "getAttribute('sandbox')"), ["", ""])
        self.assertEqual(self.each("#page-compare iframe", "contentDocument"), [None, None])
        for box in self.each("#page-compare iframe", "getBoundingClientRect().toJSON()"):
            for step in "mouseMoved", "mousePressed", "mouseReleased":
                self.browser.call("Input.dispatchMouseEvent", type=step, x=box["x"] + 30, y=box["y"] + 30,
                                  button="left", clickCount=1)
        self.assertIn(self.home.encode(), self.saved_site("mine")["index.html"])
        self.assertFalse(self.is_called_within(0.5))
        self.assertIsNone(self.browser.evaluate("window.hasRun"))

        # A full browser connects ahead of time where this one does not, so no tag may name the host either.
        previews = "Promise.all(blobs.filter(blob => blob.type.startsWith('text/html')).map(blob => blob.text()))"
        tags = self.browser.evaluate(f"""{previews}.then(texts => texts.map(text =>
            [...new DOMParser().parseFromString(text, 'text/html').querySelectorAll('*')]
                .map(it => it.cloneNode().outerHTML)))""")
        self.assertEqual(len(tags), 2)
        # An SVG picture in an img can load nothing.
        others = [tag for tag in tags[0] + tags[1] if not tag.startswith('<img type="image/svg+xml"')]
        self.assertEqual([tag for tag in others if self.home in tag or tag.startswith("<script")], [])

        self.browser.call("Page.navigate", url="about:blank")
        self.browser.call("Target.createTarget", url=Path("mine/index.html").resolve().as_uri())
        self.assertTrue(self.is_called_within(30), "the page itself does call")
