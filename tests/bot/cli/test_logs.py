import logging
import sys

from bot.cli.logs import DiscreetFormatter
from storage.errors import StorageError


def logged(message, exception=None):
    record = logging.LogRecord("any", logging.ERROR, "", 0, message, (), exception)
    return DiscreetFormatter(["12:s3cret"]).format(record)


def test_tokens_are_hidden_however_a_url_spells_them():
    line = logged("POST /bot12:s3cret/x /bot12%3As3cret/x /webhooks/77/aW50ZXJh?wait=1")
    assert line.endswith("POST /bot[hidden]/x /bot12%3A[hidden]/x /webhooks/77/[hidden]?wait=1")


def test_a_traceback_names_its_errors_but_quotes_only_our_own():
    amounts, reason = "1150 950", "disk is full"
    try:
        try:
            int(amounts)
        except ValueError as error:
            raise StorageError(reason) from error
    except StorageError:
        text = logged("Failed", sys.exc_info())
    assert "ValueError" in text and "int(amounts)" in text and f"StorageError: {reason}" in text
    assert amounts not in text
