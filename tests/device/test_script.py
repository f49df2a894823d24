import pytest

from lvgame.base.errors import InputError
from lvgame.device.input.script import KeyScript, tap_key
from lvgame.game.actions import DEFAULT_KEYS, Action, Press


def play(rig, text, seconds):
    script, presses = KeyScript(text), []
    for frame in range(seconds * 60):
        script.post(rig.now)
        presses += [(frame, press) for press in rig.poll(after=0)]
        rig.now += 1 / 60
    return presses


def test_taps_arrive_on_their_frames(rig):
    assert play(rig, "1:Shift+R 0,5:space 1.5:- 1.5:- 2:+ 2:ctrl+shift+q", 3) == [
        (30, Press(Action.PAUSE)),
        (60, Press(Action.DEFAULTS)),
        (90, Press(Action.SLOWER)),
        (90, Press(Action.SLOWER)),
        (120, Press(Action.FASTER)),
        (120, Press(Action.QUIT)),
    ]


def test_a_range_holds_its_key(rig):
    presses = play(rig, "2-3:shift+right 1-2:shift+right", 4)
    assert [frame for frame, press in presses if not press.repeat] == [60, 120]
    assert 175 < presses[-1][0] < 180
    assert all(press.fine for _, press in presses)


def test_every_default_key_can_be_tapped(rig):
    for action, keys in DEFAULT_KEYS.items():
        for key in keys:
            tap_key(key)
            assert rig.poll() == [Press(action)]


def test_the_longest_script_loses_nothing(rig):
    KeyScript("0:z " * 10_000).post(0)
    assert len(rig.poll()) == 10_000
    with pytest.raises(InputError, match="at most"):
        KeyScript("0:z " * 10_001)


@pytest.mark.parametrize("entry", ["space", "1:", "-1:z", "nan:z", "1e99:z", "4-2:z", "1:spcae"])
def test_a_bad_entry_is_named(entry):
    with pytest.raises(InputError, match=f"'{entry}'"):
        KeyScript(f"0:z {entry}")
