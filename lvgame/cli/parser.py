"""From the words of a command line to named values, which are still text."""

import argparse
import re
from typing import NoReturn

from lvgame import __version__
from lvgame.base.errors import InputError, choose, quote, unknown
from lvgame.cli.grammar import COMMANDS, FLAGS, PLAY

_MOST_WORDS = 1000
_NEGATIVE = re.compile(r"-([\d.,]|inf|nan)", re.IGNORECASE)


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[:200]}; see `{self.prog} --help`")


def parse(words: list[str]) -> argparse.Namespace:
    """Has `command`, `words` as given, and every flag: None where it was not given."""
    if len(words) > _MOST_WORDS:
        raise InputError(f"a command line may have {_MOST_WORDS} words, not {len(words)}")
    name, rest = _split([*words[1:], "--help"] if words[:1] == ["help"] else words)
    if name and re.search(r"\.(csv|tsv|txt|xlsx?|ods)$", name, re.IGNORECASE):
        raise InputError(f"{quote(name)} is no command; put `--data` or `fit` before a data file")
    command = PLAY if name is None else choose("command", name, COMMANDS)
    flags, strays = _parser(command).parse_known_args(rest)
    if strays:
        raise _stray(command, strays[0])
    absent = dict.fromkeys(flag[2:].replace("-", "_") for flag in FLAGS)
    return argparse.Namespace(**{**absent, **vars(flags)}, command=command, words=words)


def _split(words: list[str]) -> tuple[str | None, list[str]]:
    """The command, wherever it stands among the flags, and the other words."""
    name, rest = None, list[str]()
    for word in words:
        last = rest[-1] if rest else ""
        takes_value = last in FLAGS and FLAGS[last].value
        if takes_value and (_NEGATIVE.match(word) or not word.startswith("-")):
            rest[-1] += f"={word}"  # argparse would take -1e5 for a flag
        elif name is None and not word.startswith("-") and (word in COMMANDS or not rest):
            name = word
        else:
            rest.append(word)
    return name, rest


def _parser(command: str) -> _Parser:
    overview = "\n".join(f"  {name:10}{each.help}" for name, each in COMMANDS.items())
    file = COMMANDS[command].file
    usage = f"%(prog)s {'FILE ' if file else ''}[FLAGS]"
    parser = _Parser(
        prog="lvgame" if command == PLAY else f"lvgame {command}",
        usage="lvgame [COMMAND] [FLAGS]" if command == PLAY else usage,
        description=(
            f"An arcade-style predator-prey exhibit.\n\ncommands, each with --help:\n{overview}"
            if command == PLAY
            else COMMANDS[command].help.capitalize().replace("csv", "CSV") + "."
        ),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"lvgame {__version__}")
    if file:
        parser.add_argument("file", metavar="FILE", nargs="?", help=file)
    defaults, own = dict(COMMANDS[command].defaults), dict(COMMANDS[command].own_flags)
    for name in COMMANDS[command].flags:
        value, text = own.get(name, FLAGS[name])
        text = text.replace("%", "%%") + (" (default: %(default)s)" if name in defaults else "")
        if value is None:
            parser.add_argument(name, action="store_true", help=text)
        elif name == "--set":
            parser.add_argument(name, metavar=value, help=text, action="append")
        elif name == "--example":
            parser.add_argument(name, metavar=value, help=text, nargs="?", const="config")
        else:
            parser.add_argument(name, metavar=value, help=text, default=defaults.get(name))
    return parser


def _stray(command: str, word: str) -> InputError:
    flag = word.partition("=")[0]
    if flag in FLAGS and flag not in COMMANDS[command].flags:
        owners = ", ".join(name for name, each in COMMANDS.items() if flag in each.flags)
        return InputError(f"{flag} is not a flag of {command}; it belongs to: {owners}")
    if word.startswith("-"):
        return unknown("flag", flag, (*COMMANDS[command].flags, "--help", "--version"))
    if command == PLAY:
        return unknown("command", word, COMMANDS)
    return InputError(
        f"unexpected {quote(word)}; each value follows its flag: see `lvgame {command} --help`"
    )
