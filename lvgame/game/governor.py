"""On a slow computer, gives up effects and then particles to keep the motion smooth."""

_TOO_SLOW = 0.021  # seconds of work in a frame: under 48 frames a second
_ROOM_TO_SPARE = 0.012
_VERDICT_SECONDS = 1.0  # frames are judged by their median over this long
_FEWEST_FRAMES = 5
_FIRST_PATIENCE = 4.0  # seconds with room to spare before anything is given back
_LONGEST_PATIENCE = 600.0
_RELAPSE_SECONDS = 10.0  # slow again this soon means that giving back was a mistake
_FEWEST_PARTICLES = 1500  # fewer would save nothing


class Governor:
    def __init__(self) -> None:
        self.effects_shed = False
        self.particle_limit: int | None = None
        self._works: list[float] = []
        self._watched = 0.0
        self._easy_for = 0.0
        self._since_giving_back = _RELAPSE_SECONDS
        self._patience = _FIRST_PATIENCE

    def observe(self, work: float, seconds: float, particles: int) -> None:
        """Notes that a frame of `seconds`, with this many particles, took `work` seconds."""
        self._works.append(work)
        self._watched += seconds
        if self._watched < _VERDICT_SECONDS or len(self._works) < _FEWEST_FRAMES:
            return
        typical = sorted(self._works)[len(self._works) // 2]
        self._since_giving_back += self._watched
        self._easy_for = self._easy_for + self._watched if typical < _ROOM_TO_SPARE else 0.0
        self._works, self._watched = [], 0.0
        if typical > _TOO_SLOW:
            self._shed(typical, particles)
        elif self._easy_for >= self._patience and self.effects_shed:
            self._give_back(particles)
        elif self._easy_for >= _LONGEST_PATIENCE:
            self._patience = _FIRST_PATIENCE

    def _shed(self, typical: float, particles: int) -> None:
        if self._since_giving_back < _RELAPSE_SECONDS:
            self._patience = min(_LONGEST_PATIENCE, self._patience * 4)
            self._since_giving_back = _RELAPSE_SECONDS
        if not self.effects_shed:
            self.effects_shed = True
        elif particles > _FEWEST_PARTICLES:
            share = max(0.25, 0.8 * _TOO_SLOW / typical)
            self.particle_limit = max(_FEWEST_PARTICLES, int(particles * share))

    def _give_back(self, particles: int) -> None:
        """Particles first, in steps too small to make an easy frame a slow one; then effects."""
        self._easy_for = self._since_giving_back = 0.0
        if self.particle_limit is None:
            self.effects_shed = False
        elif particles < self.particle_limit / 2:
            self.particle_limit = None
        else:
            self.particle_limit = int(self.particle_limit * 1.5)
