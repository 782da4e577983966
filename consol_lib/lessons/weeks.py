"""What a lecturer shows in each week of docs/teaching.md, besides the lessons' own equations and figures."""

from __future__ import annotations

from dataclasses import dataclass

WEEKS = ((0, 1, 2), (3, 4), (5, 6, 7, 8), (9,), (10, 11, 12), (14,), (15, 16))  # the lessons of each
# The problems that are worked through on slides, by lesson.
WORKED = {
    2: ("one-load-step",),
    4: ("crossing-in-feet", "slip-in-a-settlement"),
    5: ("cv-and-time-factor",),
    8: ("piezometer-and-plate", "slip-in-a-forecast"),
    9: ("taylor-by-hand", "diagnose-an-increment"),
    11: ("time-with-drains",),
    14: ("three-settlements",),
    15: ("piezometer-lags",),
    16: ("still-sinking",),
}


@dataclass(frozen=True)
class Vote:
    """`explorer` is its name in `cl.explore`. The right option starts with a star."""

    explorer: str
    question: str
    options: tuple[str, ...]
    move: str
    why: str


VOTES = {
    1: (
        Vote(
            "spring",
            "The spring is made twice as stiff. When does the piston come to rest?",
            ("*Sooner", "At the same time", "Later"),
            "Double the stiffness, and read the time constant.",
            "It halves, because a stiffer spring takes the load after less water has left.",
        ),
        Vote(
            "load_steps",
            "After consolidation under 100 kPa, the load is lifted off. What is the excess pressure at that instant?",
            ("+100 kPa", "Zero", "*−100 kPa"),
            "Move the time to just after the unloading.",
            "The spring cannot lengthen until water flows in, so the water must hold it down.",
        ),
    ),
    2: (
        Vote(
            "clay_memory",
            "A clay is loaded to 200 kPa, unloaded to 25 kPa, and reloaded to 100 kPa. After a first load of "
            "800 kPa, the same reloading would compress it",
            ("Less", "*By the same amount", "More"),
            "Raise the first load to 800 kPa.",
            "The recompression lines are parallel. The preconsolidation stress only decides where the clay leaves one.",
        ),
    ),
    3: (
        Vote(
            "corner_superposition",
            "Just below a footing, the stress under its corner is a quarter of that under its centre. At 10 m it is",
            ("Less than a quarter", "Still a quarter", "*Much more than a quarter"),
            "Move the point from the centre to a corner, at both depths.",
            "Far below, both points are at almost the same distance from every part of the load.",
        ),
        Vote(
            "pressure_bulbs",
            "A square footing is made twice as wide, at the same pressure. How deep does its 0.1 bulb reach?",
            ("The same depth", "*Twice as deep", "Four times as deep"),
            "Double the width.",
            "The stress depends only on ratios of lengths. So a small plate test says little about the ground "
            "under a footing.",
        ),
    ),
    4: (
        Vote(
            "sublayers",
            "A clay starts at the surface, where its effective stress is zero. As sublayers are added, the settlement",
            ("Does not change", "*Grows towards a limit", "Grows without limit"),
            "Take the sand away, and add sublayers.",
            "The very large strains are in so thin a slice that they add little.",
        ),
        Vote(
            "lowered_water_table",
            "Lowering the water table adds 13 % as much stress as a wide load did. It causes",
            ("Heave", "13 % as much settlement", "*More than 13 % as much"),
            "Lower the water table.",
            "It causes 22 %. Settlement depends on the logarithm of the stress, so the first few kilopascals do "
            "the most.",
        ),
    ),
    5: (
        Vote(
            "standpipes",
            "A clay drains at the top only. After six months, where does the water flow fastest?",
            ("*Near the top", "In the middle", "Near the base"),
            "Move the time to six months.",
            "Flow depends on the gradient of the excess pressure, and not on its size. All of the water must "
            "pass through the top.",
        ),
    ),
    6: (
        Vote(
            "parabolas",
            "Half of the settlement has happened. The excess pressure at the impermeable base has fallen by",
            ("*Less than half", "Half", "More than half"),
            "Move the time until U is 50 %.",
            "It has fallen by a quarter. U is an average, which the clay near the drained face raises.",
        ),
    ),
    7: (
        Vote(
            "local_and_average",
            "A layer has reached U = 50 %. Halfway along the drainage path, the local degree is",
            ("*Less than 50 %", "50 %", "More than 50 %"),
            "Move the time until U is 50 %.",
            "It is about 44 %. The isochrone is curved, so its value at the middle is not its mean.",
        ),
    ),
    8: (
        Vote(
            "laboratory_to_field",
            "A layer is ten times as thick as another. How much longer does it take?",
            ("3 times", "10 times", "*100 times"),
            "Raise the thickness by a factor of ten.",
            "There is ten times as much water to lose, under a tenth of the gradient.",
        ),
        Vote(
            "piezometer",
            "A piezometer close to the drained face, at Z = 0.1, has lost 40 % of its excess pressure. The "
            "layer's U is about",
            ("*10 %", "40 %", "60 %"),
            "Move the tip to Z = 0.1.",
            "The clay near the face consolidates first, so the rest has hardly started.",
        ),
    ),
    9: (
        Vote(
            "creep_and_cv",
            "A clay creeps. You take t50 at half of the whole day's settlement. Your cv is",
            ("Too high", "About right", "*Too low"),
            "Raise the creep to 10 % for each log cycle.",
            "Creep is counted as primary consolidation, so t50 is too late. The error is 24 %, against 4 % or "
            "less for the constructions.",
        ),
    ),
    10: (
        Vote(
            "layer_order",
            "A fast clay and a slow clay drain at the top only. Which order settles sooner?",
            ("*The fast clay on top", "The slow clay on top", "It makes no difference"),
            "Move the time on through several years.",
            "All of the water must leave through the upper layer.",
        ),
        Vote(
            "sand_seam",
            "Six metres of clay drain at the top only. At what depth does one draining seam help most?",
            ("2 m", "3 m", "*4 m", "6 m"),
            "Move the seam down.",
            "The drainage path is then 2 m both above and below it.",
        ),
    ),
    11: (
        Vote(
            "smear",
            "The smear zone is under 2 % of a drain's cell, and is a third as permeable. Consolidation takes "
            "longer by about",
            ("4 %", "30 %", "*90 %"),
            "Raise the ratio to 3.",
            "All of the water must pass through that zone, where the gradient was already steepest.",
        ),
        Vote(
            "surcharge",
            "Under a surcharge, the settlement has just reached its final value for the road alone. If the "
            "surcharge comes off now, the road will",
            ("Rise", "Stay level", "*Settle further"),
            "Move the time to 2.9 years, and look at the middle of the clay.",
            "The middle has not yet gained the road's load. It goes on compressing, and the outer parts swell "
            "very little.",
        ),
    ),
    12: (
        Vote(
            "record_length",
            "Asaoka's method is used on a record that is too short. Its forecast is",
            ("*Too low", "About right", "Too high"),
            "Shorten the record to 160 days.",
            "That is the unsafe side. It comes within 10 % only when U has reached about 60 %.",
        ),
    ),
    14: (
        Vote(
            "sample_disturbance",
            "A disturbed specimen has a smaller Cc. For a small load on an overconsolidated clay, its curve gives",
            ("Too little settlement", "The same settlement", "*Too much settlement"),
            "Raise the disturbance.",
            "The specimen has lost the stiff part of the curve, where most of this load acts.",
        ),
        Vote(
            "settlement_uncertainty",
            "Which adds more to this building's settlement?",
            ("20 % more Cc", "*20 % more net pressure", "They add the same"),
            "Raise each by 20 % in turn.",
            "It adds 33 %, against 8 %, because most of the extra stress acts on the virgin compression line.",
        ),
    ),
    15: (
        Vote(
            "assumptions",
            "Which of these changes a soft clay's settlement at 100 years most?",
            ("A permeability that falls", "Large strain", "Its own weight", "*Creep"),
            "Try each switch alone.",
            "It adds about 280 mm. The others change mainly the rate.",
        ),
    ),
    16: (
        Vote(
            "holly_fit",
            "Two fits both match 16 years of readings within 5 mm. Their forecasts of what is still to come can "
            "differ by",
            ("5 %", "50 %", "*A factor of five or more"),
            "Try factors of 2 and 1.3, and then 0.5 and 1.6.",
            "They give 118 and 948 mm. The record fixes the rate, but hardly how fast that rate is falling.",
        ),
    ),
}
