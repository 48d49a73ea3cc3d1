"""Do as a reader without a clone: download a page's notebook, and run it in a new virtual environment.

`python .ci/download.py PAGE FOLDER` serves the built site on loopback, and makes the environment in FOLDER.
"""

import os
import subprocess
import sys
import tempfile
import threading
import venv
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from book._ext import proofread

ROOT = Path(__file__).resolve().parent.parent
SITE = ROOT / "_build/html"
requested = []


class Handler(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        requested.append(self.path)


def download(address, folder):
    with proofread.chromium() as browser, browser.new_page() as page:
        page.goto(address)
        page.get_by_role("button", name="Download").click()
        with page.expect_download() as event:
            page.get_by_role("link", name="Notebook", exact=True).click()
        path = folder / event.value.suggested_filename
        event.value.save_as(path)
    return path


def run(notebook, folder):
    """The environment holds Jupyter's kernel alone. The notebook must install the rest."""
    venv.create(folder, with_pip=True)
    settings = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    settings["PATH"] = f"{folder / 'bin'}{os.pathsep}{settings['PATH']}"
    # The pins only choose versions. To pip, PIP_NO_COMPILE=0 means --no-compile.
    settings |= {"PIP_CONSTRAINT": (ROOT / "requirements.txt").as_uri(), "PIP_NO_COMPILE": "0"}
    call = partial(subprocess.run, cwd=notebook.parent, env=settings, check=True)
    call([folder / "bin/python", "-m", "pip", "install", "--quiet", "ipykernel", "nbclient"])
    call([folder / "bin/jupyter", "execute", notebook])


def main(page, folder):
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=SITE))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    site = f"http://127.0.0.1:{server.server_port}"
    with tempfile.TemporaryDirectory() as downloads:
        notebook = download(f"{site}/{page}.html", Path(downloads))
        if published := os.environ.get("BOOK_URL", "").rstrip("/"):  # this build is not there yet
            notebook.write_text(notebook.read_text("utf-8").replace(published, site), "utf-8")
        run(notebook, Path(folder))
    assert any(path.endswith(".whl") for path in requested), "the notebook did not fetch the site's wheel"
    print(f"{notebook.name} runs in a new environment")


if __name__ == "__main__":
    main(*sys.argv[1:])
