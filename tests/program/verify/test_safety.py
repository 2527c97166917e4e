"""`unsoup verify` runs strangers' scripts: they reach no network and no other file, and cannot stop the run."""
import os
import select
import signal
import socket
import subprocess
import time
from pathlib import Path

from program import PROGRAM, main
from verifying import VerifyTest, write_pages

# Each way to the network is tried by itself, so that one that throws does not hide the rest.
CALLING = """<!DOCTYPE html><title>t</title>
<link rel=preconnect href=http://HOST><link rel=dns-prefetch href=http://HOST><link rel=prefetch href=http://HOST/a>
<link rel=stylesheet href=http://HOST/b><script src=http://HOST/c></script>
<script type=speculationrules>{"prefetch": [{"urls": ["http://HOST/d"]}],
"prerender": [{"urls": ["http://HOST/e"]}]}</script>
<img src=http://HOST/f><iframe src=http://HOST/g></iframe>
<video src=http://HOST/h></video><img src=http://localhost:PORT/i>
<a id=link href=http://HOST/j ping=http://HOST/k target=_blank onclick=0>link</a>
<form method=post action=http://HOST/l target=_blank><button>Send</button></form>
<script>
const inWorker = URL.createObjectURL(
  new Blob(["fetch('http://HOST/m'); new WebSocket('ws://HOST/n')"], {type: "text/javascript"}));
for (const way of [
  () => fetch("http://HOST/o", {mode: "no-cors", keepalive: true}), () => navigator.sendBeacon("http://HOST/p"),
  () => new WebSocket("ws://HOST/q"), () => new WebSocket("ws://localhost:PORT/r"),
  () => new EventSource("http://HOST/s"),
  () => new Worker(inWorker), () => new SharedWorker(inWorker), () => open("http://HOST/t"), () => link.click(),
  () => document.open("http://HOST/u", "_blank", ""),
  async () => {
    const urls = ["stun:HOST", "turn:HOST", "turn:HOST?transport=tcp"];
    const peer = new RTCPeerConnection({iceServers: [{urls, username: "a", credential: "b"}]});
    peer.createDataChannel("c");
    await peer.setLocalDescription();
  },
]) try { way() } catch {}
</script>""" + "".join(f"<button>{n}</button>" for n in range(3))

UNRULY = {
    "1-loop.html": ("<script>for (;;);</script>", "the source keeps the browser busy"),
    "2-dialog.html": ("<script>alert('Welcome')</script>", 'on loading, the page opens the dialog "Welcome"'),
    "3-dialogs.html": ("<script>for (;;) prompt('Password?')</script>", "on loading, the page opens the dialog"),
    "4-window.html": ("<script>open('ad.html')</script>", 'on loading, the page opens a window for "/ad.html"'),
    "5-download.html": ("<iframe src=a.zip></iframe>", 'on loading, the page downloads "a.zip"'),
    "6-crash.html": ("<script>const a = []; for (;;) a.push(new Array(3e7).fill(1))</script>",
                     "the source (crashes|keeps)"),
    "7-random.html": ("<script>document.write(crypto.getRandomValues(new Uint32Array(4)))</script>",
                      "the source changes from visit to visit"),
}


def processes_that_name(text):
    found = []
    for path in Path("/proc").glob("[0-9]*/cmdline"):
        try:
            found += [int(path.parent.name)] * (text.encode() in path.read_bytes())
        except OSError:
            pass
    return found


