"""What happens to screens in a hall, done to real X servers and a real Wayland compositor."""

import signal

import pytest

from tests.app.screenshots import Hall

pytestmark = pytest.mark.slow

MAGENTA = (255, 0, 255)
POP_UP = ["xmessage", "-bg", "#ff00ff", "-geometry", "300x200+200+200", "Updates are ready"]
SECOND_ON = "xrandr --output DUMMY1 --mode 640x480 --right-of DUMMY0"


@pytest.fixture(params=["bare", "openbox"])
def managed(request, openbox):
    """Gives a screen a window manager, or none."""
    return openbox if request.param == "openbox" else lambda screen: screen


@pytest.fixture
def open_hall(run_beside, start, require, tmp_path):
    """In this order the kiosk ends before its screen, whose number the next test may get."""
    require("xwd", "xrandr", "xprop")
    (tmp_path / "c.toml").write_text("idle_seconds = 3600\nvolume = 0\nquality = 'high'\n")

    def open_hall(screen, flags="", before=(), clients=None):
        hall = Hall(None, screen)
        for command in before:
            hall.run(command)
        hall.kiosk = start(f"kiosk --config c.toml {flags}", clients or screen)
        return hall

    return open_hall


def ready(hall):
    """The game's process, once it is on the staff screen."""
    pid = hall.reports()["pid"]
    hall.press_staff_key()
    return pid


def test_it_follows_a_new_mode_smaller_or_larger(open_hall, xorg, managed):
    larger = "xrandr --newmode 1024x768 65 1024 1048 1184 1344 768 771 777 806"
    hall = open_hall(managed(xorg), before=(larger, "xrandr --addmode DUMMY0 1024x768"))
    pid = ready(hall)
    hall.shows_staff_screen(800, 600)
    for width, height in ((640, 480), (1024, 768)):
        hall.run(f"xrandr --output DUMMY0 --mode {width}x{height}")
        hall.shows_staff_screen(width, height)
    assert hall.reports()["pid"] == pid
    hall.press_staff_key()


@pytest.mark.parametrize("renderer", ["opengl", "software"])
def test_a_coarse_picture_fills_the_screen_whatever_its_mode(open_hall, xorg, managed, renderer):
    """Mesa's OpenGL in software stands in for a graphics card."""
    larger = "xrandr --newmode 1440x1080 130 1440 1528 1680 1920 1080 1083 1087 1120"
    before = (
        larger,
        "xrandr --addmode DUMMY0 1440x1080",
        "xrandr --output DUMMY0 --mode 1440x1080",
    )
    clients = {**xorg, "SDL_RENDER_DRIVER": renderer}
    hall = open_hall(managed(xorg), "--quality low", before, clients)
    pid = ready(hall)
    hall.shows_staff_screen(1440, 1080, drawn=(720, 540))
    assert "cannot enlarge" not in hall.log()
    hall.press_staff_key()
    hall.press_staff_key()
    hall.run("xrandr --output DUMMY0 --mode 640x480")
    hall.shows_staff_screen(640, 480)
    assert hall.reports()["pid"] == pid


def test_so_does_a_game_that_is_no_kiosk(xorg, start, require):
    require("xrandr")
    game = start("", xorg)
    game.has_size("800x600")
    game.xdotool("sleep 0.2 key F12")
    game.until(lambda: list(game.state.glob("*.png")))
    Hall(game, xorg).run("xrandr --output DUMMY0 --mode 640x480")
    game.has_size("640x480")


def test_it_follows_a_rotation(open_hall, xephyr, managed):
    hall = open_hall(managed(xephyr))
    ready(hall)
    hall.shows_staff_screen(640, 480)
    hall.run("xrandr --orientation left")
    hall.shows_staff_screen(480, 640)
    hall.reports()


def test_it_returns_to_its_own_screen(open_hall, xorg, managed):
    second = ("xrandr --addmode DUMMY1 640x480", SECOND_ON, "xrandr")  # the last probes it
    hall = open_hall(managed(xorg), "--display 1", before=second)
    pid = ready(hall)
    hall.shows_staff_screen(640, 480, left=800)
    hall.run("xrandr --output DUMMY1 --off")
    hall.reports("wrong-screen")
    hall.shows_staff_screen(800, 600)
    hall.run(SECOND_ON)
    hall.shows_staff_screen(640, 480, left=800)
    hall.reports()
    hall.kiosk.until(lambda: not hall.screenshot()[:800].any())

    hall.run("xrandr --output DUMMY0 --off --output DUMMY1 --pos 0x0")  # its index is now 0
    hall.shows_staff_screen(640, 480)
    assert hall.reports()["pid"] == pid
    hall.press_staff_key()
    assert hall.log().count("problem: wrong-screen") == 1


