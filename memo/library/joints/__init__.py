"""The geometry of connections, whatever standard checks them."""