class Safety(VerifyTest):
    def wait_for(self, condition):
        deadline = time.monotonic() + 100
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.05)

    def listen(self):
        """A TCP and a UDP socket on the same port of the loopback interface."""
        while True:
            tcp = self.enterContext(socket.create_server(("127.0.0.1", 0)))
            udp = self.enterContext(socket.socket(type=socket.SOCK_DGRAM))
            try:
                udp.bind(tcp.getsockname())
                return tcp, udp
            except OSError:
                continue

    def test_no_request_leaves_the_browser(self):
        tcp, udp = self.listen()
        host, port = tcp.getsockname()
        write_pages({"a.html": CALLING.replace("HOST", f"{host}:{port}").replace("PORT", str(port))}, "old")
        said = self.verify("old", "old", env=os.environ | {"http_proxy": f"http://{host}:{port}"})
        self.assertRegex(said["a.html"], "^unsure: on loading, the page opens a window")
        self.assertEqual(select.select([tcp, udp], [], [], 0)[0], [])

    def test_no_file_outside_the_folders_is_served(self):
        write_pages({"secret.txt": "SECRET", "old-too/secret.txt": "SECRET", "secret.html": "SECRET"}, ".")
        secret = os.path.abspath("secret.txt")
        urls = ["../secret.txt", "/..%2fsecret.txt", "/%2e%2e/secret.txt", "/..%2fold-too/secret.txt", "link.txt",
                "up/secret.txt",
                f"/{secret}", f"//site.invalid/{secret}", f"file://{secret}", "pipe", "inside.txt%00", "inner-link.txt"]
        page = f"""<iframe src=file://{secret}></iframe><script>for (const url of {urls}) try {{
            const request = new XMLHttpRequest(); request.open("GET", url, false);
            request.send(); document.write(request.response)
        }} catch {{}}</script>"""
        write_pages({"a.html": page, "b.html": "b", "inside.txt": "inside"}, "old")
        write_pages({"a.html": f"<iframe src=file://{secret}></iframe>"}, "new")
        for link, target in {"old/link.txt": secret, "old/up": "..", "old/inner-link.txt": "inside.txt",
                             "new/b.html": "../secret.html"}.items():
            os.symlink(target, link)
        os.mkfifo("old/pipe")
        said = self.verify("old", "new", status=1)
        self.assertEqual(said["a.html"], 'differs: on loading: the text "inside" is missing')
        self.assertEqual(said["b.html"], "unsure: the result is a symbolic link that leads out of the folders")

    def test_unruly_pages_are_unsure_and_the_run_goes_on(self):
        write_pages({name: page for name, (page, _) in UNRULY.items()} | {"a.zip": b"PK\3\4\0\0"}, "old")
        write_pages({"8-leaving.html": "<script>onpagehide = onunload = () => { for (;;); }</script>",
                     "9-calm.html": "calm"}, "old")
        os.mkdir("home")
        said = self.verify("old", "old", env=os.environ | {"HOME": os.path.abspath("home")})
        for name, (_, expected) in UNRULY.items():
            with self.subTest(name):
                self.assertRegex(said[name], f"^unsure: {expected}")
        self.assertRegex(said[""], "2 same, 0 differ, 7 unsure")
        self.assertEqual(list(Path(".").rglob("a.zip*")), [Path("old/a.zip")])

    def test_ctrl_c_leaves_no_browser_no_profile_and_no_report(self):
        self.need_browser()
        write_pages({"0.html": "a"} | {f"{n}.html": "<script>for (;;);</script>" for n in range(1, 50)}, "old")
        os.mkdir("t")
        temp = os.path.abspath("t")
        with subprocess.Popen([PROGRAM, "verify", "-v", "old", "old", "--report", "r.html"],
                              env=os.environ | {"TMPDIR": temp},
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
            self.assertEqual(run.stdout.readline(), b"old/0.html: same\n")
            self.assertTrue(processes_that_name(temp) and os.listdir(temp))
            run.send_signal(signal.SIGINT)
            self.assertIn(b"stopped by a signal", run.communicate(timeout=100)[1])
        self.assertEqual(run.returncode, -signal.SIGINT)
        self.assertEqual((sorted(os.listdir()), os.listdir(temp)), (["old", "t"], []))
        self.wait_for(lambda: not processes_that_name(temp))


if __name__ == "__main__":
    main()
