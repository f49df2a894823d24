"""Colours and type sizes. The species' colours come with their cast."""

Colour = tuple[int, int, int]

NIGHT: Colour = (3, 7, 16)
PANEL: Colour = (9, 16, 32)
PANEL_OPACITY = 236
EDGE: Colour = (44, 62, 94)
KEY: Colour = (34, 48, 76)  # the face of a key or a button
GRID: Colour = (30, 43, 68)
TEXT: Colour = (236, 243, 255)
MUTED: Colour = (158, 175, 205)
FAINT: Colour = (92, 110, 144)  # for lines and shapes, never for text
ACCENT: Colour = (255, 209, 102)  # whatever is chosen, aimed for or won
HIGHLIGHT: Colour = (50, 47, 44)  # behind a chosen row
TRACE: Colour = (110, 190, 255)  # the populations together
TWIN: Colour = (255, 246, 228)  # the trace that an experiment is compared with

# In design units: pixels at 1080p.
TICK = 18
SMALL = 22
BODY = 26
CAPTION = 32
HEADING = 44
COUNTER = 68


def mix(start: Colour, end: Colour, share: float) -> Colour:
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(start, end, strict=True))
    return red, green, blue
