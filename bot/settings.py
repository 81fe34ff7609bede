"""The operator's settings: from the environment, or else from `.env` in the current folder."""

import io
import os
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


class Settings(BaseModel):
    model_config = ConfigDict(frozen=True, hide_input_in_errors=True)

    discord_token: SecretStr | None = None
    telegram_token: SecretStr | None = None
    database: Path = Field(default_factory=lambda: user_data_path("fairflat") / "fairflat.db")
    telegram_api_url: HttpUrl = HttpUrl("https://api.telegram.org")
    idle_days: int = Field(default=365, ge=1, le=36_500)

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

    @classmethod
    def load(cls, env_file: Path = Path(".env")) -> Self:
        """An empty value counts as none."""
        found = _read(env_file) if env_file.is_file() else {}
        for name in VARIABLES:
            if value := os.environ.get(name, "").strip(_WRAPPING):
                found[name] = (value, "the environment")
        try:
            return cls.model_validate(
                {VARIABLES[name]: value for name, (value, _) in found.items()}
            )
        except ValidationError as error:
            fault = error.errors()[0]
            name = PREFIX + str(fault["loc"][0]).upper()
            reason = fault["msg"].removeprefix("Value error, ")
            raise SetupError(f"{found[name][1]}: {name}: {reason}") from None


VARIABLES = {PREFIX + field.upper(): field for field in Settings.model_fields}


def _read(path: Path) -> dict[str, tuple[str, str]]:
    """Each value with its place. No message quotes a line, as it may hold a token."""
    found = {}
    for binding in parse_stream(io.StringIO(read_text(path))):
        line = binding.original.string
        blank_lines = line[: len(line) - len(line.lstrip())].count("\n")
        place = f"{path}, line {binding.original.line + blank_lines}"
        if binding.error or (binding.key and binding.value is None):
            raise SetupError(f"{place}: expected NAME=value, with any quotes closed")
        name, value = (binding.key or "").upper(), (binding.value or "").strip(_WRAPPING)
        if name in VARIABLES and value:
            # In double quotes, dotenv would read the backslashes of a Windows path as escapes.
            found[name] = (
                line.partition("=")[2].strip(_WRAPPING) if not value.isprintable() else value,
                place,
            )
        elif name not in VARIABLES:
            _refuse_if_misspelt(name, place)
    return found


def _refuse_if_misspelt(name: str, place: str) -> None:
    """Other programs' variables may share the file."""
    close = get_close_matches(name, VARIABLES, n=1, cutoff=0.6 if name.startswith(PREFIX) else 0.74)
    if close or name.startswith(PREFIX):
        advice = f"did you mean {close[0]}?" if close else f"there are {', '.join(VARIABLES)}"
        raise SetupError(f"{place}: there is no setting {name[:40]}; {advice}")
