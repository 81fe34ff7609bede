import pytest

from bot.errors import SetupError
from bot.files.decoding import read_text
from bot.hunt.limits import MAX_FILE_BYTES

TEXT = "NAME=Zoë\nRENT=€900\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        ("", "utf-8"),
        ("\ufeff", "utf-8"),
        ("", "utf-16-le"),
        ("", "utf-16-be"),
        ("\ufeff", "utf-16-le"),
        ("\ufeff", "utf-16-be"),
        ("\ufeff", "utf-32-le"),
    ],
)
def test_every_way_of_saving_gives_the_same_text(tmp_path, mark, encoding, line_end):
    path = tmp_path / "saved"
    path.write_bytes((mark + TEXT.replace("\n", line_end)).encode(encoding))
    assert read_text(path) == TEXT


@pytest.mark.parametrize(
    ("data", "complaint"),
    [
        pytest.param(b"\x89PNG\r\n\x1a\n\0\0\0\0\0\0", "save it again", id="picture"),
        pytest.param(TEXT.encode("utf-16")[:-1], "save it again", id="cut short"),
        pytest.param(TEXT.encode("cp1252"), "save it again", id="code page"),
        pytest.param(b" " * (MAX_FILE_BYTES + 1), "larger than the limit", id="too large"),
    ],
)
def test_what_is_not_text_is_refused(tmp_path, data, complaint):
    path = tmp_path / "saved"
    path.write_bytes(data)
    with pytest.raises(SetupError, match=complaint):
        read_text(path)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(SetupError, match="absent: cannot be read"):
        read_text(tmp_path / "absent")
