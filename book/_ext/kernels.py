"""The settings with which the build and nbval start a kernel."""

import json
import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import Any
from uuid import uuid4

from jupyter_client.manager import AsyncKernelManager, KernelManager
from nbclient import NotebookClient
from sphinx.application import Sphinx

ROOT = Path(__file__).resolve().parents[2]
SETTINGS = ROOT / "_build/kernel"
# Kernels that start together would contend for one history file, and each would log the same notices.
QUIET = {"HistoryManager": {"enabled": False}, "IPKernelApp": {"log_level": "ERROR"}}


def environment() -> dict[str, str]:
    """The variables with which a kernel imports this checkout, and needs nothing in the user's home."""
    variables = {
        "PYTHONPATH": os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")])),
        "PYTHONDONTWRITEBYTECODE": "",  # or every kernel would compile the packages anew
        "JUPYTER_PREFER_ENV_PATH": "1",
        "IPYTHONDIR": str(SETTINGS),
        "MPLCONFIGDIR": str(SETTINGS),
        "OMP_NUM_THREADS": "1",  # the other cores run other notebooks
        "OPENBLAS_NUM_THREADS": "1",
    }
    if not (profile := SETTINGS / "profile_default/ipython_kernel_config.json").exists():
        profile.parent.mkdir(parents=True, exist_ok=True)
        profile.write_text(json.dumps(QUIET))
    if not any(SETTINGS.glob("fontlist*.json")):
        # Matplotlib lists the fonts once. In a notebook it might say so on standard error, and fail the page.
        command = [sys.executable, "-c", "import matplotlib.font_manager"]
        subprocess.run(command, env=os.environ | variables, check=True)
    return variables


def manager(kind: type[KernelManager], **settings: Any) -> KernelManager:
    """Kernels that start together may choose the same free port. Linux offers named sockets instead."""
    if sys.platform == "linux":
        settings |= {"transport": "ipc", "ip": f"@kernel-{uuid4().hex}"}
    return kind(**settings)


def setup(app: Sphinx) -> dict[str, bool]:
    os.environ.update(environment())
    # Jupyter Book has no setting for this.
    NotebookClient.kernel_manager_class = staticmethod(partial(manager, AsyncKernelManager))  # type: ignore
    return {"parallel_read_safe": True}
