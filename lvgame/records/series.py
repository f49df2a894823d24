"""What a data file gives, and what a user may say about how to read it."""

from dataclasses import dataclass

LARGEST_COUNT = 1e12


@dataclass(frozen=True)
class Series:
    """One species' counts. Gaps are left out, so each species has its own times."""

    column: str  # the heading as it was written
    name: str  # the same without its unit
    unit: str
    times: tuple[float, ...]  # since the records' origin; never falling
    counts: tuple[float, ...]


@dataclass(frozen=True)
class Records:
    series: tuple[Series, ...]  # in the model's order
    time_name: str = ""
    time_unit: str = ""  # years, months, weeks, days, hours, minutes or seconds, if known
    origin: float = 0.0  # what the file calls time 0, such as 1900
    notes: tuple[str, ...] = ()  # in English: what was taken, and what was left out

    @property
    def span(self) -> float:
        return max(series.times[-1] for series in self.series)

    @property
    def points(self) -> int:
        return sum(len(series.counts) for series in self.series)


@dataclass(frozen=True)
class Choices:
    """Each is the flag of the same name, and is needed only where a file is ambiguous."""

    time: str | None = None
    species: str | tuple[str, ...] | None = None
    sheet: str | None = None
    decimal: str | None = None
    dates: str | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class Wanted:
    """The species of a model."""

    names: tuple[str, ...] = ("prey", "predator")
    meals: tuple[tuple[int, int], ...] = ((0, 1),)  # the eaten and its eater, by index
