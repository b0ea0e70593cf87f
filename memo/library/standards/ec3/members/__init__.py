"""The resistances of a member, in tension and against buckling."""
