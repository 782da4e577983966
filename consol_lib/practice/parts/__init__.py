"""The kinds of answer that a problem can ask for, one a file."""
