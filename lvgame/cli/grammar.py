"""The commands and their flags."""

from typing import NamedTuple


class Flag(NamedTuple):
    value: str | None  # its name in the help; None for a switch
    help: str


class Command(NamedTuple):
    help: str
    flags: tuple[str, ...]
    defaults: tuple[tuple[str, str], ...] = ()
    file: str | None = None  # the help of its FILE, if it takes one
    own_flags: tuple[tuple[str, Flag], ...] = ()  # those that mean something else here


FLAGS = {
    "--preset": Flag("ID", "start from this preset; `lvgame presets` lists them"),
    "--model": Flag("NAME", "a built-in model, such as classic or holling, or a FILE.toml"),
    "--set": Flag("NAME=VALUE", "change a parameter, such as alpha=1.2; may be repeated"),
    "--config": Flag("FILE", "a TOML config; flags beat it"),
    "--data": Flag("FILE", "play beside these records: CSV, text, xlsx, xls or ods"),
    "--time": Flag("COLUMN", "the records' column of times, by name or number"),
    "--species": Flag("COLUMNS", "their columns of counts in the model's order, such as 3,2"),
    "--sheet": Flag("SHEET", "their sheet, by name or number"),
    "--decimal": Flag("MARK", "their decimal mark: point or comma"),
    "--dates": Flag("ORDER", "the order of their dates: dmy, mdy or ymd"),
    "--encoding": Flag("NAME", "their text encoding, such as cp1251"),
    "--plot": Flag("FILE.png", "draw the records and the fitted curves here"),
    "--lang": Flag("CODE", "the language, such as en"),
    "--speed": Flag("S", "0 to 50; 10 is one time unit a second"),
    "--density": Flag("D", "particles for each animal"),
    "--seed": Flag("N", "the seed of everything random"),
    "--challenge": Flag("ID", "start in this challenge"),
    "--lesson": Flag("ID", "the lesson to start in or to check; or its FILE.toml"),
    "--autoplay": Flag(None, "let the computer play the challenge"),
    "--players": Flag("N", "1 to 4 players in the challenge; bots play until people join"),
    "--state-dir": Flag("DIR", "where scores, logs, screenshots and exports go"),
    "--windowed": Flag(None, "use a window, not the whole screen"),
    "--size": Flag("WxH", "the size of the picture in pixels"),
    "--display": Flag("N", "which screen, counted from 0"),
    "--rotate": Flag("DEG", "turn the picture clockwise: 0, 90, 180 or 270"),
    "--quality": Flag("LEVEL", "high, medium or low; auto lowers it when frames are slow"),
    "--json": Flag(None, "print JSON"),
    "--until": Flag("T", "the time of the last row (required)"),
    "--every": Flag("DT", "the time between rows (default: the step dt)"),
    "--method": Flag("NAME", "rk4 or euler"),
    "--chance": Flag(None, "whole individuals that are born and die at random"),
    "--out": Flag("FILE.png", "the picture (required); with %04d in the name, every frame"),
    "--nth": Flag("N", "make a picture of only every Nth frame"),
    "--seconds": Flag("S", "how long to play"),
    "--keys": Flag("SCRIPT", "keys to press, such as '0.5:space 1:shift+r 2-4:right'"),
    "--status": Flag("FILE", "write the final status here, as JSON"),
    "--kiosk": Flag(None, "apply the kiosk's rules"),
    "--particles": Flag("N", "hold this many particles (default: the preset as played)"),
    "--screens": Flag(None, "time every kind of screen, with a key held or a finger dragging"),
    "--frames": Flag("N", "how many frames to time"),
    "--hours": Flag("H", "how much game time to play"),
    "--fps": Flag("N", "frames in a second of game time, 10 to 60"),
    "--particle-cap": Flag("N", "the most particles on screen"),
    "--example": Flag("KIND", "print the example config, or: lesson, service, autostart, language"),
}

_SYSTEM = ("--preset", "--model", "--set", "--config")
_START = ("--lesson", "--challenge", "--autoplay", "--players", "--state-dir")
READING_FLAGS = ("--time", "--species", "--sheet", "--decimal", "--dates", "--encoding")
_DATA = ("--data", *READING_FLAGS)
_PICTURE = ("--size", "--rotate", "--quality")
_GAME = (*_SYSTEM, "--lang", "--speed", "--density", "--seed", *_PICTURE, *_DATA)
_LIVE = (*_GAME, *_START, "--windowed", "--display")

PLAY = "play"  # the command when none is named
COMMANDS = {
    PLAY: Command("play, full screen (the default)", _LIVE),
    "kiosk": Command("play locked down and supervised", _LIVE),
    "presets": Command("list the presets", ("--json", "--model", "--config", "--lang")),
    "simulate": Command(
        "print a run as CSV",
        ("--until", "--every", "--method", "--chance", *_SYSTEM, "--density", "--seed"),
        (("--method", "rk4"),),
    ),
    "analyze": Command("find equilibria, stability and periods", ("--json", *_SYSTEM, "--lang")),
    "fit": Command(
        "fit a model to a file of counts",
        ("--model", "--set", "--json", "--out", "--plot", "--lang", *READING_FLAGS),
        file="the records: CSV, text, xlsx, xls or ods",
        own_flags=(
            ("--set", Flag("NAME=VALUE", "hold a rate or a start at this value; may be repeated")),
            ("--out", Flag("FILE.toml", "write the fitted model here, with the records inside")),
            ("--lang", Flag("CODE", "the language of the plot, such as en")),
        ),
    ),
    "render": Command(
        "play without a screen and save a picture",
        ("--out", "--nth", "--seconds", "--keys", "--status", "--kiosk", *_GAME, *_START),
        (("--seconds", "10"),),
    ),
    "bench": Command(
        "time whole frames beside two plain baselines",
        ("--particles", "--screens", "--frames", "--json", "--windowed", *_GAME),
        (("--frames", "300"),),
    ),
    "soak": Command(
        "let random visitors use a kiosk, and watch for errors and leaks",
        ("--hours", "--fps", "--nth", "--particle-cap", "--json", *_GAME, "--state-dir"),
        (("--hours", "8"), ("--fps", "10"), ("--nth", "20"), ("--particle-cap", "2000")),
    ),
    "check": Command("check the config and this computer", ("--config", "--lesson", "--example")),
}
