"""The five challenges: their rules, and the bot that plays them."""

from collections.abc import Mapping

from lvgame.game.challenges.calm_the_cycle import CalmTheCycle
from lvgame.game.challenges.fishing_fleet import FishingFleet
from lvgame.game.challenges.pest_control import PestControl
from lvgame.game.challenges.rich_meadow import RichMeadow
from lvgame.game.challenges.rules import Challenge
from lvgame.game.challenges.share_the_pond import ShareThePond

_ALL: tuple[type[Challenge], ...] = (
    CalmTheCycle,
    FishingFleet,
    PestControl,
    RichMeadow,
    ShareThePond,
)
CHALLENGES: Mapping[str, type[Challenge]] = {challenge.id: challenge for challenge in _ALL}
