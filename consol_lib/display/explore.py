"""The lessons' explorers: `cl.explore.spring()`."""

from consol_lib.display.lessons.exact_solution import local_and_average, series
from consol_lib.display.lessons.parabolic_isochrones import parabolas
from consol_lib.display.lessons.rate_of_settlement import (
    drained_or_undrained,
    initial_shapes,
    laboratory_to_field,
    piezometer,
)
from consol_lib.display.lessons.spring_analogy import load_steps, piston_stack, spring
from consol_lib.display.lessons.start_here import time_to_settle
from consol_lib.display.lessons.terzaghi_equation import standpipes

__all__ = [
    "drained_or_undrained",
    "initial_shapes",
    "laboratory_to_field",
    "load_steps",
    "local_and_average",
    "parabolas",
    "piezometer",
    "piston_stack",
    "series",
    "spring",
    "standpipes",
    "time_to_settle",
]
