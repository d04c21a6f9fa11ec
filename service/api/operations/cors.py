"""Lets pages from the listed origins call the service. Keys travel in a header, so cookies are never allowed."""

from collections.abc import Sequence

from flask import Flask, Response, request

_PREFLIGHT = {
    "Access-Control-Allow-Headers": (
        "Authorization, Content-Type, Idempotency-Key, If-Match, If-None-Match, X-Request-Id"
    ),
    "Access-Control-Allow-Methods": "GET, POST, PUT, PATCH, DELETE",
    "Access-Control-Max-Age": "3600",
}


def allow_origins(app: Flask, origins: Sequence[str]) -> None:
    @app.after_request
    def add_headers(response: Response) -> Response:
        response.vary.add("Origin")
        if request.origin and ("*" in origins or request.origin in origins):
            response.headers["Access-Control-Allow-Origin"] = "*" if "*" in origins else request.origin
            response.headers["Access-Control-Expose-Headers"] = "*"
            if request.method == "OPTIONS":
                response.headers.update(_PREFLIGHT)
        return response
