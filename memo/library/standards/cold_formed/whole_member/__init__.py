"""`barra` and `flexocompressao`, for either method."""
