"""QGIS's proxy settings, as the environment variables that pip and uv read."""

from __future__ import annotations

from urllib.parse import quote, urlsplit

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy


def variables() -> dict[str, str]:
    """None where QGIS has no proxy, or uses the system's, which those programs find by themselves."""
    network = QgsNetworkAccessManager()  # a new one, since this thread's may be older than the settings
    network.setupDefaultProxyAndCache()
    proxy = network.fallbackProxy()
    if network.useSystemProxy() or not (host := proxy.hostName().rpartition("://")[2].strip("/ ")):
        return {}
    who = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    scheme = "socks5h" if proxy.type() == QNetworkProxy.ProxyType.Socks5Proxy else "http"
    address = f"{scheme}://{who}{host}:{proxy.port()}" if proxy.port() else f"{scheme}://{who}{host}"
    hosts = ",".join(urlsplit(url).hostname or url for url in network.noProxyList() if url)
    found = {"HTTPS_PROXY": address, "HTTP_PROXY": address, **({"NO_PROXY": hosts} if hosts else {})}
    return {**found, **{name.lower(): value for name, value in found.items()}}
