"""The one error that bad input raises."""


class InputError(ValueError):
    """An argument cannot be used. The message names it, its value and the cause."""

    def _render_traceback_(self) -> list[str]:
        """What Jupyter shows: the message, without the pages of library code that led to it."""
        return [f"InputError: {self}"]
