"""Everything that a screen is drawn from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

from lvgame.game.actions import Device
from lvgame.game.shared import Shared
from lvgame.view.kit.box import Box
from lvgame.view.kit.layers import CURVES, GLIDING, layer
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

    def plot(self, name: str, box: Box, state: object, draw: Callable[["Frame"], object]) -> None:
        """Does `draw` within `box`: in every frame, or on a slow computer less often."""
        detail = self.shared.governor.detail
        if detail.smooth_plots:
            draw(self)
        else:
            life = CURVES if detail.coarse else GLIDING
            layer(self.pen, name, box, state, lambda pen: draw(replace(self, pen=pen)), life)
