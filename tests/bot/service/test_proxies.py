import os

import pytest

from bot.errors import SetupError
from bot.service.proxies import proxy_for

SERVICE = "https://chat.example/api"


@pytest.fixture
def choose(monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)

    def with_variables(url=SERVICE, **variables):
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
        return proxy_for(url)

    return with_variables


@pytest.mark.parametrize(
    ("variables", "proxy"),
    [
        ({"HTTP_PROXY": "http://a:1"}, None),
        ({"HTTPS_PROXY": "http://a:1/", "ALL_PROXY": "socks4://b:2"}, "http://a:1"),
        ({"https_proxy": "a:3128"}, "http://a:3128"),
        ({"ALL_PROXY": "socks5h://me:pw@b"}, "socks5://me:pw@b:1080"),
        ({"all_proxy": "socks://[::1]:9050/"}, "socks5://[::1]:9050"),
        ({"ALL_PROXY": "socks4://b:2", "NO_PROXY": "x.test, .example"}, None),
    ],
)
def test_the_usual_variables_choose_the_proxy(choose, variables, proxy):
    assert choose(**variables) == proxy


def test_a_server_on_this_machine_needs_none(choose):
    assert choose("http://127.0.0.1:8081", ALL_PROXY="socks5://b:2") is None


@pytest.mark.parametrize("written", ["socks4://me:secret@b:2", "http://b:secret", "http://", "a b"])
def test_a_proxy_that_cannot_be_used_is_named_and_never_quoted(choose, written):
    with pytest.raises(SetupError, match="ALL_PROXY is not a proxy") as raised:
        choose(ALL_PROXY=written)
    assert "secret" not in str(raised.value)
