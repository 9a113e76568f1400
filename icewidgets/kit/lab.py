"""A lab as it is declared: its inputs, and a pure function from their values to what is shown."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from icewidgets.kit.controls import Control, Valued, Values
from icewidgets.kit.errors import cautions
from icewidgets.kit.links import RESERVED
from icewidgets.kit.view import View

if TYPE_CHECKING:
    from icewidgets.kit._live_lab import LiveLab


@dataclass(frozen=True)
class Preset:
    """Values to load over the defaults, and a `note` on where they come from."""

    label: str
    values: Mapping[str, Any]
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Lab:
    """`key` and the controls' names go into links, so never change. With `remember` the browser keeps the values."""

    key: str
    title: str
    controls: Sequence[Control]
    view: Callable[[Values], View]
    presets: Sequence[Preset] = ()
    remember: bool = False

    def __post_init__(self) -> None:
        names = [*RESERVED, *(control.name for control in self.controls)]
        if repeated := {name for name in names if names.count(name) > 1}:
            raise ValueError(f"lab {self.key!r} uses reserved or repeated control names: {sorted(repeated)}")

    @cached_property
    def valued(self) -> dict[str, Valued]:
        return {control.name: control for control in self.controls if isinstance(control, Valued)}

    @cached_property
    def defaults(self) -> Values:
        return Values({name: control.default for name, control in self.valued.items()})

    def evaluate(self, values: Values | None = None, **changes: Any) -> View:
        """What the lab shows for these values, with the solvers' validity warnings among its cautions."""
        with cautions() as warned:
            view = self.view((values or self.defaults) | changes)
        return replace(view, cautions=[*view.cautions, *warned])

    def show(self) -> "LiveLab":
        """A new copy of the lab as a widget, sharing nothing with any other."""
        from icewidgets.kit._live_lab import LiveLab

        return LiveLab(self)
