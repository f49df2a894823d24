"""What the words in a column's heading say of it, in the languages that schools mostly use."""

import re
import unicodedata

PLANT, GRAZER, HUNTER = range(3)


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


_TIME_UNITS = {
    "years": _set("year yr jahr annee an ano anno jaar rok ar vuosi ev yil год 年 年份 年度"),
    "months": _set("month monat mois mes mese maand miesiac месяц 月"),
    "weeks": _set("week wk woche semaine semana settimana tydzien неделя 周 週"),
    "days": _set("day tag jour dia giorno dag dzien день сутки 日 天"),
    "hours": _set("hour hr stunde heure hora ora uur godzina час"),
    "minutes": _set("minute minuto"),
    "seconds": _set("second sekunde seconde segundo"),
}
_SHORT_UNITS = {"a": "years", "y": "years", "d": "days", "h": "hours", "min": "minutes"}
_TIME = _set(
    "time date datetime timestamp generation season step round zeit datum runde temps tiempo fecha"
    " generacion tempo tijd tid czas время дата 时间 時間 日期 日付"
)
_INDEX = _set("id index row nr unnamed obs record zeile ligne fila")
_SPREAD = _set("sd se std stdev sem err error ci lower upper variance ratio log ln change")
_OTHER = _set(
    "temp temperature temperatur temperatura rain rainfall precipitation snow snowfall regen"
    " niederschlag schnee pluie neige lluvia nieve ph humidity total sum summe gesamt somme suma"
    " lat latitude lon longitude effort area site plot replicate"
)
_MEASURE = _set(
    "count number n no num population abundance density individual ind animal pelt cell thousand"
    " hundred million per ml l km km2 ha m2 in of x anzahl tausend individuen tiere bestand nombre"
    " effectif millier individu numero cantidad mile individuo poblacion value wert"
)
_LEVELS = {
    PLANT: _set(
        "plant grass carrot algae alga phytoplankton kelp fir vegetation pflanze gras alge plante"
        " herbe algue planta hierba"
    ),
    GRAZER: _set(
        "prey herbivore host hare rabbit moose elk deer caribou reindeer mouse mice vole lemming"
        " sheep zebra gazelle wildebeest aphid paramecium urchin sardine muskrat squirrel grouse"
        " beute beutetier hase schneehase schneeschuhhase kaninchen elch hirsch reh maus mause"
        " blattlaus blattlause pantoffeltierchen proie lievre lapin elan orignal orignaux cerf"
        " souris campagnol puceron paramecie presa liebre conejo alce ciervo raton pulgon"
        " preda prede lepre lepri coniglio conigli lebre coelho prooi haas hazen konijn"
        " ofiara ofiary zajac zajace losie korist zajic заяц заицы жертва жертвы лось"
    ),
    HUNTER: _set(
        "predator pred carnivore parasitoid lynx wolf wolves fox owl hawk lion coyote mink stoat"
        " weasel shark ladybird ladybug didinium otter rauber raeuber jager luchs wolfe fuchs eule"
        " marienkafer predateur loup renard hibou chouette coccinelle requin depredador lince lobo"
        " zorro buho mariquita tiburon predatore predatori linci lupo lupi volpe volpi predador"
        " raposa roofdier vos vossen wolven drapieznik rys rysie wilk wilki рысь рыси волк волки"
        " хищник хищники"
    ),
}
_SUMMARY = _set(
    "total sum mean average median min max summe gesamt mittel mittelwert somme moyenne suma media"
    " promedio subtotal"
)
_MONTHS = (
    "january januar janvier enero", "february februar fevrier febrero", "march marz mars marzo mrz",
    "april avril abril", "may mai mayo", "june juni juin junio", "july juli juillet julio",
    "august aout agosto", "september septembre septiembre", "october oktober octobre octubre",
    "november novembre noviembre", "december dezember decembre diciembre",
)  # fmt: skip
MONTH_NUMBERS = {
    word[:length]: number
    for number, words in enumerate(_MONTHS, 1)
    for word in words.split()
    for length in (3, 4, None)
    if word[:length] != "jui"
}
_PLURALS = ("s", "es", "e", "n", "en")
_BRACKETED = re.compile(r"(.*?\S)\s*[(\[\uff08]([^()\[\]\uff08\uff09]+)[)\]\uff09]")


def fold(text: str) -> str:
    """Lower case without accents."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _stems(word: str) -> set[str]:
    return {word, *(word.removesuffix(ending) for ending in _PLURALS if len(word) > 3)}


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", fold(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text)))


def _has(text: str, words: frozenset[str]) -> bool:
    return any(_stems(word) & words for word in _words(text))


def same_name(heading: str, name: str) -> bool:
    return bool(_stems(fold(heading)) & _stems(fold(name)))


def split_unit(heading: str) -> tuple[str, str]:
    """ "Hare (thousands)" gives the name and the unit."""
    found = _BRACKETED.fullmatch(heading)
    return (found[1], found[2].strip()) if found else (heading, "")


def time_unit(text: str) -> str:
    short = _SHORT_UNITS.get(text.strip("()[] "), "")
    return next((unit for unit, words in _TIME_UNITS.items() if _has(text, words)), short)


def names_time(name: str) -> bool:
    """Not so for "hares per year"."""
    if level(name) is not None or "/" in name or _has(name, _set("per pro par por")):
        return False
    return fold(name) == "t" or _has(name, _TIME.union(*_TIME_UNITS.values()))


def names_index(name: str) -> bool:
    return fold(name) in ("", "#", "no", "no.", "x") or (_has(name, _INDEX) and level(name) is None)


def names_no_species(name: str) -> bool:
    return _has(name, _SPREAD) or (_has(name, _OTHER) and level(name) is None)


def names_measure(text: str) -> bool:
    """A unit, or a word such as "count", which could stand over any species."""
    words = _words(text)
    bracketed = text[:1] + text[-1:] in ("()", "[]")
    return bracketed or (len(text) > 1 and all(_stems(word) & _MEASURE for word in words))


def names_summary(text: str) -> bool:
    return _has(text, _SUMMARY)


def level(name: str) -> int | None:
    """The place in a food chain, if the name settles it."""
    levels = [each for each, words in _LEVELS.items() if _has(name, words)]
    return levels[0] if len(levels) == 1 else None
