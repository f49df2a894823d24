"""Lessons: a question, answers that can be checked, and the run that settles it."""
