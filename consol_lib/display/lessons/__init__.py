"""The figures and explorers of the lessons, one lesson a file."""
