import datetime as dt

import numpy as np
import pytest

import consol_lib as cl

UNEVEN = np.cumsum(np.r_[0, np.random.default_rng(0).integers(2, 12, 60)])


def record(days, millimetres):
    return cl.read_monitoring({"time (day)": days, "settlement (mm)": millimetres})


def terzaghi(days, last):
    """500 mm in the end, with the last reading at a degree of `last`."""
    return 500 * cl.degree_of_consolidation(cl.time_factor_for(last) * days / days[-1])


def dated(form, first=dt.date(2024, 1, 5), days=UNEVEN):
    rows = (f"{first + dt.timedelta(int(day)):{form}};{12 - day / 1000:.3f}\n" for day in days)
    return ("Date;Level (m)\n" + "".join(rows)).encode()


@pytest.mark.parametrize(
    "form", ["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%d-%b-%y", "%B %d, %Y", "%d/%m/%Y 08:00"]
)
def test_dates_at_uneven_intervals(form):
    found = cl.read_monitoring(dated(form))
    assert found.time.m_as("day") == pytest.approx(UNEVEN) and found.settlement.m_as("mm") == pytest.approx(UNEVEN)


def test_the_order_of_day_and_month_is_never_guessed():
    content = dated("%d/%m/%Y", dt.date(2024, 1, 1), [0, 31, 60, 91])
    with pytest.raises(cl.InputError, match=r"Row 3 has '01/02/2024'.*day_first="):
        cl.read_monitoring(content)
    assert list(cl.read_monitoring(content, day_first=True).time.m) == [0, 31, 60, 91]
    assert list(cl.read_monitoring(content, day_first=False).time.m) == [0, 1, 2, 3]
    with pytest.raises(cl.InputError, match=r"Row \d.*not a date"):
        cl.read_monitoring(dated("%d/%m/%Y"), day_first=False)


def test_a_column_of_settlements_keeps_its_zero_whatever_its_sign_or_order():
    for days, settled in (([30, 60, 90], [120, 150, 170]), ([90, 60, 30], [-170, -150, -120])):
        assert list(record(days, settled).settlement.m) == [120, 150, 170]


def test_asaoka_is_exact_for_an_exponential():
    fit = cl.asaoka(record(UNEVEN, 800 - 700 * np.exp(-UNEVEN / 200)), interval="7 day")
    assert (fit.final_settlement.m, fit.rate.m_as("1/day"), fit.slope) == pytest.approx(
        (800, 1 / 200, np.exp(-7 / 200)), rel=1e-3
    )


@pytest.mark.parametrize(("last", "within"), [(0.7, 0.03), (0.8, 0.01), (0.95, 0.002), (0.9999, 0.001)])
def test_asaoka_on_terzaghis_curve(last, within):
    fit = cl.asaoka(record(UNEVEN, terzaghi(UNEVEN, last)), interval="14 day")
    assert fit.final_settlement.m == pytest.approx(500, rel=within) and not fit.notes
    assert fit.cv("2 m").m_as("m2/day") == pytest.approx(
        4 * cl.time_factor_for(last) / UNEVEN[-1], rel=4 * within + 0.01
    )


def test_scatter_does_not_bias_asaoka():
    noises = (np.random.default_rng(seed).normal(0, 3, len(UNEVEN)) for seed in range(100))
    finals = [
        cl.asaoka(record(UNEVEN, terzaghi(UNEVEN, 0.88) + noise), interval="7 day").final_settlement.m
        for noise in noises
    ]
    assert np.median(finals) == pytest.approx(500, rel=0.01)


def test_start_leaves_out_an_earlier_stage():
    clay = cl.Clay(thickness="4 m", cv="6 m2/yr", mv="1 m2/MN")
    run = cl.consolidate(
        [clay], load=[("0 day", "80 kPa"), ("200 day", "80 kPa"), ("200 day", "100 kPa")], drainage="both"
    )
    staged = record(UNEVEN, run.settlement(cl.Q(UNEVEN, "day")).m)
    assert cl.asaoka(staged, interval="10 day", start="250 day").final_settlement.m == pytest.approx(400, rel=0.003)
    assert cl.asaoka(staged, interval="10 day", end="199 day").final_settlement.m == pytest.approx(320, rel=0.01)


