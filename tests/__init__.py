"""The tests. Their folders mirror memo/, apart from validation, end_to_end, support and stored."""
