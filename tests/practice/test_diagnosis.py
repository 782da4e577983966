"""Naming a slip, and following one through. Each wrong number here was worked apart from the library."""

import json
import random
import re
from math import exp, log10, pi, radians, sin
from pathlib import Path

import pytest

import consol_lib as cl
from consol_lib.course.outputs import read_notebook
from consol_lib.lessons import sections
from consol_lib.lessons.bank import definitions
from consol_lib.practice.parts.base import Slip
from consol_lib.practice.parts.number import Number

ROOT = Path(__file__).parents[2]


def verdict(id, name, answer, student="k2291047"):
    return cl.problem(id, student).check(**{name: answer}).parts[name]


@pytest.mark.parametrize(
    ("id", "name", "answer", "words"),
    [
        ("wide-fill", "sigma0", "57.7 kPa", "the whole of H"),
        ("wide-fill", "sigma0", "29.1 kPa", "not added (γ_clay − γw) × H/2"),
        ("wide-fill", "sigma0", "72.8 kPa", "not subtracted γw"),
        ("wide-fill", "sigma0", "14.3 kPa", "left out the term (γ_sand − γw) × h"),
        ("wide-fill", "sigma0", "83.4 kPa", "σ′vf in place of σ′v0"),
        ("wide-fill", "S", "71.3 mm", "half of H"),
        ("wide-fill", "S", "265 mm", "soil above the clay"),
        ("wide-fill", "S", "149 mm", "final void ratio"),
        ("wide-fill", "S", "293 mm", "e0 in place of 1 + e0"),
        ("wide-fill", "S", "17.8 mm", "increase divided by the first"),
        ("wide-fill", "S", "966 mm", "left out the logarithm"),
        ("wide-fill", "S", "590 mm", "divided two logarithms"),
        ("wide-fill", "S", "185 mm", "total stress.*And also.*ln for log10"),
        ("wide-fill", "S", "40.1 mm", "total stress.*And also.*half of H"),
        ("crossing-in-feet", "S", "4.75 in", "exchanged Cc and Cr"),
        ("crossing-in-feet", "S", "8.3 in", "left out the recompression"),
        ("crossing-in-feet", "S", "12.2 in", "beyond σ′p from σ′v0"),
        ("crossing-in-feet", "S", "10.2 in", "added the load to σ′p"),
        ("crossing-in-feet", "sigma_p", "2390 psf", "9.81 for γw"),
        ("crossing-in-feet", "sigma_p", "689 psf", "divided by OCR"),
        ("two-hand-formulas", "t1", "0.377 yr", "square on Hdr"),
        ("two-hand-formulas", "t1", "2.83 yr", "square on U1"),
        ("two-hand-formulas", "t1", "3.6 yr", "U1 in place of T1"),
        ("two-hand-formulas", "t1", "0.754 yr", "full thickness.*And also.*square on Hdr"),
        ("two-hand-formulas", "t2", "-0.733 yr", "as a fraction.*A time cannot be negative"),
        ("two-hand-formulas", "t2", "23.5 yr", "log10(1 − U)"),
        ("raft-edge", "delta_sigma", "46.6 kPa", "exchanged B and L.*also get it.*depth from the surface"),
    ],
)
def test_what_you_would_get_if(id, name, answer, words):
    found = verdict(id, name, answer)
    assert "This is what you would get if" in found.message and found.revise
    assert re.search(".*".join(map(re.escape, words.split(".*"))), found.message)


@cl.define_problem("no-list", "An author who lists no slips")
def no_list(w):
    for name, value in {"H": "7 m", "z": "2 m", "cv": "1.3 m2/yr", "t": "19 month", "q": "85 kPa", "U": 0.3}.items():
        w.given(name, value)
    w.step("Tv = cv * t / H**2")
    w.step("u = q * (1 - U) * sin(pi * z / H) * exp(-Tv)", "kPa")
    w.ask("u", "What is it?")


def by_hand(Tv=1.3 * 19 / 12 / 49, left=0.7, angle=pi * 2 / 7):
    return f"{85 * left * sin(angle) * exp(-Tv):.3g} kPa"


@pytest.mark.parametrize(
    ("answer", "kind"),
    [
        (by_hand(Tv=1.3 * 19 / 12 / 7), "a square or a root left out"),
        (by_hand(Tv=1.3 * 19 / 49), "a unit not converted"),
        (by_hand(left=0.3), "x for 1 − x"),
        (by_hand(angle=radians(pi * 2 / 7)), "degrees for radians"),
        (by_hand(left=1), "a term left out"),
    ],
)
def test_an_instructors_problem_gets_the_general_kinds_free(answer, kind):
    assert kind in verdict(no_list, "u", answer).slip


def test_mistakes_written_without_sight_of_the_lists(thorough):
    """A model wrote these from the statements alone, and a model judged which of the diagnoses are false."""
    stored = json.loads((Path(__file__).parent / "mistakes.json").read_text(encoding="utf-8"))
    mistakes = stored["mistakes"][:: 1 if thorough else 3]
    found = [verdict(m["problem"], m["part"], m["answer"], stored["student"]).slip for m in mistakes]
    false = sum(slip == m.get("falsely named") for slip, m in zip(found, mistakes, strict=True))
    assert sum(map(bool, found)) - false >= 0.8 * len(mistakes)


