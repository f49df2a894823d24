"""An arcade-style predator-prey exhibit."""

__version__ = "1.0.0"
