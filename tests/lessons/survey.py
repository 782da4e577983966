"""What must hold for any student's version of a problem. Each function yields the faults that it finds."""

import re

import consol_lib as cl
from consol_lib.practice.parts.number import Number
from consol_lib.practice.scales import in_si
from consol_lib.working.formulas import evaluate, parse
from consol_lib.working.steps import one_value

# Ranges of ordinary soils and sites, by how a value's name begins. The first that fits applies.
PLAUSIBLE = [
    ("gamma_w", "9.8 kN/m3", "9.82 kN/m3"),
    ("gamma", "15 kN/m3", "22 kN/m3"),
    ("Gs", 2.6, 2.8),
    ("Cc", 0.1, 0.8),
    ("Cr", 0.02, 0.12),
    ("cv", "0.2 m2/yr", "1500 m2/yr"),
    ("mv", "0.05 m2/MN", "4 m2/MN"),
    ("OCR", 1, 8),
    ("LL", 30, 90),
    (("e0", "e1", "e2", "e4", "e5", "e_"), 0.4, 2.2),
    ("delta_e", 0.001, 0.45),
    ("delta_H", "0.1 mm", "3 mm"),
    (("d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "d8", "d9", "d_"), "0.05 mm", "10 mm"),
    ("delta_z", "0.1 m", "1 m"),
    ("ch", "0.5 m2/yr", "10 m2/yr"),
    ("epsilon", 0.005, 0.15),
    ("k", "1e-11 m/s", "1e-7 m/s"),
    (("sigma", "delta_sigma", "q", "p"), "5 kPa", "1600 kPa"),
    ("S", "5 mm", "1600 mm"),
    ("U", 0.05, 0.96),
    (("Tv", "T1", "T2"), 0.01, 3),
    (("H", "h", "z", "B", "L", "D", "d"), "5 mm", "30 m"),
    ("t", "1 min", "70 yr"),
]
# What each formula takes for granted, by a piece of its text, as values that must be in rising order.
REGIMES = {
    "= pi / 4 * U**2": "U 0.6",
    "= pi / 4 * U1**2": "U1 0.55",
    "100 * U)": "0.6 U",
    "100 * U2)": "0.6 U2",
    "U = sqrt(4 * Tv / pi)": "U 0.55",
    "exp(-pi**2 * Tv / 4)": "0.25 Tv",
    "exp(1 / 4 - 3 * Tv)": "1/12 Tv",
    "l = sqrt(12 * cv * t)": "l Hdr",
    "delta_e2 = Cc * log10(sigma_f / sigma_p)": "sigma0 sigma_p sigma_f",
    "delta_e = Cr * log10(sigma_f / sigma0)": "sigma0 sigma_f sigma_p",
    "Cr * log10": "3*Cr Cc 10*Cr",
    "sqrt(4 * T2 / pi)": "T2 0.25",
    "Uv = sqrt": "Uv 0.55",
    "exp(-pi**2 * T2 / 4)": "0.25 T2 T1",
    "u_next =": "r 0.5",
    "mu = ln(n)": "10 n",
    "log10(t2 / t1)": "tp t1 t2",
    "gamma_sat * (h - z_w)": "z_w h",
    "(gamma_sand - gamma_moist) * d": "d h",
    "z = h + H / 2 - Df": "Df h",
    "u1 = u_before - sigma_off": "u_before sigma_off sigma",
}
HAND_FORMULAS = {
    r"pi / 4 \* (\w+)\*\*2": cl.time_factor_for,
    r"1.781 - 0.933 \* log10\(100 - 100 \* (\w+)\)": cl.time_factor_for,
    r"sqrt\(4 \* (\w+) / pi\)": cl.degree_of_consolidation,
    r"1 - 8 / pi\*\*2 \* exp\(-pi\*\*2 \* (\w+) / 4\)": cl.degree_of_consolidation,
}


def implausible(problem):
    calculation = problem.contents.calculation
    values = calculation.values
    for name, value in values.items():
        for start, low, high in PLAUSIBLE:
            low, high = _limit(low), _limit(high)
            if name.startswith(start) and value.dimensionality == low.dimensionality:
                if not low.magnitude <= value.magnitude * in_si(value.units) <= high.magnitude:
                    yield f"{name} is implausible"
                break
    for name, value in problem.data.items():
        size = getattr(value, "magnitude", value)
        reading = name[0] in "deS" and name[1:].isdigit()  # from an instrument, so it may have a fourth figure
        if size and abs(float(f"{size:.{3 + reading}g}") / size - 1) > 1e-9:
            yield f"{name} is not round"
    working = "\n".join(line.formula for line in calculation.lines)
    for piece, order in REGIMES.items():
        if piece in working:
            rising = [evaluate(parse(f"x = {term}")[1], values) for term in order.split()]
            if rising != sorted(rising):
                yield f"{piece} is used outside its regime"


def _limit(value, known={}):  # noqa: B006 - a cache
    if value not in known:
        known[value] = one_value(value, "limit").to_base_units()
    return known[value]


def typed(part, size):
    """A size in SI as a student would type it: to three figures, in the unit of the solution."""
    unit = part._value.units
    return f"{size / in_si(unit):.3g} {unit}"


def misjudged(problem, naming):
    """Naming a slip takes much longer than refusing it, so that is not tried for every student."""
    if not problem.check(**problem.answers).correct:
        yield "the right answers fail"
    for name, part in problem.contents.parts.items():
        if not isinstance(part, Number):
            continue
        right = part._value.magnitude * in_si(part._value.units)
        wrong = [0.9 * right, 1.1 * right, *(end(sizes) for sizes in part.slips.values() for end in (min, max))]
        if any(size in part._right for size in wrong):
            yield f"{name}: a slip, or 10 % off, passes"
        if not naming:
            continue
        for factor in (0.9, 1.1):
            if part.judge(typed(part, factor * right)).status != "wrong":
                yield f"{name}: 10 % off passes"
        for factor in (0.001, 0.1, 10):
            if "power of ten" not in part.judge(typed(part, factor * right)).message:
                yield f"{name}: a factor of {factor} is named as {part.judge(typed(part, factor * right)).slip}"
        for slip, sizes in part.slips.items():
            for size in {sizes[0], min(sizes), max(sizes)}:
                verdict = part.judge(typed(part, size))
                if slip.partition(". ")[0] not in [cause.name for cause in verdict.causes]:
                    yield f"{name}: {slip.partition('. ')[0]} is taken as: {verdict.slip or verdict.message}"


def to_three_figures(line, values, given):
    size, scale = line.rule(values), in_si(line.unit)
    return float(f"{size / scale:.3g}") * scale if line.formula or line.why else size


def by_the_series(line, values, given):
    """The exact solution, wherever the working has one of the hand formulas for it."""
    for pattern, exact in HAND_FORMULAS.items():
        if found := re.fullmatch(rf"\w+ = {pattern}", line.formula):
            return exact(values[found[1]])
    return line.rule(values)


def with_water_at_ten(line, values, given):
    return 10_000.0 if line.name == "gamma_w" and "gamma_w" not in given else line.rule(values)


def answers_by(method, problem):
    """Someone else's answers, worked without the bands that the check holds them to."""
    values = {}
    for line in problem.contents.calculation.lines:
        values[line.name] = method(line, values, problem.contents.given)
    return {
        name: typed(part, values[part.line])
        for name, part in problem.contents.parts.items()
        if isinstance(part, Number)
    }


def faults(problem, naming=True):
    yield from implausible(problem)
    yield from misjudged(problem, naming)
    for method in (to_three_figures, by_the_series, with_water_at_ten):
        answers = answers_by(method, problem)
        verdicts = problem.check(**answers).parts
        yield from (f"{name} fails {method.__name__}" for name in answers if verdicts[name].status != "right")
