"""Drawings and charts that several figures share."""
