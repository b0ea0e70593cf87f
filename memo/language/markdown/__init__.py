"""A memo's Markdown: its front matter, its blocks, and the directives among them."""