def test_few_random_numbers_are_given_a_name(thorough):
    chance, named, tried = random.Random(8), 0, 0
    for id in cl.problems()[:: 1 if thorough else 4]:
        for part in cl.problem(id, "anyone").contents.parts.values():
            for _ in range(15 * isinstance(part, Number)):
                found = part.judge(f"{part._value.magnitude * 3 ** chance.uniform(-1, 1):.3g} {part._value.units}")
                named, tried = named + bool(found.slip), tried + (found.status == "wrong")
    assert tried > 300 and named < tried / 8


@pytest.mark.parametrize(
    ("id", "name", "answer", "remark"),
    [
        ("wide-fill", "S", "7.77 m", "more than its thickness"),
        ("spring-shares", "U", "141 %", "more than 100 %"),
        ("clay-history", "OCR", "0.77", "less than 1"),
        ("cv-and-time-factor", "cv", "-7.7 m2/yr", "cannot be negative"),
    ],
)
def test_an_impossible_value_is_remarked_on(id, name, answer, remark):
    assert remark in verdict(id, name, answer).message


def test_an_error_is_carried_through_everything_that_depends_on_it():
    p = cl.problem("wide-fill", "k2291047")
    sigma0, S = p.check(sigma0="53.4 kPa", S="122 mm").parts.values()
    assert (S.status, S.carried, sigma0.carried) == ("wrong", True, False) and "your own σ′v0" in S.message
    only_the_bottom = 3500 * 0.28 / 1.95 * log10(83.4 / 53.4)
    assert not p.check(sigma0="53.4 kPa", S=f"{only_the_bottom} mm").parts["S"].carried
    assert not p.check(S="122 mm").parts["S"].carried
    assert not p.check(sigma0="53.4 kPa", S="143 mm").parts["S"].carried  # which is simply right
    assert p.check(sigma0="53.4", S="122 mm").parts["S"].carried
    slipped_again = p.check(sigma0="53.4 kPa", S=f"{1.95 * 122:.0f} mm").parts["S"]
    assert slipped_again.slip == "1 + e0 left out" and "your own earlier" in slipped_again.message


def test_a_wrong_step_that_was_not_asked_for_is_carried_too():
    start = 1111  # psf, for σ′v0. The standard clay is 12 ft thick, with an OCR of 1.3
    S = 144 / 1.95 * (0.05 * log10(1.3) + 0.32 * log10((start + 1500) / (1.3 * start)))
    assert cl.problem("crossing-in-feet").check(sigma_p=f"{1.3 * start} psf", S=f"{S} in").parts["S"].carried


def test_a_choice_and_a_renamed_line_follow_through():
    assert cl.problem("sample-quality").check(r=0.1, quality="c").parts["quality"].carried
    assert not cl.problem("sample-quality").check(r=0.1, quality="d").parts["quality"].carried
    parts = cl.problem("three-stresses").check(sigma_v="150 kPa", p="70 kPa", sigma0="80 kPa").parts
    assert parts["sigma0"].carried


def test_honest_answers_pass():
    mean = verdict("one-load-step", "mv", f"{1.42 / (19 - 0.71) / 200} 1/kPa", None)
    assert mean.status == "right" and "mean void ratio" in mean.message
    assert verdict("drained-or-not", "t_half", "1.0 day", "k2291019").status == "right"
    assert "three figures" in verdict("wide-fill", "S", "0.1 m").message


def test_a_successor_refuses_the_wrong_method_that_passed(thorough):
    for student in [None, *range(200 if thorough else 12)]:
        fill, creep = cl.problem("wide-fill-2", student), cl.problem("creep-over-a-life-2", student)
        e0, H, S = fill.data["e0"], fill.data["H"], fill.answers["S"]
        e1 = e0 - (S / H).m_as("") * (1 + e0)
        assert fill.check(S=S * (1 + e0) / (1 + e1)).parts["S"].status == "wrong"
        assert not creep.check(creep.data["H"] * creep.data["C_alpha"] / (1 + creep.data["ep"])).correct
    assert cl.problems(4)[0] == "wide-fill-2" and "wide-fill" in cl.problems()


def test_every_part_and_slip_links_to_a_heading_that_exists():
    links = {sections.section("", "", Slip("wrong unit", ""))}
    for id in cl.problems():
        problem = cl.problem(id)
        lines = problem.contents.calculation.lines
        slips = [None, *(Slip.listed(text, line.formula) for line in lines for text in ("", *line.slips))]
        links |= {problem.attempt.section(name, slip) for name in problem.answers for slip in slips}
    assert None not in links
    for _, address in links:
        file, _, anchor = address.partition("#")
        text = "\n".join(cell.source for cell in read_notebook(ROOT / "exercises" / file).cells)
        assert anchor in [heading.replace(" ", "-") for heading in re.findall(r"(?m)^#+ (.*)", text)], address
    for code in (code for codes in sections.OF_PROBLEMS.values() for code in codes.split()):
        id, _, part = code.partition(".")
        assert id in definitions() and (not part or part in cl.problem(id).answers), code
    assert "#Boundary-conditions" in verdict("two-hand-formulas", "t1", "4.52 yr").revise[0][1]


def test_hints_follow_the_part_that_failed():
    p = cl.problem("k-from-an-oedometer")
    p.check(cv=p.answers["cv"], k="1.77 m/s")
    hints = []
    while "no more" not in (hint := p.hint()):
        hints.append(hint)
    assert all("for $k$" in hint for hint in hints) and "kilonewtons" in hints[1] and "To revise" in hints[-1]
    assert "drainage path" not in " ".join(hints)
    p.check(cv="1.77 m2/yr")
    assert "for $c_{v}$" in p.hint() and "kilonewtons" not in p.hint()
    assert all(" of 1." not in cl.problem(id).hint() for id in cl.problems())
