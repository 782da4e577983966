"""Skipping a test for want of something optional, except where everything is meant to be installed."""

import importlib.util
import os

import pytest


def require(present, reason):
    if not present:
        (pytest.fail if os.environ.get("CONSOL_REQUIRE_ALL") else pytest.skip)(reason)


def require_extra(module, extra):
    require(importlib.util.find_spec(module), f"{module} is not installed. It comes with the {extra} extra.")
