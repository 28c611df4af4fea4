# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""How ``is31fl32xx install`` gets CircuitPython's compiler. The server is on loopback."""

import platform
import shlex
import ssl
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.error import URLError
from urllib.request import OpenerDirector

import pytest
from drives import BASIC, PICO, TRINKET

from is31fl32xx_tools.cli import main

DOWNLOAD = "is31fl32xx_tools.installer._download."
FAULTS = {
    "cut short": "cut short",
    "cut short, with no length": "downloaded failed",
    "a web page": "downloaded cannot be run",
    "404": "404",
    "silence": "timed out",
    "silence halfway": "timed out",
    "not HTTP": "could not be downloaded",
}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.asked.append(self.path)
        body = b"<html>Please log in</html>" if server.fault == "a web page" else server.file
        if server.fault == "not HTTP":
            self.wfile.write(b"Hello\r\n")
            return
        if server.fault != "silence":
            self.send_response(404 if server.fault == "404" else 200)
            if "no length" not in server.fault:
                self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body[:20] if server.fault.startswith(("cut", "silence")) else body)
        if server.fault.startswith("silence"):
            server.done.wait(30)

    def log_message(self, *arguments):
        pass


@pytest.fixture
def server(board, compiler, monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.file, server.fault, server.asked = compiler.read_bytes(), "", []
        server.url, server.done = f"http://127.0.0.1:{server.server_port}", threading.Event()
        monkeypatch.setattr(DOWNLOAD + "_SERVER", server.url)
        _be(monkeypatch, "Linux", "x86_64")
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        yield server
        server.done.set()
        server.shutdown()
        thread.join()


def _be(monkeypatch, system, machine):
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(platform, "machine", lambda: machine)


def _cached(board):
    return [path for path in (board.path.parent / "cache").rglob("*") if path.is_file()]


@pytest.mark.parametrize(
    ("version", "tag"), [("9.1.4", "9.2.9"), ("10.3.0-alpha.2-5-g1", "10.0.3")]
)
@pytest.mark.parametrize(
    ("system", "machine", "file"),
    [
        ("Linux", "x86_64", "linux-amd64/mpy-cross-linux-amd64-TAG.static"),
        ("Linux", "aarch64", "linux-aarch64/mpy-cross-linux-aarch64-TAG.static-aarch64"),
        ("Linux", "armv7l", "linux-raspbian/mpy-cross-linux-raspbian-TAG.static-raspbian"),
        ("Darwin", "arm64", "macos/mpy-cross-macos-TAG-universal"),
        ("Windows", "AMD64", "windows/mpy-cross-windows-TAG.static.exe"),
    ],
)
def test_each_computer_fetches_its_file(
    board, server, monkeypatch, system, machine, file, version, tag
):
    _be(monkeypatch, system, machine)
    board.boots(version, PICO)
    assert f"CircuitPython {version}." in board.install(*BASIC, own_compiler=False)
    assert server.asked == ["/bin/mpy-cross/" + file.replace("TAG", tag)]
    assert server.url + server.asked[0] in board.said and board.endings() == {"mpy"}


def test_the_file_is_kept_until_it_is_damaged(board, server):
    board.install(*BASIC, own_compiler=False)
    board.install(*BASIC, own_compiler=False)
    (file,) = _cached(board)
    assert len(server.asked) == 1 and "Downloading" not in board.said
    file.write_bytes(b"damaged")
    board.install(*BASIC, own_compiler=False)
    assert file.read_bytes() == server.file and board.endings() == {"mpy"}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_bad_download_is_not_kept_and_the_board_gets_py_files(board, server, monkeypatch, fault):
    server.fault = fault
    if "silence" in fault:
        monkeypatch.setattr(DOWNLOAD + "_SILENCE_SECONDS", 0.1)
    board.install(*BASIC, own_compiler=False)
    assert FAULTS[fault] in board.said and ".py files instead" in board.said
    assert board.endings() == {"py"} and _cached(board) == []


def test_with_no_network_the_board_gets_py_files(board):
    board.install(own_compiler=False)
    assert "could not be downloaded" in board.said and board.endings() == {"py"}
    assert "Certificates" not in board.said


def test_a_python_with_no_certificates_is_told_the_cure(board, server, monkeypatch):
    def refuse(*arguments, **options):
        reason = "[SSL: CERTIFICATE_VERIFY_FAILED] certificate verify failed: unable to get local"
        raise URLError(ssl.SSLCertVerificationError(1, reason))

    monkeypatch.setattr(OpenerDirector, "open", refuse)
    _be(monkeypatch, "Darwin", "arm64")
    board.boots("9.1.4", TRINKET)
    board.refuses(["Install Certificates.command"], *BASIC, own_compiler=False)
    board.boots("9.1.4", PICO)
    board.install(*BASIC, own_compiler=False)
    assert "Install Certificates.command" in board.said and board.endings() == {"py"}


def test_with_no_cache_folder_the_board_gets_py_files(board, server):
    (board.path.parent / "cache").write_text("A file is in the way")
    board.install(*BASIC, own_compiler=False)
    assert "could not be kept" in board.said and board.endings() == {"py"}


@pytest.mark.parametrize(
    ("version", "machine", "cause"),
    [("11.0.0", "x86_64", "CircuitPython 11"), ("9.2.9", "riscv64", "Linux riscv64")],
)
def test_what_the_table_lacks(board, server, monkeypatch, version, machine, cause):
    _be(monkeypatch, "Linux", machine)
    board.boots(version, TRINKET)
    words = [cause, "index.html?prefix=bin/mpy-cross/", "as mpy-cross,", "--mpy-cross mpy-cross"]
    board.refuses(words, *BASIC, own_compiler=False)
    board.boots(version, PICO)
    board.install(own_compiler=False)
    assert cause in board.said and board.endings() == {"py"} and server.asked == []


def test_py_asks_for_nothing(board, server):
    board.install("--py")
    assert board.endings() == {"py"} and server.asked == [] and "instead" not in board.said


def test_the_proxy_settings_are_obeyed(board, server, monkeypatch):
    monkeypatch.setattr(DOWNLOAD + "_SERVER", "http://127.0.0.1:1")
    monkeypatch.setenv("http_proxy", server.url)
    board.install(*BASIC, own_compiler=False)
    assert server.asked[0].startswith("http://127.0.0.1:1/bin/") and board.endings() == {"mpy"}


@pytest.mark.parametrize("options", [(), ("--py",)])
def test_a_samd21_gets_no_py_files_but_advice_that_works(board, server, monkeypatch, options):
    server.fault = "404"
    board.boots("9.1.4", TRINKET)
    address = f"{server.url}/bin/mpy-cross/linux-amd64/mpy-cross-linux-amd64-9.2.9.static"
    words = ["SAMD21", address, "chmod +x"]
    error = board.refuses(words, *BASIC, "--basic", "3208", *options, own_compiler=False)

    monkeypatch.chdir(board.path.parent)
    by_hand = board.path.with_name(address.rpartition("/")[2])
    by_hand.write_bytes(server.file)
    by_hand.chmod(0o755)
    assert main(shlex.split(error.partition("type: is31fl32xx ")[2])) == 0
    assert board.endings() == {"mpy"}
    assert {"is31fl3236a", "is31fl3208"} <= {path.stem for path in board.path.rglob("*.mpy")}
