from pytest import approx

from lvgame.base.language import shipped_languages
from lvgame.view.kit.pen import Pen
from lvgame.view.panels.facts import facts
from tests.view.exhibit import Exhibit

ENGLISH = shipped_languages()["en"]


def told(preset):
    return dict(facts(Exhibit().load(preset).press("maths").skip(3).lab, ENGLISH))


def test_the_true_period_stands_beside_the_estimate():
    said = told("razors-edge")
    assert said["Period"] == "10.97 (small swings: 6.283)"
    assert said["Equilibrium"] == "(10, 10)  neutral centre"
    assert said["Eigenvalues"] == "±1 i"


def test_a_deep_trough_is_given_as_a_power_of_ten():
    assert "×10⁻²⁹ to 7" in told("over-predation")["Sardines"]


def test_the_thresholds_that_matter():
    assert told("full-bellies")["Limit cycle if"] == "K > 58.33: no"
    assert told("species-1-wins")["Species 2 can invade if"] == "K₂ > a₂₁K₁ = 114.8: no"
    assert told("slow-spiral")["Eigenvalues"].startswith("−0.07 ± 0.6")


def test_the_terms_on_screen_are_the_births_and_catches_of_the_moment():
    texts = Exhibit().press("pause", "maths").run(0.1).texts()
    assert {"born 15.0", "eaten 12.0", "born 12.0", "starved 8.0"} <= set(texts)


def test_a_rare_species_has_bars_that_can_be_seen(monkeypatch):
    shares, bar = [], Pen.bar

    def watch(pen, box, share, *more):
        shares.append(share)
        bar(pen, box, share, *more)

    monkeypatch.setattr(Pen, "bar", watch)
    exhibit = Exhibit().load("kelp-forest")
    exhibit.lab.set_value("otters0", 1)
    exhibit.lab.set_value("d", 0.001)
    assert "Bars differ in scale" in exhibit.press("pause", "maths").run(0.1).texts()
    born, starved, trapped = shares[-3:]
    assert starved > 0.3 and (born / starved, trapped) == (approx(0.032 / 0.3), 0)
    assert "Bars differ in scale" not in Exhibit().press("pause", "maths").run(0.1).texts()
