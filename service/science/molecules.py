"""What a molecular formula or a SMILES string says about a molecule."""

import re
from collections.abc import Mapping

from service.errors import InputError

_SMILES_TOKEN = re.compile(r"\[[^\]]*\]|Cl|Br|%\d\d|.")
_AROMATIC_CARBON = re.compile(r"c|\[\d*c[H@+-]*\]")
_ONE_BOND = ("H", "F", "Cl", "Br", "I")


def parse_formula(formula: str) -> tuple[dict[str, int], float]:
    """The atom counts and the molar mass in g/mol.

    >>> atoms, mass = parse_formula("CH3(CH2)2OH")
    >>> atoms, round(mass, 2)
    ({'C': 3, 'H': 8, 'O': 1}, 60.1)
    """
    from molmass import Formula

    try:
        parsed = Formula(
            formula,
            parse_groups=False,
            parse_oligos=False,
            parse_fractions=False,
            parse_arithmetic=False,
            allow_empty=False,
        )
        atoms = {symbol: item.count for symbol, item in parsed.composition().items()}
        mass = float(parsed.mass)
    except (ValueError, LookupError, ArithmeticError):
        raise InputError(
            "invalid_value", f"{formula!r} is not a molecular formula, such as C2H6O.", "formula"
        ) from None
    if "C" in atoms and atoms.keys() <= {"C", "Si", "N", "O", *_ONE_BOND} and _unsaturation(atoms) < 0:
        detail = f"{formula!r} has more hydrogen than its carbons can hold. Is a zero typed for an O?"
        raise InputError("invalid_value", detail, "formula")
    return atoms, mass


def _unsaturation(atoms: Mapping[str, int]) -> float:
    """Rings plus double bonds."""
    tetravalent = atoms.get("C", 0) + atoms.get("Si", 0)
    return 1 + tetravalent + (atoms.get("N", 0) - sum(atoms.get(each, 0) for each in _ONE_BOND)) / 2


def may_hold_benzene_ring(atoms: Mapping[str, int], rings: int = 1) -> bool:
    """Whether there are enough carbons and rings plus double bonds; fused rings share some of both."""
    return rings == 0 or (atoms.get("C", 0) >= 4 + 2 * rings and _unsaturation(atoms) >= 2 + 2 * rings)


def benzene_rings_in(smiles: str) -> int:
    """The rings of six aromatic carbons in a SMILES string that writes them in lower case.

    >>> benzene_rings_in("Cc1ccccc1"), benzene_rings_in("c1ccc2ccccc2c1"), benzene_rings_in("c1ccncc1")
    (1, 2, 0)
    """
    neighbours = _aromatic_carbon_bonds(smiles)
    paths: list[tuple[int, ...]] = [(atom,) for atom in neighbours]
    for _ in range(5):
        paths = [(*path, atom) for path in paths for atom in neighbours[path[-1]] if atom not in path]
    return len({frozenset(path) for path in paths if path[0] in neighbours[path[-1]]})


def _aromatic_carbon_bonds(smiles: str) -> dict[int, set[int]]:
    neighbours: dict[int, set[int]] = {}
    branches: list[int] = []
    open_rings: dict[str, int] = {}
    current = -1

    def bond(one: int, other: int) -> None:
        if one in neighbours and other in neighbours:
            neighbours[one].add(other)
            neighbours[other].add(one)

    for position, token in enumerate(_SMILES_TOKEN.findall(smiles)):
        if token == "(":
            branches.append(current)
        elif token in (")", "."):
            current = branches.pop() if token == ")" and branches else -1
        elif token[-1].isdigit():
            if token in open_rings:
                bond(open_rings.pop(token), current)
            else:
                open_rings[token] = current
        elif token[0].isalpha() or token[0] == "[":
            if _AROMATIC_CARBON.fullmatch(token):
                neighbours[position] = set()
            bond(current, position)
            current = position
    return neighbours
