"""One spelling for texts that look alike."""

import unicodedata

_SPACES = [0xA0, *range(0x2000, 0x200B), 0x202F, 0x205F, 0x3000]
_INVISIBLE = "\ufeff\u200b\u200e\u200f\u2060\xad\x1a"
_PLAIN = dict.fromkeys(_SPACES, " ") | dict.fromkeys(map(ord, _INVISIBLE))


def plain(text: str) -> str:
    """Accents are composed, unusual spaces become plain ones, and invisible marks go."""
    if text.isascii() and "\x1a" not in text:
        return text
    return unicodedata.normalize("NFC", text).translate(_PLAIN)
