"""Python time for one slider move, for the slowest slider of each lab

`python -m benchmarks.moves CHAPTER…` measures only those chapters.
"""

import gc
import sys
import time
from statistics import median

import comm
import zmq
from comm.base_comm import BaseComm
from jupyter_client.session import Session

from icewidgets.kit import Lab
from icewidgets.labs import chapter_keys, contents


def send_as_a_kernel_would() -> None:
    """Outside a kernel widgets send nothing, which would flatter the time: sign and publish each message."""
    session, socket = Session(key=b"benchmark"), zmq.Context.instance().socket(zmq.PUB)

    class SendingComm(BaseComm):
        def publish_msg(self, msg_type, data=None, metadata=None, buffers=None, **keys):
            if msg_type != "comm_close":
                session.send(socket, msg_type, {"data": data or {}, "comm_id": self.comm_id, **keys}, buffers=buffers)

    comm.create_comm = SendingComm


def slowest_slider(lab: Lab) -> tuple[str, float]:
    """The slider with the longest median processor time a move, and that time in ms."""
    live = lab.show()
    live.receive({"action": "hello", "batches": True})
    for group in {control.group for control in lab.controls if control.group}:
        live.receive({"action": "fold", "value": group})
    times = {}
    for name, row in live.controls.items():
        if row.slider and (row.control.when is None or row.control.when(lab.defaults)):
            start, samples = row.slider.value, []
            for move in range(1, 16):
                began = time.process_time()
                row.slider.set_state({"value": (start + move * max(1, row.slider.max // 40)) % (row.slider.max + 1)})
                samples.append(1e3 * (time.process_time() - began))
            times[name] = median(samples)
            live.receive({"action": "reset"})
    assert not live.faults, live.faults
    return max(times.items(), key=lambda entry: entry[1])


def measure(chapters: list[str]) -> dict[str, tuple[str, float]]:
    send_as_a_kernel_would()
    labs = [lab for key in chapters for lab in contents(key).labs.values()]
    gc.freeze()
    return {lab.key: slowest_slider(lab) for lab in labs}


def table() -> list[list[str]]:
    rows = ([key, name, f"{milliseconds:.1f}"] for key, (name, milliseconds) in measure(chapter_keys()).items())
    return [["Lab", "Slider", "Median (ms)"], *rows]


if __name__ == "__main__":
    for key, (name, milliseconds) in measure(sys.argv[1:] or chapter_keys()).items():
        print(f"{key:24} {name:24} {milliseconds:5.1f} ms")
