"""The force tables that analysis programs export: their layouts, and how one is recognised."""
