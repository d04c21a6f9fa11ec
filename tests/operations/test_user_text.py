"""Text that means something in SQL, a spreadsheet or a header comes back as the text it was."""

import pytest

from tests.support.api import alkanes, column, problem

TEXTS = [
    "x'); DROP TABLE compounds; --",
    "100% a_b \\",
    '=HYPERLINK("x")',
    "a\r\nSet-Cookie: b=c",
    "<b>фуран</b>",
]


def test_names_and_references_are_stored_and_found_as_written(writer):
    body = {"method": "linear", "ladder": alkanes(C10=5, C11=7), "retention_times": [6]}
    for text in TEXTS:
        created = writer.client.post("/v1/catalog/compounds", json={"name": text})
        assert "Set-Cookie" not in created.headers
        assert writer.get(created.headers["Location"])["name"] == text
        assert writer.items("/v1/catalog/compounds", q=text)[0]["name"] == text
        writer.client.post(
            "/v1/retention/indices", json=body, query_string={"record": "true", "reference": text}
        )
    for text in TEXTS:
        assert column(writer.items("/v1/records", reference=text), "reference") == [text]
    assert (
        writer.items("/v1/records", reference="%")
        == writer.items("/v1/records", reference="100% a_b _")
        == []
    )
    assert f"'{TEXTS[2]}" in column(writer.csv("/v1/records"), "reference")


@pytest.mark.parametrize("pattern", ["%", "_", "%%%", "*"])
def test_a_pattern_matches_nothing(catalog_api, pattern):
    assert catalog_api.items("/v1/catalog/compounds", q=pattern) == []
    assert catalog_api.items("/v1/catalog/phases", q=pattern) == []
    problem(catalog_api.client.get("/v1/catalog/tcd-factors", query_string={"compound": f"pro{pattern}"}))


def test_a_query_cannot_add_a_header_through_the_next_link(api):
    response = api.client.get("/v1/catalog/compounds", query_string={"q": "ace\r\n>tate", "limit": 1})
    assert "q=ace%0D%0A%3Etate" in response.headers["Link"]
