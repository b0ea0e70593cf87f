"""One pass from a Record to a numbered, abridged and resolved tree, which the writers write."""
