"""Finds what a name, a tag or a comment says about derivatisation, and gives it a normal form."""

import re
from collections.abc import Iterable
from functools import lru_cache

from service.formats.libraries.values import stated

Group = tuple[str, int | None]  # such as ("TMS", 2); None when the count is not known

_ORDER = ("TMS", "TBDMS", "MEOX")
_ALIASES = {"TBS": "TBDMS", "MOX": "MEOX"}
_MULTIPLIERS = {"mono": 1, "di": 2, "bis": 2, "tri": 3, "tris": 3, "tetra": 4, "penta": 5, "hexa": 6}
_MULTIPLIERS |= {"hepta": 7, "octa": 8}
_MULTIPLIER = "|".join(sorted(_MULTIPLIERS, key=len, reverse=True))
_KIND = "TMS|TBDMS|TBS|MEOX|MOX"
_HINT = re.compile(rf"{_KIND}|silyl|ox[iy]m|deriv", re.IGNORECASE)
# In "PCB 28 TMS" the number belongs to the name; in "Sucrose; 11 TMS" it is the count.
_ABBREVIATION = re.compile(
    rf"(?:(?<![^\W_])|(?<=TMS)|(?<=OX)|(?<=DMS))"
    rf"(?:(?P<count>\d\d?(?=[a-z])|(?<!-)\d|(?<=-)\d(?=-)|(?:^|(?<=[(\[=;,])|(?<=[;,:] ))\d\d)(?: ?[x×])?[ -]?"
    rf"|(?P<word>{_MULTIPLIER})(?:kis)?[ -]?(?:[NO]-)?|[nx][ -]?|[NO](?:,[NO])*-)?"
    rf"(?P<kind>{_KIND})(?:(?: ?[x×] ?)?(?P<after>\d\d?)(?![^\W_]))?(?![a-z])",
    re.IGNORECASE,
)
_SILYL = r"trimethylsilyl|(?:tert\.?|t)-butyl-?dimethylsilyl"
_SPELLED_OUT = re.compile(
    rf"(?:,? |\()(?P<sites>(?:[\dNOS]'?,){{0,9}}[\dNOS]'?-)?(?:(?P<word>{_MULTIPLIER})(?:kis)?-?)?"
    rf"(?P<atom>[NOS]-)?\(?(?:(?P<silyl>{_SILYL})|(?P<oxime>methyl ?ox[iy]me|methoxime))\)?-?"
    r"(?P<ending> (?:esters?|ethers?|deriv(?:ative|\.)?))?\)?(?=,|$| \()",
    re.IGNORECASE,
)
_OTHER_DERIVATIVE = re.compile(r", ([^\s,]+) deriv(?:ative|\.)$", re.IGNORECASE)
_GAP = "\0"  # where a group stood; tidied text has no such character
_GAPS = re.compile(
    r"(?:(?:[ ,;_+/]|-(?! )){0,9}[(\[]?\0(?:[ ,;_+/-]*\0)*"
    r"(?: (?:esters?|ethers?|deriv(?:ative|\.)?))?(?:(?<=[\0a-z.]) ?[)\]])?)+"
    r"(?: (?:esters?|ethers?|deriv(?:ative|\.)?))?(?:[ _](?:MP|BP)$)?",
    re.IGNORECASE,
)
_UNDERIVATISED = re.compile(
    rf"\b(?:(?:un|non-?|not )derivati[sz]ed|(?:no|not|without) (?:derivati[sz]ation|{_KIND}))\b",
    re.IGNORECASE,
)
_REAGENTS = {
    "TBDMS": re.compile(r"MTBSTFA|butyl-?dimethylsilyl", re.IGNORECASE),
    "TMS": re.compile(r"\b[MB]STFA|trimethylsilyl", re.IGNORECASE),
}
_PEAK_LABEL_ONLY = re.compile(r"\W*(?:major|minor|MP|BP)?\W*", re.IGNORECASE)
_NONE: list[Group] = [("TMS", 0)]


def abbreviated_groups(text: str) -> list[Group]:
    return [_group(match) for match in _ABBREVIATION.finditer(text)] if text else []


def _group(match: re.Match[str]) -> Group:
    kind, digits = match["kind"].upper(), match["count"] or match["after"]
    return _ALIASES.get(kind, kind), int(digits) if digits else _multiplier(match)


