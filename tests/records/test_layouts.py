"""The same survey, as different people and programs save it."""

import pytest

from lvgame.base.errors import InputError
from lvgame.records.series import Wanted
from lvgame.records.words import split_unit
from tests.records.survey import HUNTERS, PREY, ROWS, YEARS, assert_whole, text

GERMAN = str.maketrans(",.", ".,")
SAME = {
    "plain": text(),
    "quoted": text('"{t}","{x:,}","{y}"', '"Year","Hare","Lynx"'),
    "german": text("{t};{x:,};{y}", "Jahr;Hasen;Luchse").translate(GERMAN),
    "french": text("{t};{x:_};{y}", "Année;Lièvres;Lynx").translate(GERMAN).replace("_", "\u202f"),
    "swiss": text("{t};{x:_};{y}", "sep=;\nJahr;Hasen;Luchse").replace("_", "’"),
    "tabs": text("{t}\t{x:e}\t{y}", "# year\thare\tlynx"),
    "padded tabs": text("{t}\t\t{x}\t{y}", "year\thare\t\tlynx"),
    "spaces": text("{t} {x} {y}", "% counted in May\nyear hare lynx"),
    "lined up": text("{t}  {x:6}  {y:6}", "Year  Snowshoe hare  Canada lynx"),
    "units in brackets": text("{t} {x} {y}", "Year Hare (in all) Lynx (in all)"),
    "drawn": text("| {t} | {x} | {y} |", "| Year | Hare | Lynx |\n|---|---|---|"),
    "no header": text(header=""),
    "no header, predator first": text("{t},{y},{x}", ""),
    "unknown names, predator first": text("{y},{x},{t}", "Ilves,Jänis,Kausi"),
    "titles and notes": text(
        header='Our survey, 1990 to 2001,,\nPlot,3,4\n,,\n"Counted\nat dusk"\nYear,Hare,Lynx',
        footer=",,\nTotal,17380,290.5\nSource: class 7b",
    ),
    "units below": text(header="Year,Hare,Lynx\nAD,(hundreds),(hundreds)"),
    "units above": text(header="years,number,number\ntime,Hare,Lynx"),
    "newest first": text(rows=ROWS[::-1]),
    "sorted by count": text(rows=sorted(ROWS, key=lambda row: row[1])),
    "row numbers": text("{n},{t},{x},{y}", ",Year,Hare,Lynx"),
    "row numbers from R": text('"{n}" {t} {x} {y}', '"Year" "A" "B"'),
    "row numbers, no header": text("{n},{t},{x},{y}", ""),
    "extra columns": text("{t},dry,{x},-{n},{y},{n}.5", "Year,Notes,A,NAO,B,Rain (mm)"),
    "spreads": text("{t},{x},{n},{y},{n}", "Year,Hare,Hare SD,Lynx,Lynx SD"),
    "a time for each": text("{t},{x},{t},{y},,", "time,A,time,B,,"),
    "a time for each, no header": text("{t},{x},{t},{y}", ""),
    "names over pairs": text("{t},{y},{t},{x}", "Lynx,,Hare,\nyear,count,year,count"),
    "a header on each page": text(rows=ROWS[:6]) + text(rows=ROWS[6:]),
    "long": text("{t},lynx,{y}\n{t},hare,{x}", "year,species,count"),
    "across": "\n".join(
        ",".join(map(str, row)) for row in (("", *YEARS), ("Lynx", *HUNTERS), ("Hare", *PREY))
    ),
    "remarks": text("{t},{x}*,{y} # checked") + "# 2002,5,5",
    "seasons": text(rows=[(f"{t}/{(t + 1) % 100:02}", x, y) for t, x, y in ROWS]),
    "dates": text("01.01.{t},{x},{y}", "Datum,A,B"),
    "counted days": text("Day {n},{x},{y}", "When,A,B"),
}


@pytest.mark.parametrize("name", SAME)
def test_it_reads_the_same(read, name):
    assert_whole(read(SAME[name]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(read, encoding, line_end):
    records = read(text(header="Jahr,Beute,Räuber").replace("\n", line_end).encode(encoding))
    assert_whole(records)
    assert records.series[1].name == "Räuber"


def test_another_code_page_is_named_by_its_flag(read):
    data = text(header="Rok,Łosie,Wilki").encode("cp1250")
    with pytest.raises(InputError, match="--encoding"):
        read(data)
    assert read(data, encoding="cp1250").series[0].name == "Łosie"


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("units in brackets", ("Hare (in all)", "Hare", "in all")),
        ("units below", ("Hare", "Hare", "hundreds")),
        ("units above", ("Hare", "Hare", "number")),
        ("names over pairs", ("Hare", "Hare", "count")),
        ("lined up", ("Snowshoe hare", "Snowshoe hare", "")),
        ("tabs", ("hare", "hare", "")),
        ("no header, predator first", ("column 3", "column 3", "")),
    ],
)
def test_names_units_and_years(read, name, expected):
    records = read(SAME[name])
    prey = records.series[0]
    assert (prey.column, prey.name, prey.unit) == expected
    assert (records.origin, records.time_unit) == (1990, "years")


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("extra columns", "left out: 'Notes', 'NAO', 'Rain (mm)'"),
        ("titles and notes", "having no time: line 20"),
        ("newest first", "newest row"),
        ("remarks", "line 14"),
        ("no header", "'column 2' as prey, 'column 3' as predator (by whose peaks"),
    ],
)
def test_it_says_what_it_took_and_left(read, name, told):
    assert told in " ".join(read(SAME[name]).notes)


