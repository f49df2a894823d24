import pytest

from lvgame.base.errors import InputError
from lvgame.base.files import read_text

WESTERN = (
    "Räuber und Größe, Füchse", "Lièvres, bœufs et cœlacanthes à Noël, Œnanthe, l’été, L'Haÿ",
    "¿Cuántos años? ¡Pingüinos! Nº 1, 2ª, 20 ºC", "Hola\\n¿qué pasa?", "Predação, leões, três, lã",
    "Perché più lupi? Così è", "Røde ræve på øer, bioøkonomi, sjøørret", "Þórður, refur, æður",
    "Kärppä, päästäinen, šakaali", "Jänes, rästik, põder, tšintšilja", "Reeën, ruïne, één",
    "£5, £2bn, ¥300, 3 m³, km³/h, ½ day, ¼ acre, 5 µm, Hares¹, 10³, x², 5‰", "Sìth, fiadh-chù",
    "L·lúdria, conills, això, país", "Søren & José – “quoted”, „so“, ‚so‘… Acme™", "Bezañ, dañs",
    "þýðing",
)  # fmt: skip
OTHERS = {
    "cp1250": ("Łosie", "Zając", "Ryś", "Łoś", "Orzeł", "młode", "żubry", "Żubry", "Zwierzęta",
               "Vlčí máky", "Tetřívek", "Medvěd", "Čáp", "Ľudia", "Peşti şi urşi, vulpi, cocoş"),
    "cp1254": ("Tavşan", "Kuş", "Işık ve kış"),
    "cp1251": ("Рысь", "Лис"),
    "mac_roman": ("Räuber", "Année", "Füchse"),
    "cp850": ("Räuber", "Année"),
}  # fmt: skip


def read(tmp_path, text, encoding):
    (tmp_path / "f").write_bytes(text.encode(encoding))
    return read_text(tmp_path / "f")


@pytest.mark.parametrize("words", WESTERN)
def test_western_words_are_read(tmp_path, words):
    assert read(tmp_path, f'title = "{words}"', "cp1252") == f'title = "{words}"'


@pytest.mark.parametrize(("page", "words"), [(p, w) for p in OTHERS for w in OTHERS[p]])
def test_words_of_other_code_pages_are_refused(tmp_path, page, words):
    with pytest.raises(InputError, match=r"line 2 .* save the file as UTF-8"):
        read(tmp_path, f'\ntitle = "{words}"', page)


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("cp1250", "Kořist"),
        ("cp1250", "Őzek"),
        ("cp1257", "Lūšis"),
        ("cp1251", "Волк"),
        ("cp1253", "ζώα"),
    ],
)
def test_words_that_could_be_either_get_a_message(tmp_path, caplog, page, words):
    try:
        read(tmp_path, f'title = "{words}"', page)
        message = caplog.text
    except InputError as error:
        message = str(error)
    assert words.encode(page).decode("cp1252") in message and "UTF-8" in message


def test_comments_and_letters_that_the_pages_share_cause_no_doubt(tmp_path, caplog):
    assert "Räuber" in read(tmp_path, 'title = "Räuber" # Łosie', "cp1250")
    assert not caplog.text
