"""Remakes the pictures in assets/pictures with `lvgame render`. Needs Pillow (the dev extra)."""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

PICTURES = Path(__file__).resolve().parent.parent / "assets" / "pictures"
NTH_FRAME = 4  # of 60 a second
SKIPPED_FRAMES = 120  # eight seconds, in which the plots fill


def render(out: Path, seconds: float, keys: str, *flags: str) -> None:
    command = ["render", "--out", str(out), "--seconds", str(seconds), "--keys", keys, *flags]
    subprocess.run([sys.executable, "-m", "lvgame", *command], check=True)


def animation() -> None:
    """The default game, a parameter being turned, and then the swarm."""
    with tempfile.TemporaryDirectory() as folder:
        keys = "10-11:right 12:d 13:d 13.1:d"
        render(Path(folder, "%04d.png"), 16, keys, "--nth", str(NTH_FRAME))
        paths = sorted(Path(folder).iterdir())[SKIPPED_FRAMES:]
        first, *others = (Image.open(p).resize((800, 450), Image.Resampling.LANCZOS) for p in paths)
        first.save(
            PICTURES / "lvgame.webp",
            save_all=True,
            append_images=others,
            duration=round(1000 * NTH_FRAME / 60),
            quality=45,
            method=6,
        )


def still() -> None:
    path = PICTURES / "mathematics.png"
    render(path, 24, "0:i", "--preset", "limit-cycle")
    Image.open(path).resize((1280, 720), Image.Resampling.LANCZOS).save(path, optimize=True)


if __name__ == "__main__":
    PICTURES.mkdir(exist_ok=True)
    animation()
    still()
