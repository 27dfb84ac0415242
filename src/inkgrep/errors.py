"""The one exception that bad input raises."""


class InkgrepError(ValueError):
    """A mistake in a pattern, an option, a list or a file. Its message is fit to show to a user."""
