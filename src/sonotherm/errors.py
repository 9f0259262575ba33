"""Errors whose message is meant for the user: it gives the place, the cause and the remedy."""


class SonothermError(Exception):
    """Base of every error that sonotherm raises on purpose."""


class InputError(SonothermError, ValueError):
    """A raw file, a setting or an argument cannot be used."""


class OutOfRangeError(SonothermError, ValueError):
    """A state lies outside the range of a coefficient set."""


class FitError(SonothermError):
    """A fit or an integration failed, or its result is unphysical."""


class Contradiction(FitError):
    """No liquid can have all these values. As one of them is wrong, no set of the subject can be trusted."""


class NotEnoughData(SonothermError):
    """The data cannot determine a model. A run reports this as a notice, not as a failure."""


class RegistryError(SonothermError):
    """A coefficient set is missing, altered, or in a format that this release does not know."""
