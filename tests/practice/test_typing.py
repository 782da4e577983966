"""Answers as students type them."""

import json
import random
from pathlib import Path

import pytest
import sympy as sp

import consol_lib as cl

# A model wrote these from the statements alone.
TYPED = json.loads((Path(__file__).parent / "typing.json").read_text(encoding="utf-8"))


def verdict(id, name, answer, student="k2291047"):
    return cl.problem(id, student).check(**{name: answer}).parts[name]


@pytest.mark.parametrize(
    "typed",
    [
        *("S = 143 mm", "approx 143 mm", "~143 mm", "143 [mm]", "0.143 m = 143 mm", "143 mm.", "143 (mm)"),
        *('"143 mm"', "143 mm in total", "143 mm after 2 years", "3.5*0.28/1.95*log10(83.4/43.4) m", "12^2 mm"),
    ],
)
def test_a_number(typed):
    assert verdict("wide-fill", "S", typed).status == "right"


@pytest.mark.parametrize(
    "typed", ["143 mm or 200 mm", "143-150 mm", "143 to 150 mm", "not 143 mm", "> 143 mm", "143 mm/yr", "143 furlongs"]
)
def test_a_number_that_must_not_pass(typed):
    assert verdict("wide-fill", "S", typed).status != "right"


def test_many_more():
    for each in TYPED["answers"]:
        found = verdict(each["problem"], each["part"], each["typed"], TYPED["student"])
        assert (found.status == "right") == (each["expect"] == "right"), each


def test_it_says_how_it_read_the_answer():
    assert verdict("crossing-in-feet", "sigma_p", "1,255 psf").read == "1255 psf"
    assert verdict("two-hand-formulas", "t1", "1,131 yr").read == "1.131 yr"
    assert verdict("spring-shares", "U", "0.65.", None).read == "0.65"
    assert verdict("decay-rate", "r", "π²cv/H²").read == "π² × cv/H²"


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        *(
            (typed, "right")
            for typed in ("Option C", "(c).", "(c) Cr all the way", "c)", "Cr all the way", "answer: c")
        ),
        *((typed, "unreadable") for typed in ("a or c", "(c) Cc all the way", "c, a", "a steep slope", "not c")),
        ("Option A", "wrong"),
    ],
)
def test_a_choice(typed, status):
    assert verdict("clay-history", "line", typed).status == status


@pytest.mark.parametrize(
    ("id", "name", "typed"),
    [
        ("one-to-nine-rule", "d0", "(3d1-d9)/2"),
        ("one-to-nine-rule", "d0", "d₀ = 1,5 d₁ − ½ d₉"),
        ("decay-rate", "r", "π²cv/H²"),
        ("decay-rate", "r", "pi**2*c_v/H**2"),
        ("decay-rate", "r", r"\frac{\pi^{2} c_{v}}{H^2}"),
        ("decay-rate", "r", "Cv (pi/H)^2"),
        ("deepest-influence", "z", "z = sqrt(3/2)*r"),
        ("deepest-influence", "z", "sp.sqrt(3/2)*r"),
        ("deepest-influence", "z", "r√1.5"),
        ("deepest-influence", "z", "sp.sqrt(sp.Rational(3, 2)) r"),
        ("spring-steady-loading", "u", "R/(K*C)*(1-e^(-K*C*t))"),
        ("spring-steady-loading", "u", "R(1 − exp(−KCt))/(KC)"),
        ("interface-pressure", "u", "(k1u1 + k2u2)/(k1 + k2)"),
    ],
)
def test_a_formula(id, name, typed):
    assert verdict(id, name, typed).status == "right"


def test_a_design_in_the_statements_own_words():
    extra = cl.problem("project-revision").answers["plan"]["extra"]
    assert verdict("project-revision", "plan", {"extra": extra, "removal": "day 330"}, None).status == "right"
    assert verdict("project-revision", "plan", f"extra = {extra}, day 330", None).status == "right"
    assert "far too large" in verdict("project-design", "design", "1e200 m; 20 kPa; 330 day").message


def test_each_kind_of_part_reads_anything_without_raising():
    """It calls `judge`, which has not the last resort that `check` has."""
    r, chance = sp.Symbol("r"), random.Random(2)
    pieces = [*"0123456789.,-+e/*^()[]{}=~ %;\\$√²", "mm", "1e200", "1e-320", "day ", "or ", "r", "sqrt", "frac", "(c)"]
    odd = ["".join(chance.choices(pieces, k=chance.randint(1, 9))) for _ in range(1500)]
    for id, name in (("wide-fill", "S"), ("clay-history", "OCR"), ("clay-history", "line"), ("deepest-influence", "z")):
        part = cl.problem(id).contents.parts[name]
        assert all(part.judge(typed).message for typed in odd)
    for given in (sp.Derivative(r**2, r), sp.Lambda(r, r), sp.Derivative(sp.Function("f")(r), r)):
        assert verdict("deepest-influence", "z", given).status in ("wrong", "unreadable")
