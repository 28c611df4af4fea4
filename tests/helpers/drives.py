# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""A folder that plays a board's drive, and a stand-in for CircuitPython's compiler."""

from project import tool

from is31fl32xx_tools.cli import main

PACKAGE = "lib/adafruit_is31fl32xx"
LIST = "IS31FL32.TMP"  # It names the libraries that an install has not finished.
BANNER = "Adafruit CircuitPython {} on 2024-09-17; {}\r\nBoard ID:test\r\nUID:0123\r\n"
PICO, TRINKET = "Raspberry Pi Pico with rp2040", "Adafruit Trinket M0 with samd21e18"
BASIC = ("--basic", "3236a")


def script(path, text):
    path.write_text(f"#!{tool('sh')}\n{text}\n")
    path.chmod(0o755)
    return path


class Board:
    """A drive with a sketch and another library on it."""

    def __init__(self, path, compiler, capsys):
        self.path, self._compiler, self._capsys = path, compiler, capsys
        self.put({"code.py": b"import board", "lib/neopixel.mpy": b"C\x06"})
        self.boots("9.1.4", PICO)

    def boots(self, version, machine):
        self.put({"boot_out.txt": BANNER.format(version, machine).encode()})

    def put(self, files):
        for name, data in files.items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            (self.path / name).write_bytes(data)

    def tree(self):
        return {
            path.relative_to(self.path).as_posix(): path.is_file() and path.read_bytes()
            for path in self.path.rglob("*")
        }

    def files(self):
        return {name: data for name, data in self.tree().items() if data is not False}

    def install(self, *options, own_compiler=True, status=0):
        """Return what the command printed, or its error. ``said`` keeps its standard error."""
        own = ("--mpy-cross", self._compiler) if own_compiler and "--py" not in options else ()
        code = main(["install", *map(str, (self.path, *own, *options))])
        out, self.said = self._capsys.readouterr()
        assert code == status, self.said
        return self.said if status else out

    def endings(self):
        """The kinds of file that the driver was installed as."""
        return {name.rpartition(".")[2] for name in self.files() if name.startswith(PACKAGE)}

    def refuses(self, words, *options, **more):
        before = self.tree()
        error = self.install(*options, status=2, **more).splitlines()[-1]
        assert [word for word in words if word not in error] == [] and self.tree() == before
        return error
