"""A made-up survey, one and a half cycles long, and ways to write it down."""

YEARS = tuple(range(1990, 2002))
PREY = (950, 1720, 2480, 2100, 1130, 610, 480, 560, 990, 1800, 2510, 2050)
HUNTERS = (12.5, 11.5, 19.5, 38.5, 47.5, 36.5, 22.5, 15.5, 12.0, 12.5, 21.5, 40.5)
ROWS = tuple(zip(YEARS, PREY, HUNTERS, strict=True))


def text(row="{t},{x},{y}", header="Year,Hare,Lynx", rows=ROWS, footer=""):
    lines = (row.format(t=t, x=x, y=y, n=n) for n, (t, x, y) in enumerate(rows, 1))
    return "\n".join((header, *lines, footer)).lstrip("\n")


def assert_whole(records):
    prey, hunters = records.series
    assert (prey.counts, hunters.counts) == (PREY, HUNTERS)
    assert prey.times == hunters.times == tuple(range(12))
