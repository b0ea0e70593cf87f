"""`memo diff`: what changed in a calculation between two revisions, and why."""
