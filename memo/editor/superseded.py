"""How an editor's run of a memo ends early."""


class Superseded(Exception):
    """The text changed, so the run is of no use."""
