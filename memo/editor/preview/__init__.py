"""`memo serve`: the memo in a browser, made again whenever one of its files changes."""
