"""From the bytes of a file that a person saved to its text.

Unicode announces itself. A code page does not, so Windows-1252 is taken only if the words that it
gives could be Western ones: other pages turn Łosie into £osie, and Tavşan into Tavþan.
"""

import codecs
import re
from collections.abc import Callable

from lvgame.base.errors import InputError, note, quote

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_OTHER_SCRIPT = re.compile(
    rb"\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]"  # part of it is UTF-8
    rb"|(?:([\x80-\xff])(?!\1)){5}"  # a word in another script, but not a rule of dashes
    rb"|(?:[\x82\x83].){3}"  # Japanese kana
)
# The accented letters that one Western word can hold together.
_WESTERN = (
    "àâæçéèêëîïôœùûüÿ", "äöüßéè", "áéíóúñü", "áàâãçéêíóôõúü", "àáçèéìíïòóùúü", "æøåéèêóòôäöü",
    "áéíóúýþæöðø", "äöõüšžå", "áäèéêëíîïóôöúûü", "âêîôûáéíóúýàèìòùäëïöüÿ", "âêîôûùüñ", "áíéýšž",
)  # fmt: skip
# The same for languages of other pages, which share many of those bytes.
_ELSEWHERE = {
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
    "cp1254": ("âçğıîöşûüi̇",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
}
_LETTER = r"[^\W\d_¹²³¼½¾ªºµ]"
_SMALL = "[a-zß-öø-ÿœšž]"
_MISSPELT = re.compile(
    rf"{_LETTER}[£¥¯¼¾¹¿‚„†‡ˆ‰˜¤]{_SMALL}|{_LETTER}³(?:{_SMALL}{{2}}|[aeouyó])"  # a sign in a word
    rf"|(?<!\w)(?:[£¥¯¼¾](?!bn|mn){_SMALL}{{2}}|³{_SMALL}{{2}}|¿{_SMALL}{{2}}(?![^\n]{{0,999}}\?))"
    rf"|£[oó]œ|{_SMALL}{{2}}[aeiouyó]³|{_SMALL}{{2}}[aeiou]º(?![CF])"  # Łoś, orzeł, urşi
    r"|[a-z][ŠŽŸŒ][a-z]|\b[A-Z][ŠŽŸŒ][a-z]{2}"  # from a Macintosh
    r"|[aeiouy]œ|[œŒ][wræ]|[a-z]œ\b|[uyo]ñ[sck]|[zi]ê[tc]a\b"  # Polish ś, ń, ę
    r"|[øØ][íá]|[øØ]ì|[vmpb]ì[dtsl]\b|\b[èÈ][aeiouáí]|[lvd]è[aiouíá]"  # Czech ř, ě, č
    r"|[aeiouâîý]þ\b|[vkmy]þ[ae][nkr]\b|ýþ|þý\b|ýð[ýi]r\b"  # Turkish ş, ı, ğ
)
_WORD = re.compile(rf"{_LETTER}+")


class UnknownEncodingError(InputError):
    """The message ends by asking for UTF-8."""


def decode(data: bytes, name: str, shown: Callable[[str], str] = str) -> str:
    """`shown` picks the part of the text that matters, line for line; `name` heads a note."""
    encoding = next((each for mark, each in _MARKS if data.startswith(mark)), None)
    if encoding is None and data[:2].count(0) == 1:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    text = data.decode("cp1252", errors="replace")
    if encoding or _OTHER_SCRIPT.search(data) or "\ufffd" in text:
        problem = f"line {line} is not in UTF-8, UTF-16 or Windows-1252"
        raise UnknownEncodingError(f"{problem}; save the file as UTF-8")
    _check_western(shown(text), name)
    return text


def _check_western(text: str, name: str) -> None:
    lines = [(n, line) for n, line in enumerate(text.splitlines(), 1) if not line.isascii()]
    words: dict[str, None] = {}
    for number, line in lines:
        found = [word for word in _WORD.findall(line) if not word.isascii()]
        odd = next((word for word in found if not _spelt_with(word, _WESTERN)), None)
        if place := _MISSPELT.search(line):
            before = re.split(r"""[\s"',;=]""", line[max(0, place.start() - 30) : place.start()])
            odd = before[-1] + re.split(r"""[\s"',;=]""", line[place.start() :], maxsplit=1)[0]
        if odd:
            problem = f"line {number} is not in UTF-8, and Windows-1252 would make it {quote(odd)}"
            raise UnknownEncodingError(f"{problem}; save the file as UTF-8")
        words.update(dict.fromkeys(found))
    if doubtful := _doubtful_word(list(words)):
        reading = f"read as Windows-1252, which gives {quote(doubtful)}"
        note(f"{name}: {reading}; if that is wrong, save the file as UTF-8")


def _doubtful_word(words: list[str]) -> str | None:
    """One that would be a different and equally good word in another code page."""
    for page, alphabets in _ELSEWHERE.items():
        others = [word.encode("cp1252").decode(page, errors="replace") for word in words]
        changed = [word for word, other in zip(words, others, strict=True) if word != other]
        if changed and _spelt_with("".join(others), alphabets):
            return changed[0]
    # Greek and Cyrillic words have no plain letter at all.
    return next((w for w in words if len(w) > 2 and not any(map(str.isascii, w))), None)


def _spelt_with(word: str, alphabets: tuple[str, ...]) -> bool:
    accented = {letter for letter in word.lower() if not letter.isascii()} - set("ƒˆ")
    return any(accented <= set(alphabet) for alphabet in alphabets)
