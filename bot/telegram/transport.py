"""The Telegram library's HTTP requests, made with aiohttp.

The library's own client takes several times the CPU for each request.
"""

import asyncio
import ssl

import aiohttp
import certifi
from aiohttp_socks import ProxyConnector
from telegram.error import NetworkError, TimedOut
from telegram.request import BaseRequest, RequestData

from bot.service.proxies import proxy_for

SECONDS_TO_ANSWER = 15.0
_CONNECTIONS = 256


class Transport(BaseRequest):
    """A pool of connections to the Bot API, through the environment's proxy if it names one."""

    def __init__(self, api_url: str) -> None:
        self._proxy = proxy_for(api_url)
        self._is_encrypted = api_url.lower().startswith("https:")
        self._session: aiohttp.ClientSession | None = None

    @property
    def read_timeout(self) -> float:
        return SECONDS_TO_ANSWER

    async def initialize(self) -> None:
        if self._session is not None:
            return
        trust = _trusted_certificates() if self._is_encrypted else True
        if self._proxy and self._proxy.startswith("socks"):
            socks = ProxyConnector.from_url(self._proxy, rdns=True, limit=_CONNECTIONS, ssl=trust)
            self._session = aiohttp.ClientSession(connector=socks)
        else:
            direct = aiohttp.TCPConnector(limit=_CONNECTIONS, ssl=trust)
            self._session = aiohttp.ClientSession(connector=direct, proxy=self._proxy)

    async def shutdown(self) -> None:
        session, self._session = self._session, None
        if session:
            await session.close()

    async def do_request(
        self,
        url: str,
        method: str,
        request_data: RequestData | None = None,
        read_timeout: object = None,
        write_timeout: object = None,
        connect_timeout: object = None,
        pool_timeout: object = None,
    ) -> tuple[int, bytes]:
        """`read_timeout` limits the whole request."""
        if self._session is None:
            raise NetworkError("not connected")
        seconds = read_timeout if isinstance(read_timeout, int | float) else self.read_timeout
        body = _body(request_data) if request_data else None
        try:
            async with (
                asyncio.timeout(seconds),
                self._session.request(method, url, data=body) as got,
            ):
                return got.status, await got.read()
        except TimeoutError:
            raise TimedOut from None
        except Exception as error:
            # Its text may hold the token, or the proxy's password.
            raise NetworkError(type(error).__name__) from None


def _trusted_certificates() -> ssl.SSLContext:
    """The system's, and certifi's for a Python that cannot find those."""
    context = ssl.create_default_context()
    context.load_verify_locations(certifi.where())
    return context


def _body(request: RequestData) -> aiohttp.FormData:
    form = aiohttp.FormData(request.json_parameters)
    for name, (filename, contents, kind) in request.multipart_data.items():
        form.add_field(name, contents, filename=filename, content_type=kind)
    return form
