"""QGIS's proxy settings, as the environment variables that pip and uv read."""

from __future__ import annotations

from urllib.parse import quote, urlsplit

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtNetwork import QNetworkProxy


def variables() -> dict[str, str]:
    """None where QGIS has no proxy, or uses the system's, which those programs find by themselves."""
    settings = QgsSettings()

    def text(key: str) -> str:
        return str(settings.value(f"proxy/{key}", "", type=str))

    if not settings.value("proxy/proxyEnabled", False, type=bool) or text("proxyType") == "DefaultProxy":
        return {}
    if not (host := text("proxyHost").rpartition("://")[2].strip("/ ")):
        return {}
    login = QNetworkProxy(QNetworkProxy.ProxyType.HttpProxy, host, 0, text("proxyUser"), text("proxyPassword"))
    if text("authcfg"):
        QgsApplication.authManager().updateNetworkProxy(login, text("authcfg"))
    who = f"{quote(login.user(), safe='')}:{quote(login.password(), safe='')}@" if login.user() else ""
    scheme = "socks5h" if text("proxyType") == "Socks5Proxy" else "http"
    address = f"{scheme}://{who}{host}" + f":{text('proxyPort')}" * bool(text("proxyPort"))
    exempt = settings.value("proxy/noProxyUrls", [], type=list)
    hosts = ",".join(urlsplit(url).hostname or url for url in exempt if url)
    found = {"HTTPS_PROXY": address, "HTTP_PROXY": address, **({"NO_PROXY": hosts} if hosts else {})}
    return {**found, **{name.lower(): value for name, value in found.items()}}
