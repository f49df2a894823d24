"""Keys, controllers, mice and fingers, turned into presses and touches."""
