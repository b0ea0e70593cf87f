"""Cross-sections: their class and their resistances."""
