"""The language server. `server` speaks the protocol; `workspace` keeps its answers fresh."""
