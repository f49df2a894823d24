"""The garden's small animals."""

from lvgame.habitats.declaration import Animal

APHID = Animal(
    "aphid", size=1.0, pace=0.6, words="greenfly greenflies pest blattlaus puceron pulgon"
)
CATERPILLAR = Animal("caterpillar", size=1.5, pace=0.45, words="raupe chenille oruga")
LADYBIRD = Animal(
    "ladybird", size=1.45, pace=0.95, words="ladybug marienkafer coccinelle mariquita"
)
SPIDER = Animal("spider", size=2.0, pace=1.1, words="spinne araignee arana")
