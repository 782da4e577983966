"""What a column's heading says: which quantity it holds, and in what unit."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from consol_lib.errors import InputError
from consol_lib.units import Q, Quantity

# Columns that are worked out from the ones wanted, or that merely sound like them.
_DERIVED = re.compile(
    r"\b(sqrt|root|raiz|log|log10|ln|no|nr|number|id|index|rate|pore|temp|temperature|incremental|added)\b|√|.#"
    r"|\b(change in|delta|[dδ]) ?(e\b|void|dial|reading|settlement)"
)
_MULTIPLIER = re.compile(r"(?i)0[.,]0\d|(?<![a-z])[x×*/] ?10|10 ?[\^⁻]")
_CLOCK_FORMATS = {r"h+:m+(:s+)?": "h", r"m+:s+": "min", r"(?=.*yy)[dmyhs/.: -]+": "day"}
_ABROAD = {"分": "min", "分钟": "min", "分鐘": "min", "秒": "s", "天": "day", "мин": "min", "мм": "mm", "кпа": "kPa"}


@dataclass(frozen=True)
class Heading:
    """`stated` is whatever stands where a unit would, and `unit` is what that means, if it is understood."""

    text: str
    name: str
    stated: str = ""
    unit: Quantity | None = None

    @property
    def derived(self) -> bool:
        return bool(_DERIVED.search(self.name))

    @property
    def may_be_a_change(self) -> bool:
        """Whether it could hold the movement under one load, and not the total."""
        return bool(re.search(r"change|increment|delta|δ|^d ?h$|per (load|step|stage)|each", self.name))

    @property
    def full(self) -> str:
        """With its unit, even if that was in a row of its own."""
        return self.text if self.stated in self.text else f"{self.text} ({self.stated.strip('()[]')})".strip()


@dataclass(frozen=True)
class Role:
    """A column that a reader wants. `names` are {meaning: the words for it}, with the likeliest first."""

    argument: str
    noun: str
    names: dict[str, str]
    like: str  # a unit of the right kind

    def meaning(self, heading: Heading) -> str:
        for meaning, words in self.names.items():
            # Chinese, Japanese and Korean put no space round a word.
            if re.search(rf"(?<![a-z])({words})(?![a-z])", heading.name):
                return meaning
        return ""

    def rank(self, heading: Heading) -> tuple[int, int] | None:
        """Lower for a better claim to be this column, and None for no claim."""
        meaning = self.meaning(heading)
        like = "m/m" if meaning == "strain" else self.like
        fits = heading.unit is not None and like != "" and heading.unit.is_compatible_with(like)
        symbol = len(heading.name) < 3  # too short to outweigh a unit that does not fit, as in T (°C)
        if self is READING and FILL.meaning(heading) and meaning != "settlement":
            return None
        if self is STRESS and heading.unit is not None and heading.unit.is_compatible_with("m"):
            return None  # as in "dial reading (mm) under each load"
        if (
            (heading.derived and self is not STAGE)
            or not (fits or meaning)
            or (heading.stated and like and not fits and symbol)
        ):
            return None
        return 0 if fits and meaning else 1, [*self.names, ""].index(meaning)


TIME = Role(
    "time",
    "the time",
    {
        "elapsed": "elapsed|duration|歷時|历时",
        "time": "times?|^t$|tempo|tiempo|temps|czas|tijd|zeit|время|時間|时间|시간|seconds|minutes|hours|days?",
        "date": "date|datetime|timestamp|clock|datum|fecha|日期",
    },
    "s",
)
READING = Role(
    "reading",
    "the gauge's reading",
    {
        "settlement": "settlements?|settle|compression|^s$|[dδ] ?h|delta h|change in height|height change|recalque"
        "|asentamiento|setzung|tassement|cedimento|"
        "zakking|осадка|沉陷|沉降|沈下|침하",
        "swelling": "swell|swelling|heave",
        "dial": "dial|gauge|gage|readings?|messuhr|comparateur|deformation|displacement|deflection|lvdt|^d$"
        "|lectura|leitura|读数",
        "strain": "strain|ε",
        "level": "top of|height|thickness|^h$|level|elevation|^rl$|hohe|cota",
    },
    "m",
)
STRESS = Role(
    "stress",
    "the stress",
    {
        "stress": "stress|pressure|sigma|σ|^p$|presion|pressao|tensao|esfuerzo"
        "|pression|contrainte|spannung|давление|壓力|压力|圧力|압력",
        "load": "load|hanger|weight|mass|carga|charge|last$|belastung",
    },
    "kPa",
)
VOID_RATIO = Role(
    "void_ratio", "the void ratio", {"void ratio": "voids?|voidratio|^e$|^e f$|vazios|vacios|孔隙比|間隙比|간극비"}, ""
)


STAGE = Role(
    "stage", "the number of the step", {"stage": "^(load )?(stage|step|increment|phase)( (no|number|#))?$"}, ""
)
PLATE = Role("plate", "the plate", {"plate": "plates?|points?|markers?|instrument|station|monument|sensor|id|name"}, "")
FILL = Role("fill", "the fill", {"fill": "fill|embankment|surcharge|preload|bank|성토고?|盛土|填土"}, "")


def is_a_weight(unit: Quantity | None) -> bool:
    """Whether it is a mass or a force, as on the hanger of an oedometer."""
    return unit is not None and (unit.is_compatible_with("kg") or unit.is_compatible_with("N"))


@lru_cache(maxsize=1024)
def unit_in(text: str) -> Quantity | None:
    """A unit, or a dial's division such as "0.01 mm", as a quantity."""
    text = unicodedata.normalize("NFC", text).strip("()[] ")
    text = re.sub(r"^[x×*] ?(?=\d)", "", _ABROAD.get(text.lower(), text))
    text = re.sub(r"(?i)^(m|ft) ?[+]?(a?od|pd|cd|rl|nap|a?m?sl|ahd|ngf|nhn)$", r"\1", text)  # a level above a datum
    if len(text) > 40:
        return None
    text = next((unit for form, unit in _CLOCK_FORMATS.items() if re.fullmatch(form, text.lower())), text)
    for spelling in (text, text.lower()):
        try:
            unit = Q(spelling) if re.match(r"\.?\d", spelling) else Q(1, spelling)
        except InputError:
            continue
        return unit if unit.magnitude > 0 else None
    return None


