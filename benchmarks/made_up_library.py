"""A made-up library of 100,000 compounds, 300,000 names and 1,000,000 indices."""

from dataclasses import dataclass

import numpy as np

COMPOUNDS = 100_000
PHASES = ["DB-1"] * 3 + ["DB-5"] * 4 + ["DB-Wax"] * 3

_GROUPS = [
    "methyl",
    "ethyl",
    "propyl",
    "butyl",
    "phenyl",
    "chloro",
    "bromo",
    "hydroxy",
    "methoxy",
    "oxo",
    "nitro",
]
_STEMS = ["pent", "hex", "hept", "oct", "non", "dec", "undec", "dodec", "cyclohex", "cyclopent"]
_ENDINGS = ["ane", "ene", "anol", "anal", "anone", "anoic acid", "yl acetate", "ylamine"]
_SYLLABLES = [
    "ca",
    "ry",
    "lo",
    "phy",
    "ne",
    "ter",
    "pi",
    "mo",
    "lin",
    "ge",
    "ra",
    "ni",
    "su",
    "be",
    "dro",
    "xa",
]


@dataclass(frozen=True)
class MadeUpLibrary:
    names: list[str]
    nonpolar: list[float]
    polar: list[float]
    csv: bytes


def made_up_library() -> MadeUpLibrary:
    random = np.random.default_rng(0)
    names: dict[str, str] = {}
    while len(names) < COMPOUNDS:
        a, b, c, d, e, f = random.integers(0, 7920, 6).tolist()
        groups, body = (_GROUPS[b % 11], _GROUPS[d % 11]), _STEMS[e % 10] + _ENDINGS[f % 8]
        name = f"{a % 9 + 1}-{groups[0]}-{c % 9 + 1}-{groups[1]}{body}"
        names[name] = f"{body}; {a % 9 + 1}-{groups[0]}-{c % 9 + 1}-{groups[1]}"
    nonpolar = random.gamma(9, 150, COMPOUNDS) + 400
    polar = nonpolar + random.uniform(50, 900, COMPOUNDS)
    centres = np.column_stack([nonpolar] * 3 + [nonpolar + 15] * 4 + [polar] * 3)
    values = (centres + random.normal(0, 3, centres.shape)).tolist()
    lines = ["Name,Synonyms,Column,RI"]
    for (name, inverted), of_compound in zip(names.items(), values, strict=True):
        synonyms = f"{inverted}|{''.join(_SYLLABLES[each] for each in random.integers(0, 16, 5))}ol"
        for phase, value in zip(PHASES, of_compound, strict=True):
            lines.append(f"{name},{synonyms},{phase},{value:.1f}")
            synonyms = ""
    return MadeUpLibrary(list(names), nonpolar.tolist(), polar.tolist(), "\n".join(lines).encode())
