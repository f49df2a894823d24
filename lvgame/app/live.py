"""Playing on a real screen, in real time."""

from collections.abc import Callable
from contextlib import ExitStack, closing

from lvgame.app import sound
from lvgame.app.clock import FrameClock
from lvgame.app.frame import Exhibit
from lvgame.app.garbage import sparing_what_is_loaded
from lvgame.app.health import Health
from lvgame.app.launch import Launch
from lvgame.app.preload import preload
from lvgame.app.records import Records
from lvgame.config.last_good import KioskConfig
from lvgame.device.screen.display import Display, NoDisplay
from lvgame.device.screen.keeper import Keeper, open_desktop
from lvgame.device.sound.speaker import Speaker
from lvgame.game.settings import Settings
from lvgame.kiosk.heartbeat import Heartbeat


def open_display(launch: Launch) -> Display:
    return Display(launch.settings.display, _title(launch.settings), launch.kiosk)


def _title(settings: Settings) -> str:
    return settings.title or settings.languages[settings.language].text("attract.title")


def play(
    launch: Launch,
    display: Display,
    stopped: Callable[[], bool],
    heartbeat: Heartbeat | None = None,
    new_clock: Callable[[], FrameClock] = FrameClock,
    config: KioskConfig | None = None,
) -> Exhibit:
    """Until someone quits or `stopped` says so. Closes the display. Raises NoDisplay."""
    with ExitStack() as opened:
        opened.callback(display.close)
        speaker = opened.enter_context(closing(Speaker()))
        records = None
        if launch.kiosk and launch.state_dir:
            records = opened.enter_context(closing(Records(launch.state_dir)))
        keeper = Keeper(display, open_desktop(), launch.settings.display.index, launch.kiosk)
        opened.callback(keeper.close)
        health = Health(bool(config and config.mistake), heartbeat.on_trial if heartbeat else 0.0)
        opened.enter_context(sparing_what_is_loaded())
        exhibit = Exhibit(launch, display, live=True)
        game, governor, clock = exhibit.game, exhibit.game.shared.governor, new_clock()
        opened.callback(lambda: game.scene.leave())  # keeps a score that was being signed
        preloading = preload(launch.settings)
        while not (exhibit.over or stopped()):
            now, seconds = clock.tick()
            keeper.update(now)
            unwritable = bool(records and records.unwritable)
            exhibit.problems = keeper.problems | health.problems(now, governor, unwritable)
            cues, tallies = exhibit.frame(now, seconds)
            if exhibit.dismissed:
                raise NoDisplay("the desktop has closed")
            if config:  # it has proved itself by a frame
                config.keep()
                config = None
            speaker.update(now, cues, sound.volume(game), sound.drone(game))
            if records:
                records.update(now, game, tallies)
            if heartbeat:
                heartbeat.beat(now)
            particles = sum(game.shared.field.counts)
            governor.observe(clock.worked, seconds, particles, display.canvas.get_size())
            next(preloading, None)
    return exhibit
