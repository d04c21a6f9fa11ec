"""Settings, read from KOVATS_ environment variables and checked before anything starts."""

import difflib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from platformdirs import user_data_path

from service.errors import SetupError
from service.limits import DEFAULT_LIMITS, Limits

_LOG_LEVELS = ("debug", "info", "warning", "error")
_ORIGIN = re.compile(r"\*|https?://([a-z0-9.-]+|\[[0-9a-f:]+\])(:[0-9]{1,5})?")
_MISSPELT_ABOVE = 0.85


@dataclass(frozen=True)
class Settings:
    database_url: str = field(repr=False)
    database_timeout_s: int = 10
    client_timeout_s: int = 30
    require_key: bool = False
    cors_origins: tuple[str, ...] = ()
    log_level: str = "info"
    limits: Limits = DEFAULT_LIMITS

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Settings":
        read = _Variables(environment)
        default_file = user_data_path("kovats") / "kovats.sqlite3"
        settings = cls(
            database_url=read.text("DATABASE_URL") or f"sqlite:///{default_file}",
            database_timeout_s=read.count("DATABASE_TIMEOUT_S", cls.database_timeout_s),
            client_timeout_s=read.count("CLIENT_TIMEOUT_S", cls.client_timeout_s),
            require_key=read.choice("REQUIRE_KEY", ("0", "1", "false", "true"), "0") in ("1", "true"),
            cors_origins=read.origins("CORS_ORIGINS"),
            log_level=read.choice("LOG_LEVEL", _LOG_LEVELS, cls.log_level),
            limits=Limits(
                **{name: read.count(f"MAX_{name.upper()}", usual) for name, usual in vars(Limits()).items()}
            ),
        )
        read.refuse_misspelt()
        return settings


class _Variables:
    def __init__(self, environment: Mapping[str, str]) -> None:
        self._given = {
            name.removeprefix("KOVATS_"): text.strip()
            for name, text in environment.items()
            if name.startswith("KOVATS_")
        }
        self._known: list[str] = []

    def text(self, name: str) -> str:
        self._known.append(name)
        return self._given.get(name, "")

    def count(self, name: str, default: int) -> int:
        text = self.text(name) or str(default)
        if not re.fullmatch(r"[0-9]{1,15}", text) or int(text) == 0:
            raise SetupError(f"KOVATS_{name} must be a whole number above zero, not {text!r}.")
        return int(text)

    def choice(self, name: str, choices: tuple[str, ...], default: str) -> str:
        text = self.text(name).lower() or default
        if text not in choices:
            raise SetupError(f"KOVATS_{name} must be one of {', '.join(choices)}, not {text!r}.")
        return text

    def origins(self, name: str) -> tuple[str, ...]:
        origins = tuple(each.removesuffix("/") for each in self.text(name).lower().replace(",", " ").split())
        for origin in origins:
            if not _ORIGIN.fullmatch(origin):
                raise SetupError(
                    f"KOVATS_{name} takes * or origins like https://lims.example, not {origin!r}."
                )
        return origins

    def refuse_misspelt(self) -> None:
        """Other names pass: Kubernetes sets some, such as KOVATS_PORT, for a Service called kovats."""
        for name in self._given.keys() - self._known:
            if near := difflib.get_close_matches(name, self._known, n=1, cutoff=_MISSPELT_ABOVE):
                raise SetupError(f"KOVATS_{name} is not a setting. Did you mean KOVATS_{near[0]}?")
