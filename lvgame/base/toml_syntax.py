"""From TOML text to tables, with limits, and with advice on the slips that people make."""

import re
import tomllib
from typing import Any

from lvgame.base.errors import InputError, quote
from lvgame.base.numbers import mark_stored, read_toml_float

DEEPEST_NESTING = 12

_STRING_OR_COMMENT = re.compile(
    r'''"""(?:[^"\\]|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]|\\.)*+"?|'''
    r"""'''(?:[^']|'(?!''))*+'{0,5}|'[^'\n]*+'?|#[^\n]*""",
    re.DOTALL,
)
# A long dotted key costs tomllib quadratic time, and Python cannot print an endless number.
_LONG_DOTTED_KEY = re.compile(rf"(?:\.[\w \t-]++){{{DEEPEST_NESTING}}}")
_LONG_WORD = re.compile(r"\b\w{200}")
_BARE_WORD = r"[\w\u0300-\u036f′-]+"
_KEY = rf'(?:{_BARE_WORD}|"+)(?:[ \t]*\.[ \t]*(?:{_BARE_WORD}|"+))*+'
_KEY_IN_PLACE = re.compile(
    rf"(?:^|[{{,])[ \t]*+{_KEY}(?=[ \t]*=)|^[ \t]*+\[\[?[ \t]*+{_KEY}[ \t]*\]\]?[ \t]*$", re.M
)
# What a book prints and TOML forbids: dx/dt, x' or x(0) as a key, and −2 or .5 as a value.
_FROM_A_BOOK = re.compile(
    r"^[ \t]*+(?P<key>\w++(?:[ \t]*+/[ \t]*+dt|'|\(0\)))(?=[ \t]*+=)"
    r"|=[ \t]*+(?P<number>(?:−\.?|-?\.)\d++(?:\.\d++)?)"
    rf"|{_STRING_OR_COMMENT.pattern}",
    re.DOTALL | re.MULTILINE,
)
_PLACE = re.compile(r"(.*) \(at (?:line (\d+), column (\d+)|end of document)\)", re.DOTALL)

# The first pattern found in tomllib's complaint and the faulty line gives the advice.
_ADVICE = (
    (r"^Cannot (overwrite|declare)|^Duplicate", "this is set twice; keep only one"),
    (r"[=\[,]\s*[“”„‘’«»]", 'use straight quotes, "like this"'),
    (r"^(Unescaped|Invalid hex)", "write a path with / or in 'single quotes'"),
    ("\u00a0", "replace the no-break space with an ordinary one"),
    (r"=\s*(True|TRUE|False|FALSE)\b", "write true or false in lower case"),
    (r"=\s*\d+,\d+\s*(#|$)", "write a number with a decimal point"),
    (r"[=\[,]\s*[\d.]+\s*/\s*[\d.]+\s*([,}\]#]|$)", 'put a fraction in quotes, like "2/3"'),
    (r"=\s*\d+([., ']\d{3})+(,\d+)?\s*(#|$)", "write a number without thousands marks"),
    (r"=\s*(#|$)", "a value is missing"),
    (r"=\s*[^\s\"'\[{]", 'put anything but a plain number, true or false in "quotes"'),
    (r"^Expected '='", "expected name = value"),
    (r"^Illegal character '\\n'|^Unterminated", "a closing quote is missing"),
)


def parse_toml(text: str) -> dict[str, Any]:
    text = _FROM_A_BOOK.sub(_as_toml, text)
    _check_limits(_STRING_OR_COMMENT.sub(lambda found: "s" + "\n" * found[0].count("\n"), text))
    text = _with_quoted_keys(text)
    try:
        document: dict[str, Any] = mark_stored(tomllib.loads(text, parse_float=read_toml_float))
    except tomllib.TOMLDecodeError as error:
        raise InputError(_explain(str(error), text)) from None
    return document


def _as_toml(found: re.Match[str]) -> str:
    if found["key"]:
        return f'"{found["key"]}"'
    if found["number"]:
        return "= " + re.sub(r"(?<!\d)\.", "0.", found["number"].replace("−", "-"))
    return found[0]


def _masked(text: str) -> str:
    """As long as the text, with each string all quotes and each comment all spaces."""
    return _STRING_OR_COMMENT.sub(lambda s: (" " if s[0][0] == "#" else '"') * len(s[0]), text)


def _with_quoted_keys(text: str) -> str:
    """TOML wants quotes around a key such as α, which nobody who writes equations expects."""
    if text.isascii():
        return text
    pieces, done, masked = [], 0, _masked(text)
    for key in _KEY_IN_PLACE.finditer(masked):
        for word in re.compile(_BARE_WORD).finditer(masked, *key.span()):
            if not word[0].isascii():
                pieces += [text[done : word.start()], f'"{word[0]}"']
                done = word.end()
    return "".join(pieces) + text[done:]


def quoted_text(text: str) -> str:
    """The text without its comments, and without the escapes that would join two words."""
    bare = _STRING_OR_COMMENT.sub(lambda found: "" if found[0][0] == "#" else found[0], text)
    return re.sub(r"\\[nt]", " ", bare)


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
    offset = len(text)
    if place and place[2]:
        offset = sum(len(each) + 1 for each in lines[: number - 1]) + int(place[3]) - 1
    if not re.match("Cannot|Duplicate|Illegal|Unterminated", complaint) and (
        slip := _slip_in_brackets(text, offset)
    ):
        number = text.count("\n", 0, slip[0]) + 1
        return f"line {number}, {quote(lines[number - 1].strip())}: {slip[1]}"
    evidence = f"{complaint}\n{line[:200]}"
    advice = next((say for sign, say in _ADVICE if re.search(sign, evidence)), None)
    return f"line {number}, {quote(line)}: {advice or f'not valid TOML ({complaint})'}"


def _slip_in_brackets(text: str, offset: int) -> tuple[int, str] | None:
    """Where the cause lies, and its cure, if reading stopped at `offset` in a list or table."""
    bare = _masked(text)
    opened = []
    for found in re.finditer(r"[\[\]{}]", bare[:offset]):
        if found[0] in "[{":
            opened.append(found.start())
        elif opened:
            opened.pop()
    if not opened or "=" not in bare[bare.rfind("\n", 0, opened[0]) + 1 : opened[0]]:
        return None  # in no brackets, or in those of a heading
    start, before, after = opened[-1], bare[:offset].rstrip(), bare[offset:].lstrip(" \t")
    if bare[start] == "{":
        if after[:1] in ("\n", ""):
            if not re.match(r"[^{]*\}", after):
                return start, "a closing } is missing"
            return start, (
                "a table in { } must stay on one line;"
                " join its lines, or give it a [heading] and one name = value a line"
            )
        if after[0] == "}" and before.endswith(","):
            return offset, "remove the comma before }"
        if after[0] == ":":
            return offset, "write name = value, not name: value"
    else:
        line_start = bare.rfind("\n", 0, offset) + 1
        rest = bare[line_start:] if opened[0] < line_start else ""
        if not after.strip() or re.match(r'\s*(\[+[^\W\d][\w. "-]*\]|[\w."-]+[ \t]*=)', rest):
            return (opened[-2] if rest and start >= line_start else start), "a closing ] is missing"
    if re.match(r'[\w"{;]', after) and not before.endswith((",", "=", "[", "{")):
        apart = len(before) < offset or after[0] == ";" or before.endswith(("]", "}"))
        if apart and (bare[start] == "[" or re.match(r';|[\w"-]+\s*=', after)):
            return len(before) - 1, "put a comma between the items"
    return None
