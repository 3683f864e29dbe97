"""The package's own exception."""


class UnsupportedError(NotImplementedError, ValueError):
    """A valid transform that primefft does not do: long double, a length past ``MAX_N``, or one outside the range of
    the chosen backend.

    >>> primefft.Plan(12, backend="rader-fft")
    Traceback (most recent call last):
    primefft.UnsupportedError: ...
    """

    __module__ = "primefft"
