"""Sends all the widget updates of one slider move as one message.

A message costs the kernel, the server and the browser far more than its content does, and a move makes about a dozen.
"""

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager

from ipywidgets import Widget
from ipywidgets.widgets.widget import _remove_buffers


@contextmanager
def batched(widgets: Sequence[Widget], carrier: Widget) -> Iterator[None]:
    """Hold back the updates of `widgets`; the script of `carrier` then hands each, in order, to its model."""
    with ExitStack() as holding:
        for widget in widgets:
            holding.enter_context(widget.hold_sync())
        yield
        updates, buffers = [], []
        for widget in widgets:
            if widget._states_to_send:
                state, paths, own = _remove_buffers(widget.get_state(widget._states_to_send))
                widget._states_to_send.clear()
                updates.append({"model": widget.model_id, "state": state, "buffer_paths": paths})
                buffers += own
        carrier.send({"do": "update", "updates": updates}, buffers)
