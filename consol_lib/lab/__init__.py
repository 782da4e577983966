"""Laboratory and field records: reading them, and the constructions that are made on them. Nothing here plots."""