def _multiplier(match: re.Match[str]) -> int | None:
    return _MULTIPLIERS.get((match["word"] or "").lower())


@lru_cache(maxsize=1024)
def tagged_groups(text: str) -> tuple[Group, ...]:
    """From a field that holds only the derivative. One of an unknown kind is kept as written."""
    tag = stated(text[:100])
    if tag is None or _PEAK_LABEL_ONLY.fullmatch(tag):
        return ()
    if tag.lower() in ("no", "0", "false", "parent", "native", "free") or _UNDERIVATISED.search(tag):
        return tuple(_NONE)
    if abbreviated := abbreviated_groups(tag):
        rest = re.sub(r"\bderiv\w*", "", _ABBREVIATION.sub("", tag), flags=re.IGNORECASE)
        rest = rest.strip(" ,;+/-_.()[]")
        return (*abbreviated, *([(rest, None)] if rest else []))
    return tuple(split_name(f"X, {tag}")[1] or commented_groups(tag) or [(tag, None)])


def commented_groups(text: str) -> list[Group]:
    if _UNDERIVATISED.search(text):
        return list(_NONE)
    reagent = next((kind for kind, pattern in _REAGENTS.items() if pattern.search(text)), None)
    groups = abbreviated_groups(text)
    if reagent and all(count is None for _, count in groups):
        return [(reagent, None), *(group for group in groups if group[0] == "MEOX")]
    return groups


def split_name(name: str) -> tuple[str, list[Group]]:
    """The parent's name, and the groups that the rest names.

    >>> split_name("Glycine, 3TMS derivative")
    ('Glycine', [('TMS', 3)])
    """
    if not _HINT.search(name):
        return name, []
    parent, groups = _split_spelled_out(name)
    if abbreviated := abbreviated_groups(parent):
        groups += abbreviated
        parent = _GAPS.sub(_close_gap, _ABBREVIATION.sub(_GAP, parent))
        parent = re.sub(r"(?<=[(\[])[,; ]+", "", " ".join(parent.split())).lstrip(",;_- ").rstrip(",;_ ")
    elif not groups and (other := _OTHER_DERIVATIVE.search(name)):
        parent, groups = name[: other.start()], [(other[1], None)]
    return (parent, groups) if parent else (name, [])


def _close_gap(match: re.Match[str]) -> str:
    """Keeps a bracket whose partner lies outside the gap, as in "(major, 2TMS)"."""
    opened = sum(map(match[0].count, "([")) - sum(map(match[0].count, ")]"))
    if opened > 0:
        return " [" if "[" in match[0] else " ("
    if opened < 0:
        return "]" if "]" in match[0] else ")"
    return " "


def _split_spelled_out(name: str) -> tuple[str, list[Group]]:
    counts: dict[str, list[int | None]] = {}

    def remove(match: re.Match[str]) -> str:
        on_heteroatom = match["atom"] or re.search("[NOS]", match["sites"] or "")
        if not (match["oxime"] or match["ending"] or on_heteroatom):
            return match[0]  # "Benzene, trimethylsilyl-" is a compound of its own
        kind = "MEOX"
        if not match["oxime"]:
            kind = "TBDMS" if "butyl" in match["silyl"].lower() else "TMS"
        counts.setdefault(kind, []).append(_multiplier(match))
        return ""

    parent = _SPELLED_OUT.sub(remove, name)
    is_complete = "silyl" not in parent.lower()
    return parent, [
        (kind, sum(each or 1 for each in found) if is_complete and found != [None] else None)
        for kind, found in counts.items()
    ]


def normal_form(groups: Iterable[Group]) -> str | None:
    """Counts that contradict each other give an unknown count.

    >>> normal_form([("MEOX", 1), ("TMS", 5), ("TMS", None)])
    '5TMS 1MEOX'
    """
    counts: dict[str, set[int | None]] = {}
    for kind, count in groups:
        counts.setdefault(kind, set()).add(count)
    parts = []
    for kind in sorted(counts, key=lambda each: _ORDER.index(each) if each in _ORDER else len(_ORDER)):
        known = counts[kind] - {None}
        if counts[kind] != {0}:
            parts.append(f"{known.pop()}{kind}" if len(known) == 1 and known != {0} else kind)
    return " ".join(parts) or None
