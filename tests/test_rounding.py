import pytest
from IPython.core.formatters import DisplayFormatter

import consol_lib as cl
from consol_lib.rounding import rounded


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0.0, "0"),
        (-0.0, "0"),
        (2691.4, "2690"),
        (0.9996, "1.00"),
        (-0.06966, "−0.0697"),
        (138.5, "139"),
        (2.5e7, "2.50×10⁷"),
    ],
)
def test_three_figures(number, text):
    assert rounded(number) == text


def test_a_notebook_shows_a_quantity_to_three_figures():
    assert DisplayFormatter().format(cl.Q("2 m2") / cl.Q("3 yr"))[0] == {"text/plain": "0.667 m²/yr"}
    assert DisplayFormatter().format(cl.Q([55.279, 1], "mm"))[0] == {"text/plain": "[55.3, 1.00] mm"}
