"""What NBR 14762 and Javaroni's method both start from."""
