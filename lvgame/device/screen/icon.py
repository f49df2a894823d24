"""The window's icon: a predator closing on its prey."""

import pygame

_SIDE = 256  # drawn large and shrunk, which smooths the edges


def draw_icon() -> pygame.Surface:
    icon = pygame.Surface((_SIDE, _SIDE), pygame.SRCALPHA)
    pygame.draw.rect(icon, "#071018", icon.get_rect(), border_radius=52)
    pygame.draw.polygon(icon, "#FF4B3A", [(150, 106), (96, 228), (80, 176), (28, 160)])
    pygame.draw.circle(icon, "#5CFFC0", (190, 66), 34)
    return pygame.transform.smoothscale(icon, (64, 64))
