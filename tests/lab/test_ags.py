import random

import pytest

import consol_lib as cl

KEYS = '"LOCA_ID","SAMP_TOP","SAMP_REF","SAMP_TYPE","SAMP_ID","SPEC_REF","SPEC_DPTH"'
FIRST, SECOND = '"BH ""A"", 1","2.00","1","U","","1","2.10"', '"=1+1","5.00","2","U","","1","5.20"'
FILE = f""""GROUP","PROJ"
"HEADING","PROJ_ID"
"UNIT",""
"TYPE","ID"
"DATA","Invented"

"GROUP","CONG"
"HEADING",{KEYS},"CONG_HIGT","CONG_IVR"
"UNIT","","m","","","","","m","mm",""
"TYPE","ID","2DP","X","PA","ID","X","2DP","2DP","3DP"
"DATA",{FIRST},"19.00","1.100"
"DATA",{SECOND},"",""

"GROUP","CONS"
"HEADING",{KEYS},"CONS_INCN","CONS_IVR","CONS_INCF","CONS_INCE","CONS_INMV"
"UNIT","","m","","","","","m","","","MPa","","m2/MN"
"TYPE","ID","2DP","X","PA","ID","X","2DP","X","3DP","2DP","2DP","2SF"
"DATA",{FIRST},"10","","0.05","0.95",""
"DATA",{SECOND},"1","0.800","0.10","0.78","0.11"
"DATA",{FIRST},"2","1.054","0.20","0.93","0.60"
"DATA",{FIRST},"1","1.100","0.10","1.05","0.22"
"DATA",{SECOND},"2","","0.20","0.75","0.17"
""".replace("\n", "\r\n")


def test_increments_are_sorted_and_given_to_their_specimens():
    first, second = cl.read_ags(FILE.encode())
    assert first.name == 'BH "A", 1 at 2.10 m' and first.height == cl.Q("19 mm") and second.height is None
    assert list(first.curve.stress.m_as("kPa")) == [100, 200, 50]
    assert list(first.curve.void_ratio) == [1.054, 0.93, 0.95] and "CONS_IVR" in first.curve.notes[0]
    assert (first.curve.e0, second.curve.e0) == (1.1, 0.8)
    assert first.curve.mv[0].m == pytest.approx(first.reported["mv"][1].m, rel=0.01) and first.reported["mv"][2] is None


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (',"0.78","0.11"', ',"0.78"', "Line 19 breaks AGS4 rule 4"),
        ('"0.78"', '"0.78', "Line 19 breaks AGS4 rule 5"),
        ('"0.78"', '"0,78"', "Line 19 breaks AGS4 rule 8"),
        ('"MPa"', '""', "rule 8: the UNIT row"),
        ('"10",""', '"2",""', "Line 20 breaks AGS4 rule 10a.*line 18"),
        (f'"DATA",{SECOND},"",""', "", "Line 19 breaks AGS4 rule 10c"),
        ('"UNIT","","m","","","","","m","mm",""', "", "rule 2b"),
        (f'"DATA",{FIRST},"10"', f'"DAT",{FIRST},"10"', "rule 3"),
        ('"CONG_IVR"', '"CONG_HIGT"', "rule 7"),
        ('"GROUP","CONS"', '"GROUP","TRIG"', "2 specimens in CONG, but no increments"),
        ('"0.05","0.95"', '"0.05","-1"', "Line 18 needs a stress"),
        ('"GROUP","PROJ"', '"**PROJ"', "AGS 3"),
        (FILE, "time,dial\n", "not an AGS4 file"),
    ],
)
def test_a_breach_is_named_by_line(old, new, cause):
    with pytest.raises(cl.InputError, match=cause):
        cl.read_ags(FILE.replace(old, new).encode())


def test_damage_gives_a_message_and_never_a_crash():
    chance = random.Random(6)
    for _ in range(2000):
        at = chance.randrange(len(FILE))
        try:
            specimens = cl.read_ags(
                (FILE[:at] + chance.choice(['"', ",", "\n", "", "x"]) + FILE[at + chance.randint(0, 60) :]).encode()
            )
        except cl.InputError:
            continue
        assert all((specimen.curve.void_ratio > 0).all() for specimen in specimens)
