"""A round: the players among the animals, and a few small panels."""

from lvgame.game.actions import Device
from lvgame.game.rounds.player import Player
from lvgame.game.rounds.round import TICK, Round
from lvgame.game.rounds.seats import Seat
from lvgame.game.scenes.challenge import ChallengeScene
from lvgame.habitats.drawing import dots, line, shape
from lvgame.view.frame import Frame
from lvgame.view.games import look_of
from lvgame.view.games.controls import draw_action_button, draw_finger, draw_steering
from lvgame.view.games.count_in import draw_count_in, shown_steering, source_in_use
from lvgame.view.games.easel import Easel
from lvgame.view.games.look import MOMENT_SECONDS, Pose
from lvgame.view.kit import theme
from lvgame.view.kit.shapes import Shape
from lvgame.view.panels.messages import draw_pill
from lvgame.view.panels.round import draw_players, draw_top, strips

_BADGE = 21.0  # field units
_NAMED_SECONDS = 0.6  # of play, for which each player is labelled
_ROBOT = "M-21,-19 L21,-19 L21,21 L-21,21 Z"


def draw_ground(frame: Frame, game: Round) -> None:
    look_of(game.id).draw_ground(_easel(frame, game), game)


def _easel(frame: Frame, game: Round) -> Easel:
    return Easel(frame, game.clock + TICK - game.tick_lag)


def draw_challenge(frame: Frame, scene: ChallengeScene, players_strip: bool = True) -> None:
    pen, game = frame.pen, scene.challenge
    look, easel = look_of(game.id), _easel(frame, game)
    look.draw_under(easel, game)
    poses = [_pose(player, game.tick_lag) for player in game.players]
    for player, pose in zip(game.players, poses, strict=True):
        look.draw_body(easel, game, player, pose)
    for moment in game.record.moments:
        if (age := (easel.clock - moment.at) / MOMENT_SECONDS) < 1:
            look.draw_moment(easel, game, moment, max(0.0, age))
    look.draw_over(easel, game)
    for seat, pose in zip(scene.seats.all, poses, strict=True) if game.gait else ():
        body = look.badge_of(easel, game, seat.player, pose)
        hidden = (body + look.badge).imag < game.world.pitch.top  # and pushed onto the body
        place = easel.glided(seat, -look.badge if hidden else look.badge) + body
        place = game.world.pitch.within(place, _BADGE)
        _draw_badge(easel, seat.player, place, look.readiness(game, seat.player))
        if game.elapsed < _NAMED_SECONDS and not scene.autoplay:
            name = pen.language.text("round.you" if seat.person else "round.computer")
            aside = 105 if place.imag > body.imag else -62j  # never on the body
            easel.figure(name, place + aside, 52 if seat.person else 34, seat.player.colour)
        if seat.person and not seat.steered and game.playing:
            _remind(easel, scene, seat, pose.place)
    for seat in scene.seats.people:
        if prompt := easel.prompts.get(seat.player.number):
            source, (x, y) = source_in_use(frame, seat.source), easel.design(prompt)
            draw_action_button(frame, source, x, y, easel.clock % 0.7 < 0.3, seat.player.colour)
    draw_top(frame, game)
    if players_strip:
        draw_players(frame, scene)
    room = strips(frame.layout).between
    if game.wait:
        draw_count_in(frame, scene, room, easel.clock)
    elif game.advice:
        size = 32 if frame.layout.compact else 38
        colour = theme.ACCENT if game.climax else theme.TEXT
        room = draw_pill(pen, room, pen.language.say(game.advice), size, colour, opacity=200)
    if scene.autoplay and not game.wait:
        draw_pill(pen, room, pen.language.text("attract.bot"), theme.BODY, theme.ACCENT)


def _pose(player: Player, lag: float) -> Pose:
    body = player.body
    return Pose(body.place - body.velocity * lag, body.heading, body.travelled)


def _draw_badge(easel: Easel, player: Player, place: complex, readiness: float | None) -> None:
    """The player's number: on a disc for a person, and on a robot's head for a bot."""
    if readiness is not None:
        easel.shape(Shape.DISC, place, _BADGE + 13, theme.PANEL)
        ready = theme.TEXT if readiness >= 1 else theme.FAINT
        easel.arc(place, _BADGE + 8, readiness, ready)
    if player.bot:
        aerial = line("M0,-19 L0,-36", player.colour, 4) + dots([(0, -39, 6)], player.colour)
        easel.picture(aerial + shape(_ROBOT, player.colour), place, 0.9)
    else:
        easel.shape(Shape.DISC, place, _BADGE, player.colour)
    easel.figure(str(player.number), place - 1j, 32, theme.NIGHT, shadow=False)


def _remind(easel: Easel, scene: ChallengeScene, seat: Seat, place: complex) -> None:
    """The controls, beside a player who has yet to steer."""
    source, pitch = source_in_use(easel.frame, seat.source), scene.challenge.world.pitch
    x, y = easel.design(pitch.within(place + 170j, 150))
    turn, key = shown_steering(easel.clock)
    if source.device is Device.POINTER:
        draw_finger(easel.frame, x + 60 * turn.real, y + 30 * turn.imag, True, seat.player.colour)
    else:
        draw_steering(easel.frame, source, x, y, key, seat.player.colour)
