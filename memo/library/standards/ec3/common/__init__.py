"""What every rule of Eurocode 3 starts from: national values, steels and symbols."""
