"""The release number, read by the build backend and printed in every memo."""

__version__ = "0.7.0"
