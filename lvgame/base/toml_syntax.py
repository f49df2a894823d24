"""From TOML text to tables, with limits, and with advice on the slips that people make."""

import re
import tomllib
from typing import Any

from lvgame.base.errors import InputError, quote

DEEPEST_NESTING = 12

_STRING_OR_COMMENT = re.compile(
    r'''"""(?:[^"\\]|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]|\\.)*+"?|'''
    r"""'''(?:[^']|'(?!''))*+'{0,5}|'[^'\n]*+'?|#[^\n]*""",
    re.DOTALL,
)
# A long dotted key costs tomllib quadratic time, and Python cannot print an endless number.
_LONG_DOTTED_KEY = re.compile(rf"(?:\.[\w \t-]++){{{DEEPEST_NESTING}}}")
_LONG_WORD = re.compile(r"\b\w{200}")
_PLACE = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)

# The first pattern found in tomllib's complaint and the faulty line gives the advice.
_ADVICE = (
    (r"^Cannot (overwrite|declare)|^Duplicate", "this is set twice; keep only one"),
    (r"[=\[,]\s*[“”„‘’«»]", 'use straight quotes, "like this"'),
    (r"^(Unescaped|Invalid hex)", "write a path with / or in 'single quotes'"),
    ("\u00a0", "replace the no-break space with an ordinary one"),
    (r"=\s*(True|TRUE|False|FALSE)\b", "write true or false in lower case"),
    (r"=\s*\d+,\d+\s*(#|$)", "write a number with a decimal point"),
    (r"=\s*(#|$)", "a value is missing"),
    (r"=\s*[^\s\"'\[{]", 'put anything but a plain number, true or false in "quotes"'),
    (r"^Expected '='", "expected name = value"),
    (r"^Illegal character '\\n'|^Unterminated", "a closing quote is missing"),
)


def parse_toml(text: str) -> dict[str, Any]:
    _check_limits(_STRING_OR_COMMENT.sub(lambda found: "s" + "\n" * found[0].count("\n"), text))
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explain(str(error), text)) from None


def _check_limits(bare: str) -> None:
    """`bare` is the text without the content of its strings and comments."""

    def refuse(found: re.Match[str], problem: str) -> InputError:
        line = bare.count("\n", 0, found.start()) + 1
        return InputError(f"line {line}: {problem}")

    too_deep = f"nested more than {DEEPEST_NESTING} deep"
    if found := _LONG_DOTTED_KEY.search(bare):
        raise refuse(found, too_deep)
    if found := _LONG_WORD.search(bare):
        raise refuse(found, "a name or number is 200 characters or longer")
    depth = 0
    for found in re.finditer(r"[\[\]{}]", bare):
        depth += 1 if found[0] in "[{" else -1
        if depth > DEEPEST_NESTING:
            raise refuse(found, too_deep)


def _explain(message: str, text: str) -> str:
    place = _PLACE.fullmatch(message)
    complaint = place[1][:100] if place else message
    lines = text.split("\n")
    number = int(place[2]) if place and place[2] else text.rstrip().count("\n") + 1
    line = lines[number - 1].strip(" \t")
    evidence = f"{complaint}\n{line[:200]}"
    advice = next((say for sign, say in _ADVICE if re.search(sign, evidence)), None)
    return f"line {number}, {quote(line)}: {advice or f'not valid TOML ({complaint})'}"