@lru_cache(maxsize=4096)
def heading(text: str, below: str = "") -> Heading:
    """From the heading, and the cell under it if that row holds units."""
    text = " ".join(text[:200].lstrip("#/ ").removeprefix("% ").replace("（", "(").replace("）", ")").split())
    name, stated = _name_and_unit(text)
    if below.strip("()[]-–— "):
        stated = below
    if stated and _MULTIPLIER.search(name):  # "Dial x0.01 (mm)" may or may not have been multiplied already
        stated = text
    name = unicodedata.normalize("NFKD", re.sub("(?<=[a-z])(?=[A-Z])", " ", name)).casefold()
    name = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f'′’]", "", name))
    return Heading(text, re.sub(r"[_\s.,-]+", " ", name).strip(), stated, unit_in(stated) if stated else None)


def _name_and_unit(text: str) -> tuple[str, str]:
    text = re.sub(r"(?i)(?<![a-z])([km])[ _](pa|n(?=[/_]))(?![a-z])", r"\1\2", text)  # "k Pa" is not pascals
    if brackets := list(re.finditer(r"[(\[]([^()\[\]]*)[)\]]", text)):
        found = next((found for found in reversed(brackets) if unit_in(found[1])), brackets[-1])
        return text[: found.start()] + text[found.end() :], found[1].strip("-–— ")
    if len(text) > 1 and not text[0].isdigit() and not re.search(r"/|\d$", text) and unit_in(text):
        return text, text
    if re.fullmatch(r"(?i)(d|delta|δ|Δ)[_ ]?h", text):  # a change of height, and not some hours
        return text, ""
    # The longest ending that is a unit: stress_kN_m2, t/min, "dial, 0.01 mm". In "gauge 2 mm" the 2 is a name.
    for gap in re.finditer(r"(?i) in (?=\S)|[_ ,/]+|(?=%)", text):
        ending = re.sub("_(per_)?", "/", text[gap.end() :])
        words = re.sub(r"^([x×] ?)?(0[.,]\d+|10\^?-\d) ?", "", ending)
        if gap.start() and re.fullmatch(r"[^\d\s/][^\s/]*(/[a-zA-Z]+\^?[2²])?", words) and unit_in(ending):
            return text[: gap.start()], ending
    return text, ""