def test_hyperbolic():
    assert cl.hyperbolic(record(UNEVEN, UNEVEN / (0.3 + UNEVEN / 600))).final_settlement.m == pytest.approx(600)
    assert cl.hyperbolic(
        record(UNEVEN, UNEVEN / (0.3 + UNEVEN / 600)), start=f"{UNEVEN[9]} day"
    ).final_settlement.m == pytest.approx(600)
    assert cl.hyperbolic(record(UNEVEN, terzaghi(UNEVEN, 0.9))).final_settlement.m == pytest.approx(
        500 / 0.821, rel=0.01
    )


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: cl.asaoka(record(UNEVEN, 2 * UNEVEN), interval="7 day"), "not slowing down"),
        (lambda: cl.hyperbolic(record(UNEVEN, UNEVEN**1.5)), "not slowing down"),
        (lambda: cl.asaoka(record(UNEVEN, 0 * UNEVEN + 5), interval="7 day"), "already stopped"),
        (lambda: cl.asaoka(record(UNEVEN, UNEVEN**0.5), interval="1 yr"), "not room for three"),
        (lambda: cl.asaoka(record(UNEVEN, UNEVEN**0.5), interval=7), "no unit"),
        (lambda: cl.asaoka(record(UNEVEN, UNEVEN**0.5), interval="7 day", start="9 yr"), "not before"),
        (lambda: cl.hyperbolic([1, 2]), "read_monitoring"),
    ],
)
def test_says_why_instead_of_giving_a_number(call, cause):
    with pytest.raises(cl.InputError, match=cause):
        call()


def test_a_hyperbola_from_a_later_start_counts_the_settlement_before_it():
    # 100 mm by day 10, and then 300 t/(30 + t) more: 400 mm in the end, and 340 mm so far.
    fit = cl.hyperbolic(record([0, 10, 40, 70, 100, 130], [0, 100, 250, 300, 325, 340]), start="10 day")
    assert (fit.final_settlement.m_as("mm"), fit.degree) == pytest.approx((400, 0.85))


@pytest.mark.parametrize(("degree", "weak"), [(0.55, True), (0.65, False)])
def test_a_forecast_from_under_sixty_per_cent_is_called_weak(degree, weak):
    days = np.arange(0, 101, 10)
    fit = cl.asaoka(record(days, 200 * (1 - (1 - degree) ** (days / 100))), interval="10 day")
    assert fit.degree == pytest.approx(degree) and any("weak" in note for note in fit.notes) == weak


def said(fit, words):
    return any(words in note for note in fit.notes)


def ramped(days, began=0):
    """480 mm in the end, under a fill that took 60 days."""
    clay = cl.Clay(thickness="6 m", cv="4 m2/yr", mv="1 m2/MN")
    run = cl.consolidate([clay], load=[("0 day", "0 kPa"), ("60 day", "80 kPa")], drainage="both")
    return record(days + began, run.settlement(cl.Q(days, "day")).m_as("mm"))


def test_the_hyperbolas_factor_is_the_slope_of_the_series_between_sixty_and_ninety_per_cent():
    Tv, M = np.linspace(0.2864, 0.8481, 500), np.pi * (np.arange(20)[:, None] + 0.5)
    U = 1 - np.sum(2 / M**2 * np.exp(-(M**2) * Tv), axis=0)
    true_hyperbola = record(UNEVEN, UNEVEN / (0.3 + UNEVEN / 600))
    factor = cl.hyperbolic(true_hyperbola, corrected=True).final_settlement.m / 600
    assert factor == pytest.approx(np.polyfit(Tv, Tv / U, 1)[0], abs=1e-4) and round(factor, 3) == 0.821


@pytest.mark.parametrize(("last", "within"), [(0.72, 0.03), (0.8, 0.01), (0.9, 0.003), (0.99, 0.005), (0.9999, 0.01)])
def test_the_corrected_hyperbola_on_terzaghis_curve(last, within):
    S = terzaghi(UNEVEN, last)
    fit = cl.hyperbolic(record(UNEVEN, S), ramp=("0 day", "0 day"), corrected=True)
    assert fit.final_settlement.m == pytest.approx(500, rel=within)
    U = S / fit.final_settlement.m
    assert list(fit.points["fitted"][0].m) == pytest.approx(UNEVEN[(U >= 0.6) & (U <= 0.9)])
    assert len(fit.notes) == 1 and said(fit, "vertical flow")


@pytest.mark.parametrize("last", [0.1, 0.3, 0.5, 0.59])
def test_an_early_record_is_doubted_although_it_puts_itself_above_sixty_per_cent(last):
    fit = cl.hyperbolic(record(UNEVEN, terzaghi(UNEVEN, last)), corrected=True)
    assert fit.degree > 0.6 and fit.final_settlement.m < 470 and said(fit, "may not have reached")


