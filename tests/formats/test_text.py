import pytest

from service.errors import InputError
from service.formats.text import decode_text


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode(encoding, mark):
    text = "Name,RT\nα-pinene,5.25\nгексан,1.5\n"
    assert decode_text((mark + text).encode(encoding)) == text


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("cp1252", "[µV·s] 40 °C"),
        ("cp1252", "Größe, éthanol"),
        ("cp1251", "гексан"),
        ("cp1251", "Бензол, Толуол"),
        ("cp1253", "εξάνιο, βενζόλιο"),
        ("cp932", "保持時間,面積,エタノール,トルエン,ベンゼン"),
    ],
)
def test_windows_code_pages(encoding, name):
    text = f"Name,RT\n{name},1.5\n"
    assert decode_text(text.encode(encoding)) == text


def test_line_ends():
    assert decode_text(b"a\r\r\nb\r\nc\rd\n\x1a") == "a\nb\nc\nd\n"


@pytest.mark.parametrize("data", [b"CDF\x01\0\0\0\0\0\0\0\n", bytes(range(1, 256)), b"\0" * 64, b"\xff\xfea"])
def test_binary_is_not_text(data):
    assert decode_text(data) is None


@pytest.mark.parametrize("encoding", ["klingon", "zlib", "rot13", "punycode", "a\0b", "ascii"])
def test_a_wrong_encoding_is_refused(encoding):
    with pytest.raises(InputError) as refusal:
        decode_text(b"\xb5V", encoding)
    assert (refusal.value.code, refusal.value.path) == ("invalid_encoding", ("encoding",))


def test_the_caller_can_name_the_encoding():
    assert decode_text("Łódź".encode("cp1250"), "cp1250") == "Łódź"
