"""Checks of how a calculation's arguments fit together. Each error names the argument at fault."""

from collections.abc import Sized
from typing import TypeVar

from service.errors import InputError

T = TypeVar("T")


def needed(value: T | None, name: str, reason: str) -> T:
    """`reason` completes "It is needed ..."."""
    if value is None:
        raise InputError("missing_field", f"Give {name}: it is needed {reason}.", name)
    return value


def at_most_one(**choices: object) -> str | None:
    """The name of the one that is given."""
    given = [name for name, value in choices.items() if value is not None]
    if len(given) > 1:
        raise InputError("conflicting_fields", f"Give only one of {' and '.join(given)}.", given[1])
    return given[0] if given else None


def exactly_one(**choices: object) -> str:
    given = at_most_one(**choices)
    if given is None:
        raise InputError("missing_field", f"Give one of {', '.join(choices)}.", next(iter(choices)))
    return given


def unused(reason: str, **arguments: object) -> None:
    """Refuse arguments that would be ignored. `reason` completes "It has no use ..."."""
    for name, value in arguments.items():
        if value is not None:
            raise InputError("conflicting_fields", f"{name} has no use {reason}.", name)


def same_length(**lists: Sized) -> None:
    (first, reference), *others = lists.items()
    for name, values in others:
        if len(values) != len(reference):
            detail = f"{name} has {len(values)} items, but {first} has {len(reference)}."
            raise InputError("length_mismatch", detail, name)


def after_dead_time(time: float, dead_time: float | None, *path: str | int, may_equal: bool = False) -> None:
    if dead_time is not None and (time < dead_time or (time == dead_time and not may_equal)):
        detail = f"The retention time, {time:g}, is not after the dead time, {dead_time:g}."
        raise InputError("before_dead_time", detail, *path)


def above_outlet(inlet_kpa: float, outlet_kpa: float, *path: str | int, may_equal: bool = False) -> None:
    if inlet_kpa < outlet_kpa or (inlet_kpa == outlet_kpa and not may_equal):
        detail = (
            f"The inlet, {inlet_kpa:g} kPa, is not above the outlet, {outlet_kpa:g} kPa. Pressures are absolute: "
            "add the ambient pressure to a gauge reading."
        )
        raise InputError("inlet_below_outlet", detail, *path)
