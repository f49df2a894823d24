"""Everything that a screen is drawn from."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from lvgame.game.actions import Device
from lvgame.game.shared import Shared
from lvgame.view.kit.pen import Pen
from lvgame.view.layout import Layout


class Devices(Protocol):
    """The controls, as far as the screen reports on them."""

    @property
    def device(self) -> Device: ...
    @property
    def raw(self) -> Sequence[str]: ...
    @property
    def axes(self) -> list[float]: ...
    @property
    def controllers(self) -> list[str]: ...


@dataclass(frozen=True)
class Frame:
    pen: Pen
    layout: Layout
    shared: Shared
    devices: Devices
