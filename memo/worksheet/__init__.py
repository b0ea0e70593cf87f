"""What a check is written with: its signature, the sheet of its steps, and their printing."""
