"""A JupyterHub on which each student lands in their own copy of the workbook. Start it with `jupyterhub -f` this file.

It leaves logins to JupyterHub's default, the machine's own accounts. Name your students in `allowed_users`.
"""

import os
import sys
from pathlib import Path

c = get_config()  # noqa: F821

c.Authenticator.allowed_users = set()

# Run as the student: copy the notebooks that they lack, then start their server.
c.Spawner.cmd = [
    "sh",
    "-c",
    'ice-workbook lab ~/ice-workbook --copy-only && exec jupyterhub-singleuser "$@"',
    "sh",
]
c.Spawner.args = [f"--config={Path(__file__).resolve().with_name('jupyter_server_config.py')}"]
c.Spawner.environment = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.defpath}", "OPENBLAS_NUM_THREADS": "1"}
c.Spawner.notebook_dir = "~/ice-workbook"
c.Spawner.default_url = "/voila/render/index.ipynb"
c.Spawner.http_timeout = 120
