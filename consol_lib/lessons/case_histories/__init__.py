"""Lesson 16: case histories."""
