"""Remakes the pictures in docs/pictures with `lvgame render`. Needs Pillow (the dev extra)."""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

PICTURES = Path(__file__).resolve().parent / "pictures"
NTH_FRAME = 5  # of 60 a second
# From which second to which, and the flags.
CLIPS = (
    (4, 8, ("--challenge", "hunt", "--autoplay")),
    (3, 6, ("--preset", "spirals")),
    (14, 17.5, ("--preset", "limit-cycle", "--keys", "0:i 15-15.6:right")),
)


def render(out: Path, seconds: float, *flags: str) -> None:
    command = ["render", "--out", str(out), "--seconds", str(seconds), "--size", "1280x720"]
    subprocess.run([sys.executable, "-m", "lvgame", *command, *flags], check=True)


def clip(start: float, end: float, flags: tuple[str, ...]) -> list[Image.Image]:
    with tempfile.TemporaryDirectory() as folder:
        render(Path(folder, "%04d.png"), end, "--nth", str(NTH_FRAME), *flags)
        paths = sorted(Path(folder).iterdir())[round(start * 60 / NTH_FRAME) :]
        return [Image.open(path).resize((800, 450), Image.Resampling.LANCZOS) for path in paths]


def animation() -> None:
    first, *others = (picture for each in CLIPS for picture in clip(*each))
    first.save(
        PICTURES / "lvgame.webp",
        save_all=True,
        append_images=others,
        duration=round(1000 * NTH_FRAME / 60),
        quality=35,
        method=6,
    )


def still() -> None:
    path = PICTURES / "mathematics.png"
    render(path, 24, "--preset", "limit-cycle", "--keys", "0:i")
    Image.open(path).copy().save(path, optimize=True)


if __name__ == "__main__":
    animation()
    still()
