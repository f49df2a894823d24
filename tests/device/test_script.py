import pytest

from lvgame.base.errors import InputError
from lvgame.device.input.script import KeyScript, tap_key
from lvgame.game.actions import DEFAULT_KEYS, PLAYER_KEYS, Action, Press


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
            (press,) = rig.poll()
            if action in PLAYER_KEYS:
                assert (press.source, press.play) == PLAYER_KEYS[action]
            else:
                assert press == Press(action)


@pytest.mark.parametrize(
    ("second", "presses"), [(0.505, 1), (0.52, 1), (0.5, 2), (0.535, 2), (0.6, 2)]
)
def test_a_bounce_is_one_press_and_a_double_press_two(rig, second, presses):
    assert len(play(rig, f"0.5:space {second}:space", 1)) == presses


def test_a_script_is_never_taken_for_a_fault(rig):
    taps = " ".join(f"{second}:z {second}.5:shift+r" for second in range(90))
    played = play(rig, f"{taps} 0-90:right", 90)
    presses = [press for _, press in played]
    assert presses.count(Press(Action.ADD_PREY)) == presses.count(Press(Action.DEFAULTS)) == 90
    assert played[-1][0] > 89.9 * 60
    assert not rig.controls.problems


def test_the_longest_script_loses_nothing(rig):
    KeyScript("0:z " * 10_000).post(0)
    assert len(rig.poll()) == 10_000
    with pytest.raises(InputError, match="at most"):
        KeyScript("0:z " * 10_001)


@pytest.mark.parametrize("entry", ["space", "1:", "-1:z", "nan:z", "1e99:z", "4-2:z", "1:spcae"])
def test_a_bad_entry_is_named(entry):
    with pytest.raises(InputError, match=f"'{entry}'"):
        KeyScript(f"0:z {entry}")
