"""How loads reach a model: from its table, from the wind, and through purlins."""
