"""The operator's settings: from the environment, or else from `.env` in the current folder."""

import io
import os
import re
from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path
from typing import Self

from dotenv.parser import parse_stream
from platformdirs import user_data_path
from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    HttpUrl,
    PrivateAttr,
    SecretStr,
    ValidationError,
    field_validator,
)

from bot.errors import SetupError
from bot.files.decoding import read_text

PREFIX = "FAIRFLAT_"
NO_TOKEN = """\
No token is set. Put one or both in the environment, or in a file named .env:
  FAIRFLAT_TELEGRAM_TOKEN=...   send /newbot to @BotFather on Telegram
  FAIRFLAT_DISCORD_TOKEN=...    at https://discord.com/developers/applications, choose
                                New Application, then Bot, then Reset Token
To try the bot without an account, run `fairflat demo` or, in a clone, `make demo`."""
_WRAPPING = " \t\r\n\u00a0\u200b\ufeff\"'“”‘’"
_OUR_LINE = re.compile(
    rf"^[^\w#\n]*(?:(?:export|set)\s+|env:)?{PREFIX}", re.IGNORECASE | re.MULTILINE
)


class Settings(BaseModel):
    """Each field is set by the variable of its name, in capitals after `FAIRFLAT_`."""

    model_config = ConfigDict(frozen=True, hide_input_in_errors=True)

    discord_token: SecretStr | None = None
    telegram_token: SecretStr | None = None
    database: Path = Field(default_factory=lambda: user_data_path("fairflat") / "fairflat.db")
    telegram_api_url: HttpUrl = HttpUrl("https://api.telegram.org")
    idle_days: int = Field(default=365, ge=1, le=36_500)
    _hints: list[tuple[str, bool]] = PrivateAttr(default_factory=list)

    @field_validator("database")
    @classmethod
    def _expand(cls, path: Path) -> Path:
        try:
            os.fsencode(path)
            return path.expanduser().absolute()
        except UnicodeError:
            raise ValueError("this locale cannot spell that path; set LC_ALL=C.UTF-8") from None
        except RuntimeError:
            raise ValueError("there is no such home folder; give the whole path") from None

    @field_validator("discord_token", "telegram_token")
    @classmethod
    def _is_one_word(cls, token: SecretStr) -> SecretStr:
        if not all("!" <= character <= "~" for character in token.get_secret_value()):
            raise ValueError("a token has no spaces or special letters; copy it again")
        return token

    @property
    def secrets(self) -> list[str]:
        return [
            each.get_secret_value() for each in (self.discord_token, self.telegram_token) if each
        ]

    @property
    def misspellings(self) -> list[str]:
        """A warning for each variable that is ignored, though its prefix is nearly ours."""
        return [hint for hint, is_misspelt in self._hints if is_misspelt]

    @property
    def no_token_advice(self) -> str:
        """How to set a token, with any variable that looks like a try at it."""
        return "\n".join([NO_TOKEN, *(hint for hint, _ in self._hints)])

    @classmethod
    def load(cls, env_file: Path = Path(".env")) -> Self:
        """Read the file and then the environment, which wins. An empty value counts as none."""
        given = list(_read(env_file)) if env_file.is_file() else []
        given += [
            (name, value.strip(_WRAPPING), "the environment") for name, value in os.environ.items()
        ]
        found = {name: (value, place) for name, value, place in given if value}
        try:
            settings = cls.model_validate(
                {field: found[name][0] for name, field in VARIABLES.items() if name in found}
            )
        except ValidationError as error:
            fault = error.errors()[0]
            name = PREFIX + str(fault["loc"][0]).upper()
            reason = fault["msg"].removeprefix("Value error, ")
            raise SetupError(f"{found[name][1]}: {name}: {reason}") from None
        settings._hints = [
            hint for name, (_, place) in found.items() for hint in _hints_for(name, place)
        ]
        return settings


VARIABLES = {PREFIX + field.upper(): field for field in Settings.model_fields}


def _read(path: Path) -> Iterator[tuple[str, str, str]]:
    """Each name, value and place. No message quotes a line, as it may hold a token.

    Other programs may share the file, so only a line with our prefix can be a mistake.
    """
    for binding in parse_stream(io.StringIO(read_text(path))):
        line = binding.original.string
        blank_lines = line[: len(line) - len(line.lstrip())].count("\n")
        place = f"{path}, line {binding.original.line + blank_lines}"
        name, value = (binding.key or "").upper(), (binding.value or "").strip(_WRAPPING)
        name = name.strip(_WRAPPING)
        is_whole = not binding.error and binding.value is not None
        # More than one line of ours, or one under another's name, was swallowed by an open quote.
        if len(_OUR_LINE.findall(line)) > (is_whole and name.startswith(PREFIX)):
            raise SetupError(f"{place}: expected NAME=value, with any quotes closed")
        if name.startswith(PREFIX) and name not in VARIABLES:
            close = get_close_matches(name, VARIABLES, n=1)
            advice = f"did you mean {close[0]}?" if close else f"there are {', '.join(VARIABLES)}"
            raise SetupError(f"{place}: there is no setting {name[:40]}; {advice}")
        if not value.isprintable():
            # In double quotes, dotenv would read the backslashes of a Windows path as escapes.
            value = line.partition("=")[2].strip(_WRAPPING)
        yield name, value, place


def _hints_for(name: str, place: str) -> Iterator[tuple[str, bool]]:
    """For a name that may be meant for us: a hint, and whether its prefix resembles ours."""
    if name in VARIABLES:
        return
    prefix = name.partition("_")[0]
    is_misspelt = bool(get_close_matches(f"{prefix}_", [PREFIX], cutoff=0.85))
    meant = get_close_matches(name, VARIABLES, n=1) if is_misspelt else []
    for platform in ("DISCORD", "TELEGRAM"):
        if re.fullmatch(rf"(?:\w+_)?{platform}_(?:BOT_|API_)?TOKEN", name):
            meant = [f"{PREFIX}{platform}_TOKEN"]
    if meant:
        yield f"{place}: {name[:40]} is not read; did you mean {meant[0]}?", is_misspelt
