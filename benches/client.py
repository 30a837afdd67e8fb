"""Just enough of an LSP client to time the server."""

import json
import queue
import subprocess
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

Message = dict[str, Any]


def frame(message: Message) -> bytes:
    body = json.dumps({"jsonrpc": "2.0", **message}, ensure_ascii=False).encode()
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


class Client:
    def __init__(self, binary: Path) -> None:
        pipe = subprocess.PIPE
        self._server = subprocess.Popen([binary, "lsp"], stdin=pipe, stdout=pipe)
        self._incoming: queue.SimpleQueue[tuple[float, bytes]] = queue.SimpleQueue()
        self._last_id = 0
        self.progress_reports = 0
        output = self._server.stdout
        threading.Thread(target=self._read, args=[output], daemon=True).start()
        capabilities = {"window": {"workDoneProgress": True}}
        self.request("initialize", {"capabilities": capabilities})
        self.notify("initialized", {})

    def _read(self, output: IO[bytes]) -> None:
        while header := output.readline():
            output.readline()
            body = output.read(int(header.split()[1]))
            self._incoming.put((time.perf_counter(), body))

    def write(self, data: bytes) -> None:
        assert self._server.stdin
        self._server.stdin.write(data)
        self._server.stdin.flush()

    def notify(self, method: str, params: Message) -> None:
        self.write(frame({"method": method, "params": params}))

    def request(self, method: str, params: Message) -> tuple[float, Any]:
        """When the answer arrived, and its result."""
        self._last_id += 1
        self.write(frame({"id": self._last_id, "method": method, "params": params}))
        # Parsing the diagnostics that arrive meanwhile would be the client's own cost.
        arrived, answer = self.wait(
            lambda m: m.get("id") == self._last_id and "method" not in m,
            skip=b"publishDiagnostics",
        )
        return arrived, answer.get("result")

    def wait(
        self, wanted: Callable[[Message], bool], skip: bytes = b"\0"
    ) -> tuple[float, Message]:
        while True:
            arrived, body = self._incoming.get(timeout=120)
            if skip in body[:80]:
                continue
            message: Message = json.loads(body)
            if message.get("method") == "window/workDoneProgress/create":
                self.write(frame({"id": message["id"], "result": None}))
            self.progress_reports += message.get("method") == "$/progress"
            if wanted(message):
                return arrived, message

    def diagnostics(self, version: int) -> float:
        """When those of a version arrived."""
        return self.wait(lambda m: m.get("params", {}).get("version") == version)[0]

    def resident_megabytes(self) -> float:
        status = Path(f"/proc/{self._server.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0]) * 1024 / 1e6

    def stop(self) -> None:
        self._server.kill()
        self._server.wait()
