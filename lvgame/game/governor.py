"""On a slow computer, gives up whatever is costing the time, to keep the motion smooth."""

from lvgame.game.quality import AUTO, LOW, QUALITIES

# Seconds of work in a frame. A frame that waits for the screen's refresh takes 0.0167.
_TOO_SLOW, _SMOOTH = 0.018, 0.014
_VERDICT_SECONDS = 1.0  # frames are judged by their upper quartile over this long
_FEWEST_FRAMES = 5
_FIRST_PATIENCE = 4.0  # seconds with room to spare before anything is given back
_LONGEST_PATIENCE = 600.0
_PATIENCE_FOR_LINES = 15  # times the usual, since a new resolution is seen
_RELAPSE_SECONDS = 180.0  # slow again within a tour means that giving back was a mistake
_LINES = (1080, 720, 540)
_PIXELS_TO_A_PARTICLE = 8  # cost the same
_FEWEST_PARTICLES = 1500  # fewer would save nothing
_GROWTH = 1.3  # of the work at most, when effects, particles or plots come back


def _share_left(side: float) -> float:
    """Of a frame's work, in a picture whose sides are this share of what they were."""
    return 0.3 + 0.7 * side**2


class Governor:
    """Unless the quality is `auto`, it only watches."""

    def __init__(self, quality: str = AUTO) -> None:
        self.detail = QUALITIES[quality]
        self.slow = False  # at the last verdict
        self._governs = quality == AUTO
        self._works: list[float] = []
        self._watched = 0.0
        self._settling = True  # a picture of a new size is still being painted
        self._easy_for = 0.0
        self._since_giving_back = _RELAPSE_SECONDS
        self._patience = _FIRST_PATIENCE

    def observe(self, work: float, seconds: float, particles: int, size: tuple[int, int]) -> None:
        """Notes that a frame of `seconds`, with these particles and pixels, took `work` seconds."""
        self._works.append(work)
        self._watched += seconds
        if self._watched < _VERDICT_SECONDS or len(self._works) < _FEWEST_FRAMES:
            return
        works, watched = sorted(self._works), self._watched
        work, worst = (works[int((len(works) - 1) * share)] for share in (0.75, 0.95))
        self._works, self._watched = [], 0.0
        self._since_giving_back += watched
        if self._settling:
            self._settling = False
            return
        self.slow, lines = work > _TOO_SLOW, self.detail.lines
        # The plots go sooner than the rest, for that is hardly seen.
        if self._governs and (self.slow or (worst > _TOO_SLOW and self.detail.smooth_plots)):
            self._shed(work, particles, size)
        elif self._governs:
            self._give_back(work, watched, particles)
        self._settling = self.detail.lines != lines

    def _shed(self, work: float, particles: int, size: tuple[int, int]) -> None:
        """The plots; particles or pixels, whichever cost more, down to `low`; then the rest."""
        self._easy_for = 0.0
        if self._since_giving_back < _RELAPSE_SECONDS:
            self._patience = min(_LONGEST_PATIENCE, self._patience * 4)
            self._since_giving_back = _RELAPSE_SECONDS
        detail, fewer = self.detail, int(particles * max(0.25, _SMOOTH / work))
        coarser = [n for n in _LINES if n < min(*size, detail.lines or n + 1)]
        coarser = coarser or ([] if detail.coarse else [_LINES[-1]])
        many = LOW.particles or 0
        costly = particles * _PIXELS_TO_A_PARTICLE > size[0] * size[1] or not coarser
        if detail.smooth_plots:
            self.detail = detail._replace(smooth_plots=False)
        elif particles > many and costly:
            self.detail = detail._replace(particles=max(many, fewer))
        elif coarser:
            enough = (n for n in coarser if work * _share_left(n / min(size)) < _SMOOTH)
            self.detail = detail._replace(lines=next(enough, coarser[-1]))
        elif detail.effects:
            self.detail = detail._replace(effects=False)
        elif particles > _FEWEST_PARTICLES:
            self.detail = detail._replace(particles=max(_FEWEST_PARTICLES, fewer))

    def _give_back(self, work: float, watched: float, particles: int) -> None:
        """Only what would leave the frames smooth, if all of their work grew with it."""
        detail, patience, growth = self.detail, self._patience, _GROWTH
        if not detail.effects:
            better = detail._replace(effects=True)
        elif detail.particles and particles > detail.particles / 2:
            better = detail._replace(particles=int(detail.particles * _GROWTH))
        elif not (detail.smooth_plots or detail.coarse):
            better = detail._replace(smooth_plots=True)
        elif detail.lines:
            finer = min((n for n in _LINES if n > detail.lines), default=None)
            better, growth = detail._replace(lines=finer), ((finer or 2160) / detail.lines) ** 2
            patience *= _PATIENCE_FOR_LINES
        else:
            better, patience = detail._replace(particles=None), _LONGEST_PATIENCE
        self._easy_for = self._easy_for + watched if work * growth < _SMOOTH else 0.0
        if self._easy_for < patience:
            return
        self._easy_for = 0.0
        if better == detail:
            self._patience = _FIRST_PATIENCE
        else:
            self.detail, self._since_giving_back = better, 0.0
