"""Writing a memo: the live preview, and the language server."""
