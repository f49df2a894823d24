import re
from pathlib import Path

from lvgame.habitats.catalogue import habitats

PAGE = Path(__file__).parents[2] / "docs" / "habitats.md"


def test_the_table_lists_every_habitat_with_its_animals_in_order():
    rows = [
        line for line in PAGE.read_text(encoding="utf-8").splitlines() if line.startswith("| `")
    ]
    listed = {names[0]: names[1:] for names in (re.findall("`(.+?)`", row) for row in rows)}
    assert listed == {name: [a.name for a in place.animals] for name, place in habitats().items()}
