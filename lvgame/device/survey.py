"""What this computer offers, for `lvgame check`."""

import pygame

from lvgame.device.input.gamepad import open_joysticks
from lvgame.device.screen.video import NoDisplay, quiet_stderr, start_video
from lvgame.device.sound.speaker import sound_works

_AUDIO_PATIENCE = 5.0  # seconds


def describe() -> list[str]:
    """One line for each finding. Call it only while no Display is open."""
    name = "pygame-ce" if getattr(pygame, "IS_CE", False) else "pygame"
    sdl = ".".join(map(str, pygame.get_sdl_version()))
    audio = "works" if sound_works(_AUDIO_PATIENCE) else "none found; the game plays silently"
    return [
        f"{name}: {pygame.version.ver} (SDL {sdl})",
        *_displays(),
        f"audio: {audio}",
        *_controllers(),
    ]


def _displays() -> list[str]:
    try:
        start_video()
    except NoDisplay:
        return ["display: none found; `lvgame render` works without one"]
    driver, sizes = pygame.display.get_driver(), pygame.display.get_desktop_sizes()
    pygame.display.quit()
    return [f"display {index}: {w}x{h} ({driver})" for index, (w, h) in enumerate(sizes)]


def _controllers() -> list[str]:
    with quiet_stderr():
        lines = [
            f"controller: {pad.get_name()} (buttons: {pad.get_numbuttons()}, "
            f"hats: {pad.get_numhats()}, axes: {pad.get_numaxes()})"
            for pad in open_joysticks().values()
        ]
    pygame.joystick.quit()
    return lines or ["controllers: none found"]
