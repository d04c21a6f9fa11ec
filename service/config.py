"""Settings, read from KOVATS_ environment variables."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field

from platformdirs import user_data_path

from service.errors import SetupError


@dataclass(frozen=True)
class Settings:
    database_url: str = field(repr=False)
    max_body_bytes: int = 80 * 2**20
    require_key: bool = False

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        default_file = user_data_path("kovats") / "kovats.sqlite3"
        return cls(
            database_url=environment.get("KOVATS_DATABASE_URL") or f"sqlite:///{default_file}",
            max_body_bytes=_positive_integer(environment, "KOVATS_MAX_BODY_BYTES", cls.max_body_bytes),
            require_key=_switch(environment, "KOVATS_REQUIRE_KEY"),
        )


def _positive_integer(environment: Mapping[str, str], name: str, default: int) -> int:
    text = environment.get(name)
    if not text:
        return default
    if not text.isdecimal() or int(text) == 0:
        raise SetupError(f"{name} must be a whole number above zero, not {text!r}.")
    return int(text)


def _switch(environment: Mapping[str, str], name: str) -> bool:
    text = environment.get(name, "").lower()
    if text not in ("", "0", "1", "false", "true"):
        raise SetupError(f"{name} must be 1 or 0, not {text!r}.")
    return text in ("1", "true")
