"""What keeps other sites from using this one through a student's browser."""

from __future__ import annotations

import hmac
import ipaddress
import re
import secrets
from urllib.parse import urlsplit

from flask import Response, abort, g, request

from unitload.web.visit import browser_digest, site

COOKIE = "unitload"

_COOKIE_SECONDS = 400 * 86_400  # the longest that browsers allow; each visit renews it
_BROWSER = re.compile(r"[0-9a-f]{32}")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host.strip("[]")).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def form_token() -> str:
    return browser_digest("form")


def admit() -> None:
    cookie = request.cookies.get(COOKIE, "")
    g.browser = cookie if _BROWSER.fullmatch(cookie) else secrets.token_hex(16)
    # Another site can point its own name at 127.0.0.1, but it cannot hide that name.
    if site().loopback and not is_loopback(re.sub(r":\d+$", "", request.host)):
        abort(400, "This server answers only to 127.0.0.1 and localhost.")
    if request.method == "POST":
        token = request.form.get("token", "")
        if _is_cross_site() or not hmac.compare_digest(token.encode(), form_token().encode()):
            abort(403, "That form did not come from this site. Allow cookies, and reload its page.")


def seal(response: Response) -> Response:
    response.headers.update(_HEADERS)
    if request.endpoint != "static":
        response.headers["Cache-Control"] = "no-store"
        # Another site's post comes without the cookie, and must not cause it to be replaced.
        if request.method == "GET" and "browser" in g:
            response.set_cookie(
                COOKIE, g.browser, max_age=_COOKIE_SECONDS, httponly=True, samesite="Lax"
            )
    return response


def _is_cross_site() -> bool:
    if (relation := request.headers.get("Sec-Fetch-Site")) is not None:
        return relation not in ("same-origin", "none")
    try:
        return request.origin is not None and urlsplit(request.origin).netloc != request.host
    except ValueError:
        return True
