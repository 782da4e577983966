"""The four layers of Schiffman and Stein (1970), with the exact results in the tests of the geotecha package."""

import consol_lib as cl

THICKNESS, CV, MV = (
    [10, 20, 30, 20],
    [0.0411, 0.1918, 0.0548, 0.0686],
    [3.07e-3, 1.95e-3, 9.74e-4, 1.95e-3],
)  # ft, day, kip
DAYS, FEET = [740, 2930, 7195], [5, 10, 20, 30, 45, 60]
PERCENT_OF_LOAD = [
    [48.6855554, 27.3864218, 13.4294382],
    [83.1401151, 51.7585907, 25.5491366],
    [94.7754352, 64.0015052, 31.8351159],
    [98.1979376, 70.5880378, 35.4593221],
    [99.9590815, 85.7994747, 44.7146245],
    [93.4796129, 55.8128098, 25.5970977],
]
DEGREES = [0.252362254327, 0.506558491775, 0.757763309569]


def solved():
    layers = [
        cl.Clay(thickness=f"{h} ft", cv=f"{cv} ft2/day", mv=f"{mv} ft2/kip")
        for h, cv, mv in zip(THICKNESS, CV, MV, strict=True)
    ]
    return cl.consolidate(layers, load="100 kPa", drainage="both")
