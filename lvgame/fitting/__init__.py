"""Fitting a well-mixed model to records. SciPy is imported only when a fit begins."""
