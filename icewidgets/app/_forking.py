"""Starts kernels by forking them from one warm process. Only on Linux: elsewhere forking is missing or unsafe."""

import asyncio
import json
import os
import signal
import subprocess
import sys
from contextlib import suppress
from typing import Any

from jupyter_client.provisioning import LocalProvisioner
from jupyter_server.services.kernels.kernelmanager import ServerKernelManager


class KernelParent:
    """The server's end of `_kernel_parent`, which is started again should it die."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[str] | None = None
        self._turn = asyncio.Lock()

    async def fork(self, command: list[str], folder: str, environment: dict[str, str]) -> int:
        async with self._turn:
            if self._process is None or self._process.poll() is not None:
                self._process = subprocess.Popen(
                    # -P keeps a `solvers` in the folder that the server was started in from being imported.
                    [sys.executable, "-P", "-m", "icewidgets.app._kernel_parent"],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    text=True,
                    env=environment | {"OPENBLAS_NUM_THREADS": "1"},
                    start_new_session=True,
                )
            assert self._process.stdin and self._process.stdout
            print(json.dumps({"command": command, "folder": folder}), file=self._process.stdin, flush=True)
            answer = await asyncio.to_thread(self._process.stdout.readline)
        if not answer:
            raise RuntimeError("the process that starts kernels has ended")
        return int(answer)

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.wait()


class _Forked:
    """As much of `Popen` as a provisioner uses, for a process that is not this one's child."""

    stdin = stdout = stderr = None

    def __init__(self, pid: int) -> None:
        self.pid, self._ended = pid, False

    def poll(self) -> int | None:
        try:
            with open(f"/proc/{self.pid}/stat", encoding="utf-8") as status:
                self._ended |= status.read().rpartition(") ")[2].startswith(("Z", "X"))
        except OSError:
            self._ended = True
        return 0 if self._ended else None

    def wait(self) -> int:
        return 0

    def send_signal(self, number: int) -> None:
        # Once it has ended, its id may be given to another process.
        if self.poll() is None:
            with suppress(ProcessLookupError):
                os.kill(self.pid, number)

    def kill(self) -> None:
        self.send_signal(signal.SIGKILL)


class _ForkingProvisioner(LocalProvisioner):
    async def launch_kernel(self, cmd: list[str], **options: Any) -> Any:
        classroom: Any = self.parent and self.parent.parent
        self.pid = await classroom.kernel_parent.fork(cmd, options["cwd"], options["env"])
        self.process = _Forked(self.pid)  # type: ignore[assignment]
        return self.connection_info


class ForkingKernelManager(ServerKernelManager):
    async def _async_pre_start_kernel(self, **options: Any) -> Any:
        self.provisioner = self.provisioner or _ForkingProvisioner(kernel_spec=self.kernel_spec, parent=self)
        return await super()._async_pre_start_kernel(**options)
