"""Formulas: text that is parsed into a tree of the allowed parts, and is never run as code."""
