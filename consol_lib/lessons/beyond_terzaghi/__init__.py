"""Lesson 15: beyond Terzaghi."""
