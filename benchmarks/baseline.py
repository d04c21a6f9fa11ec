"""A bare Flask route that only parses, interpolates and dumps, under the service's own server settings."""

import logging
import sys

import numpy as np
import orjson
from flask import Flask, Response, request

from service.server import Server

app = Flask(__name__)


@app.get("/healthz")
def healthz() -> dict[str, str]:
    return {}


@app.post("/v1/retention/indices")
def indices() -> Response:
    body = orjson.loads(request.get_data())
    times = [member["retention_time"] for member in body["ladder"]]
    values = [100 * member["carbon_number"] for member in body["ladder"]]
    answer = {"indices": np.interp(body["retention_times"], times, values)}
    return Response(orjson.dumps(answer, option=orjson.OPT_SERIALIZE_NUMPY), mimetype="application/json")


if __name__ == "__main__":
    logging.basicConfig(level=logging.INFO)
    Server(app, "127.0.0.1", int(sys.argv[1]), workers=1).run()
