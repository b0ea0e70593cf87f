"""The resistances of a member, one limit state at a time."""
