"""Reaching Discord through the proxy that the environment names, if any."""

from typing import Any

from aiohttp_socks import ProxyConnector
from discord.http import Route

from bot.service.proxies import proxy_for


def proxy_options() -> dict[str, Any]:
    """Arguments for a client, which uses them for both its requests and its gateway."""
    proxy = proxy_for(Route.BASE)
    if proxy and proxy.startswith("socks5://"):
        return {"connector": ProxyConnector.from_url(proxy, rdns=True, limit=0)}
    return {"proxy": proxy}