def test_scatter_seldom_hides_that_a_record_is_early():
    noises = (np.r_[0, np.random.default_rng(seed).normal(0, 3, len(UNEVEN) - 1)] for seed in range(100))
    fits = [cl.hyperbolic(record(UNEVEN, terzaghi(UNEVEN, 0.45) + noise), corrected=True) for noise in noises]
    assert sum(said(fit, "may not have reached") for fit in fits) >= 95


def test_readings_that_miss_the_range_are_doubted():
    days = np.array([0, 10, 50, 150, 200, 300])
    assert said(cl.hyperbolic(record(days, terzaghi(days, 0.995)), corrected=True), "Fewer than three")


@pytest.mark.parametrize("began", [0, 45, -20])
def test_a_ramp_counts_time_from_its_middle_and_settlement_from_zero(began):
    plate, ramp = ramped(np.arange(30, 701, 10), began), (f"{began} day", f"{began + 60} day")
    assert cl.hyperbolic(plate, ramp=ramp, corrected=True).final_settlement.m == pytest.approx(480, rel=0.004)
    assert cl.hyperbolic(plate, ramp=ramp).final_settlement.m == pytest.approx(480 / 0.821, rel=0.015)


def test_a_ramp_by_hand():
    # From day 10, S = 300 t/(30 + t). The reading during the filling is off that curve, and must be left out.
    fit = cl.hyperbolic(record([15, 40, 70, 100], [230, 150, 200, 225]), ramp=("0 day", "20 day"))
    assert (fit.final_settlement.m, fit.degree) == pytest.approx((300, 0.75)) and not fit.notes


def test_the_correction_applies_only_to_the_settlement_after_a_start():
    fit = cl.hyperbolic(record(UNEVEN + 50, 200 + terzaghi(UNEVEN, 0.9)), start="50 day", corrected=True)
    assert fit.final_settlement.m == pytest.approx(700, rel=0.003) and said(fit, "at once on day 50")


def test_scatter_does_not_bias_the_corrected_hyperbola():
    noises = (np.r_[0, np.random.default_rng(seed).normal(0, 3, len(UNEVEN) - 1)] for seed in range(100))
    fits = [cl.hyperbolic(record(UNEVEN, terzaghi(UNEVEN, 0.88) + noise), corrected=True) for noise in noises]
    finals = np.array([fit.final_settlement.m for fit in fits])
    assert not any(said(fit, "may not have reached") for fit in fits)
    assert np.median(finals) == pytest.approx(500, rel=0.005) and np.abs(finals - 500).max() < 20


def test_with_radial_flow_the_corrected_hyperbola_is_a_tenth_high():
    fit = cl.hyperbolic(record(UNEVEN, 500 * (1 - np.exp(-UNEVEN / 170))), corrected=True)
    assert fit.final_settlement.m == pytest.approx(550, rel=0.02)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"ramp": "60 day"}, "began and ended"),
        ({"ramp": ("60 day", "0 day")}, "began and ended"),
        ({"ramp": (0, 60)}, "no unit"),
        ({"ramp": ("0 day", "9 yr")}, "three readings after"),
        ({"ramp": ("0 day", "60 day"), "start": "60 day"}, "not both"),
        ({"corrected": "no"}, "True or False"),
    ],
)
def test_the_hyperbolas_arguments_are_checked(given, cause):
    with pytest.raises(cl.InputError, match=cause):
        cl.hyperbolic(record(UNEVEN, terzaghi(UNEVEN, 0.9)), **given)


@pytest.mark.parametrize(("drainage", "least", "most"), [("none", 0.999, 1.001), ("both", 1.03, 1.12)])
def test_asaoka_finds_ch_and_vertical_flow_makes_it_a_little_high(drainage, least, most):
    clay = cl.Clay(thickness="10 m", cv="1 m2/yr", ch="2 m2/yr", mv="1 m2/MN")
    drains = cl.Drains(spacing="1.3 m", diameter="65 mm", smear_diameter="195 mm", smear_ratio=2)
    run = cl.consolidate([clay], load=[("0 day", "0 kPa"), ("60 day", "80 kPa")], drainage=drainage, drains=drains)
    fit = cl.asaoka(record(UNEVEN, run.settlement(cl.Q(UNEVEN, "day")).m), interval="30 day")
    assert least < fit.ch(drains).m_as("m2/yr") / 2 < most
    with pytest.raises(cl.InputError, match=r"cl\.Drains"):
        fit.ch("1.3 m")
