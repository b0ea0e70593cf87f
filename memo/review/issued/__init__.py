"""The issued PDF: attaching its sources, verifying it against them, and extracting them."""
