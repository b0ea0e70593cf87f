"""The finite strip method, on numpy arrays. Ends are simply supported, with one half-wave."""