@pytest.mark.parametrize(
    "gap", ["", "NA", "n/a", "−99.9", "-1", "99999", "?", "no count", "#DIV/0!"]
)
def test_a_gap_in_one_species_keeps_the_other(read, gap):
    records = read(text().replace("2100", gap))
    prey, hunters = records.series
    assert prey.counts == PREY[:3] + PREY[4:] and 3 not in prey.times
    assert hunters.counts == HUNTERS
    assert "'Hare' has 1 gap" in " ".join(records.notes)


def test_zero_and_999_are_counts(read):
    prey = read(text().replace("2100", "0").replace(",990", ",999")).series[0]
    assert (prey.counts[3], prey.counts[8]) == (0, 999)


def test_a_gap_in_lined_up_columns_is_found_by_its_place(read):
    prey, hunters = read(SAME["lined up"].replace("2100", "    ")).series
    assert (len(prey.counts), hunters.counts) == (11, HUNTERS)


def test_each_species_keeps_its_own_times(read):
    prey, hunters = read(text("{n},{x},{n}.25,{y}", "time,A,time,B")).series
    assert (prey.times[:2], hunters.times[:2]) == ((0, 1), (0.25, 1.25))


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (text().replace("2100", "21OO"), r"line 5: '21OO' under 'Hare' is not a number"),
        (text().replace("2100", "-21"), r"line 5: '-21' under 'Hare' is below zero"),
        (text().replace("1993", "l993"), r"line 5: cannot read 'l993' as a time"),
        (text().replace("1993", "1093"), r"line 5: the time .* is far from all the others"),
        (text("{t},{x:,},{y}"), r"line 3 has 4 cells, but line 1 names 3"),
        (text("{t} {x} {y}", "t a b").replace(" 2100", ""), r"line 5 lacks a value"),
        (text("{t};{n}.100;{x}", "t;a;b"), r"line 2: '1.100' .* 1.1 or 1100; add --decimal"),
        (text("{t},{x},{y},{x}", "Year,A,B,C"), r"any of 'A', 'B', 'C' .* --species 2,3"),
        (text("{t},{x},{x}", "Year,A,B"), r"who eats whom; give them to --species"),
        (text("{x},{y}", "A,B"), r"looks like time; name it with --time"),
        (text("{t},{x},{y}", "Year,Hare,Temperature"), r"only 'Hare' holds counts"),
        (text("{t},N,{x},{y}\n{t},S,{n},{y}", "Year,Site,Hare,Lynx"), r"repeat for each 'Site'"),
        (text() + text(header="Year,Vole,Owl"), r"second table starts at line 14"),
        (text(rows=ROWS[:2]), r"found 2 rows"),
        ("", r"found 0 rows"),
        (b"\x89PNG\r\n\x1a\n\0\0", r"a picture or a PDF"),
        pytest.param("1,2,3\n" * 50_001, r"limit of 50,000 rows", id="long"),
        pytest.param("1" * 5_000_001, r"limit of 5 MB", id="large"),
        pytest.param(("1," * 201 + "\n") * 3, r"limit of 200", id="wide"),
    ],
)
def test_what_could_be_misread_names_its_cause_and_cure(read, content, complaint):
    with pytest.raises(InputError, match=complaint):
        read(content)


def test_flags_settle_it(read):
    crowded = text("{y},{t},{n},{x}", '"B, adult",u,v,A')
    for species in ("a,b, adult", "4,1", ("A", "B, adult")):
        assert_whole(read(crowded, time="u", species=species))
    assert_whole(read(text("{x},{y}", "A,B"), time="row"))
    doubtful = text("{t};{n}.100;{x}", "t;hare;lynx")
    assert read(doubtful, decimal="comma").series[0].counts[0] == 1100
    assert read(doubtful, decimal="point").series[0].counts[0] == 1.1


def test_a_models_own_names_and_food_chain_give_the_order(read):
    three = text("{t},{y},{n},{x}", "t,Foxes,Grass,Rabbits")
    chain = Wanted(("x", "y", "z"), ((0, 1), (1, 2)))
    assert [s.name for s in read(three, chain).series] == ["Grass", "Rabbits", "Foxes"]
    assert [s.name for s in read(three, Wanted(("fox", "grass"), ())).series] == ["Foxes", "Grass"]
    hunter_first = Wanted(("p", "n"), ((1, 0),))
    assert read(text(header="t,A,B"), hunter_first).series[0].counts == HUNTERS


@pytest.mark.parametrize("heading", ["Hare (pelts)", "Hare [pelts]", "Hare\uff08pelts\uff09"])
def test_a_unit_in_any_brackets(heading):
    assert split_unit(heading) == ("Hare", "pelts")
