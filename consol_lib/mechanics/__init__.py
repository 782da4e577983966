"""The physics, one topic a file. Nothing here plots."""
