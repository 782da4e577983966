"""Handling the notebooks as files: laying them out, opening them, and storing their outputs."""