def test_with_its_only_screen_off_the_frame_count_stands_still(open_hall, xorg, managed):
    hall = open_hall(managed(xorg))
    ready(hall)
    hall.run("xrandr --output DUMMY0 --off")
    dark = hall.reports("no-screen")
    assert hall.kiosk.status(lambda status: status["t"] != dark["t"])["frame"] == dark["frame"]
    hall.run("xrandr --output DUMMY0 --mode 640x480")
    hall.shows_staff_screen(640, 480)
    assert hall.reports()["frame"] > dark["frame"]
    hall.press_staff_key()


def test_it_comes_back_in_front_of_a_pop_up(open_hall, xorg, managed, run_beside):
    hall = open_hall(managed(xorg))
    ready(hall)
    window = hall.run("xdotool getwindowfocus -f").decode()
    assert hall.run(f"xprop -id {window} WM_CLASS").endswith(b'= "lvgame", "lvgame"\n')
    run_beside(POP_UP, xorg)
    pop_up = hall.run("xdotool search --sync --onlyvisible --class xmessage").decode()
    hall.run(f"xdotool windowfocus {pop_up}")
    hall.kiosk.until(lambda: "coming forward" in hall.log())
    hall.kiosk.until(lambda: hall.run("xdotool getwindowfocus -f").decode() != pop_up)
    hall.kiosk.until(lambda: not hall.shows_colour(MAGENTA))
    hall.shows_staff_screen(800, 600)
    hall.reports()
    hall.press_staff_key()


def test_it_comes_back_from_being_minimised(open_hall, xorg, openbox):
    hall = open_hall(openbox(xorg))
    ready(hall)
    hall.run("xdotool getwindowfocus -f windowminimize")
    hall.kiosk.until(lambda: "coming forward" in hall.log())
    hall.shows_staff_screen(800, 600)
    hall.press_staff_key()


def test_a_menu_that_holds_the_keyboard_is_reported_once(open_hall, xorg, openbox, run_beside):
    hall = open_hall(openbox(xorg))
    ready(hall)
    menu = run_beside(["dmenu", "-nb", "#ff00ff"], xorg)
    hall.reports("covered", "no-focus")
    assert hall.shows_colour(MAGENTA)
    hall.shows_staff_screen(800, 600)  # which names both
    menu.terminate()
    hall.reports()
    hall.press_staff_key()
    assert [hall.log().count(f"{news}: no-focus") for news in ("problem", "mended")] == [1, 1]


def test_it_waits_for_a_compositor_and_outlives_it(open_hall, weston):
    hall = open_hall(weston.host, clients=weston.clients)
    for ending in (signal.SIGKILL, signal.SIGTERM, None):
        hall.reports("no-screen", "not-running")
        weston.start()
        ready(hall)
        hall.shows_staff_screen(800, 600)
        if ending:
            weston.process.send_signal(ending)
            weston.process.wait(40)


def test_on_wayland_it_takes_the_keyboard_back_by_a_new_window(open_hall, weston, run_beside):
    weston.start()
    hall = open_hall(weston.host, clients=weston.clients)
    pid = ready(hall)
    run_beside(["weston-terminal", "--maximized", "--shell=/bin/cat"], weston.clients)
    hall.kiosk.until(lambda: "opening the window again" in hall.log())
    hall.shows_staff_screen(800, 600)
    assert hall.reports()["pid"] == pid
    hall.press_staff_key()


def test_two_kiosks_on_two_screens_do_not_fight_over_the_keyboard(open_hall, xorg, start):
    first = open_hall(xorg, before=("xrandr --addmode DUMMY1 640x480", SECOND_ON, "xrandr"))
    ready(first)
    second = start("kiosk --config c.toml --display 1 --state-dir second", xorg)
    second.state = second.state.with_name("second")
    second.status(lambda status: status["frame"] > 200)
    assert "coming forward" not in first.log() + Hall(second, xorg).log()
    first.shows_staff_screen(800, 600)
