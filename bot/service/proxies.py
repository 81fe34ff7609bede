"""Which proxy the environment names for an address. Both platforms' adapters ask here."""

from urllib.parse import urlsplit
from urllib.request import getproxies, proxy_bypass

from bot.errors import SetupError

# Each spelling, with the scheme that the HTTP libraries know and its usual port.
_SCHEMES = {
    "http": ("http", 80),
    "https": ("https", 443),
    "socks": ("socks5", 1080),
    "socks5": ("socks5", 1080),
    "socks5h": ("socks5", 1080),
}
_THIS_MACHINE = ("localhost", "127.0.0.1", "::1")


def proxy_for(url: str) -> str | None:
    """An `http://`, `https://` or `socks5://` URL with its port, or None to connect directly.

    It follows HTTPS_PROXY, HTTP_PROXY, ALL_PROXY and NO_PROXY, and raises `SetupError` for a proxy
    that cannot be used. A proxy's URL may hold a password, so never log it.
    """
    target, proxies = urlsplit(url), getproxies()
    kind = next((each for each in (target.scheme, "all") if proxies.get(each)), None)
    if kind is None or target.hostname in _THIS_MACHINE or proxy_bypass(target.netloc):
        return None
    try:
        return _normalised(proxies[kind].strip())
    except ValueError:
        raise SetupError(
            f"{kind.upper()}_PROXY is not a proxy that Fairflat can use. Write it as "
            "http://HOST:PORT or socks5://HOST:PORT, or unset it."
        ) from None


def _normalised(written: str) -> str:
    proxy = urlsplit(written if "://" in written else f"http://{written}")
    if proxy.scheme not in _SCHEMES or not proxy.hostname or " " in proxy.netloc:
        raise ValueError
    scheme, usual_port = _SCHEMES[proxy.scheme]
    address = proxy.netloc if proxy.port else f"{proxy.netloc.rstrip(':')}:{usual_port}"
    return f"{scheme}://{address}"
