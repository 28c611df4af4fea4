# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""scan, set, off, walk and diagnose: through the real Blinka, and on the simulator."""

import errno
import io
import json
import re
import sys
import time

import pytest
from datasheets import ALL, BASIC_ONLY, EVERY_CHIP, NARROW, WIDE
from rig import each, raw

from is31fl32xx_tools.cli import main
from is31fl32xx_tools.sim import SimulatedI2C


def _levels(chip):
    return [round(255 * light / chip.full_scale) for light in chip.outputs]


@pytest.mark.parametrize("empty_writes", [True, False])
def test_scan_names_the_candidates_and_changes_nothing(empty_writes, cli, device_node):
    device_node.empty_writes = empty_writes
    assert "pull-ups" in cli("scan --bus 1", 2)
    places = {"IS31FL3205": 0x35, "IS31FL3236A": 0x3C, "SN3218": 0x54, "IS32FL3209": 0x6F}
    for name, address in places.items():
        device_node.bus.attach(name, address)
    device_node.claimed.add(0x36)
    rows = cli("scan --bus 1").split("\n\n")
    assert [row[:4] for row in rows[0].splitlines()] == ["0x35", "0x36", "0x3c", "0x54", "0x6f"]
    assert "0x35  answers: could be IS31FL3205, IS31FL3237, IS31FL3238, IS31FL3239, IS32" in rows[0]
    assert "\n0x36  in use" in rows[0]
    assert "Other devices" in rows[1] and "OLED" in rows[1]
    assert all(len(t.written) <= (not empty_writes) for t in device_node.bus.traffic)
    assert re.search(r"0x6c  answers: could be (IS31FL3206, )?IS31FL3208,", cli("scan --sim"))


@each(ALL)
def test_set_and_off(part, cli, device_node):
    chip = device_node.bus.attach(part.name)
    cli(f"set {part.name} 0=255 OUT3-OUT4,11=20% --bus 1")
    assert _levels(chip) == [255, 0, 51, 51] + [0] * 7 + [51] + [0] * (part.outputs - 12)
    chip.history.clear()
    said = cli(f"set {part.name} --bus 1 1=0x10")
    assert _levels(chip)[:4] == ([255, 16, 51, 51] if part.wide else [0, 16, 0, 0])
    assert len(chip.history) == 1 and ("others are now off" in said) != part.wide
    cli(f"off {part.name} --bus 1 out1")
    assert _levels(chip)[:4] == ([0, 16, 51, 51] if part.wide else [0] * 4)
    cli(f"off {part.name} --bus 1")
    assert not chip.awake
    cli(f"set {part.name} all=1 --bus 1")
    assert set(_levels(chip)) == {1}
    assert ": 0 7 0 " in cli(f"set {part.name} 1=7 --sim")
    assert "shut down" in cli(f"off {part.name} --sim")


@each(ALL)
def test_off_says_when_it_darkens_every_output(part, cli):
    said = cli(f"off {part.name} 3 --sim")
    if part.wide:
        assert f"turned off 1 of {part.outputs} outputs.\n" in said
    else:
        assert f"all {part.outputs} outputs are now off. This chip cannot be read" in said


@each(ALL)
def test_keep_leaves_the_other_outputs_from_power_on(part, cli, device_node):
    chip = device_node.bus.attach(part.name)
    last, levels = part.outputs - 1, [0] * part.outputs
    for line, changes in (
        ("off CHIP 1", {}),
        ("set CHIP 0=on", {0: 255}),
        ("set CHIP 5=on", {5: 255}),
        (f"set CHIP 5-7=20% {last}=9,1=0", {5: 51, 6: 51, 7: 51, last: 9}),
        ("off CHIP 6 OUT1", {6: 0, 0: 0}),
    ):
        chip.history.clear()
        said = cli(line.replace("CHIP", part.name) + " --keep --bus 1")
        levels = [changes.get(k, level) for k, level in enumerate(levels)]
        assert _levels(chip) == levels and len(chip.history) == bool(changes)
        assert said.endswith(f"of {part.outputs} outputs.\n")
    assert "name the outputs" in cli(f"off {part.name} --keep --bus 1", 2)
    assert _levels(chip) == levels
    assert ": 0 7 0 " in cli(f"set {part.name} 1=7 --keep --sim")


@each(NARROW)
def test_keep_writes_only_the_named_outputs_registers(part, cli, device_node):
    def written(line):
        device_node.bus.traffic.clear()
        cli(f"{line} --keep --bus 1")
        return [list(transaction.written) for transaction in device_node.bus.traffic]

    device_node.bus.attach(part.name)
    end = [[0x00, 1], [part.update, 0]] + [[part.g_en, 0]] * bool(part.g_en)
    full = max(part.steps, key=part.steps.get)
    currents = [0x13, 0x3F, 0x3F] if len(part.steps) == 1 else [part.scaling[5], full, full]
    assert written(f"set {part.name} 5=9 6=8") == [[part.pwm[5], 9, 8], currents, *end]
    assert written(f"off {part.name} 6") == [[part.pwm[6], 0], [part.update, 0]]
    device_node.bus.cut(0, 0)
    assert "answers at" in cli(f"set {part.name} 0=on --keep --bus 1", 2)


@each([*NARROW, *BASIC_ONLY])
def test_keep_is_offered_only_where_it_works(part, cli, device_node):
    for line in (f"set {part.name} 0=on", f"off {part.name} 0"):
        assert ("--keep" in cli(f"{line} --sim")) == (part in NARROW)
        if part in BASIC_ONLY:
            assert "only a basic driver" in cli(f"{line} --keep --bus 1", 2)
    assert not device_node.bus.traffic


@each(EVERY_CHIP)
def test_walk(part, cli, device_node):
    chip = device_node.bus.attach(part.name)
    said = cli(f"walk {part.name} --bus 1 --delay 0")
    assert said.splitlines() == [f"index {k} (OUT{k + 1})" for k in range(part.outputs)]
    lit = [[k for k, light in enumerate(lights) if light] for lights in chip.history]
    assert lit == [[k] for k in range(part.outputs)] + [[]]
    assert ": 0 0 255 0 " in cli(f"walk {part.name} 2 --sim --delay 0 --level 100%")


@each(EVERY_CHIP)
def test_ctrl_c_or_the_end_of_input_leaves_a_walk_dark(part, cli, device_node, monkeypatch):
    def interrupt(seconds):
        assert any(chip.outputs)
        raise KeyboardInterrupt

    chip = device_node.bus.attach(part.name)
    monkeypatch.setattr(time, "sleep", interrupt)
    cli(f"walk {part.name} --bus 1", 130)
    assert not any(chip.outputs)
    monkeypatch.setattr("sys.stdin", io.StringIO("\n\n"))
    assert cli(f"walk {part.name} --bus 1 --step").count("OUT") == 3 and not any(chip.outputs)


@each(WIDE)
def test_diagnose(part, cli, device_node):
    chip = device_node.bus.attach(part.name)
    assert cli(f"diagnose {part.name} --bus 1").count(" ok\n") == part.outputs
    cli(f"set {part.name} 0=99 --bus 1")
    chip.open_leds, chip.shorted_leds = {3}, {11}
    table = cli(f"diagnose {part.name} --bus 1", 1)
    assert "3  OUT4    OPEN" in table and "11  OUT12   SHORTED" in table and _levels(chip)[0] == 99
    assert cli(f"diagnose {part.name} --bus 1 0-2 4").count("OUT") == 4
    report = json.loads(cli(f"diagnose {part.name} --sim --open 1,2 --short OUT1 --json", 1))
    assert report == {
        "chip": part.name,
        "address": 0x34,
        "open": [1, 2],
        "shorted": [0],
        "over_temperature": False,
        "thermal_threshold": 140,
        "ok": False,
    }
    assert "OVER" in cli(f"diagnose {part.name} --sim --temperature 145", 1)


@each(NARROW)
def test_a_write_only_chip_cannot_be_diagnosed(part, cli):
    assert "walk" in cli(f"diagnose {part.name} --sim", 2)


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("is31fl3236a -a 61", "IS31FL3236A at 0x3d"),
        ("3236A --address 0X3F", "IS31FL3236A at 0x3f"),
        ("3236 -a 3e", "IS31FL3236 at 0x3e"),
        ("3209", "IS32FL3209 at 0x6c"),
        ("Is31Fl3209", "IS31FL3209 at 0x6c"),
        ("sn3218 -a 84", "SN3218 at 0x54"),
        ("3239 -a 54", "IS31FL3239 at 0x36"),
        ("IS31FL3236A-QFLS2-TR", "IS31FL3236A at 0x3c"),
        ("is32fl3209-zla3", "IS32FL3209 at 0x6c"),
        ("SN3218I424E", "SN3218 at 0x54"),
        ("IS32FL3236A-TQLA3-TR", "IS31FL3236A at 0x3c"),
        ("sn3216", "IS31FL3216 at 0x74"),
        ("IS31FL3246A -a 31", "IS31FL3246 at 0x31"),
        *((board, "SN3218 at 0x54") for board in ("PiGlow", "gfx-hat", "GFXHAT", "dot3k")),
        *((board, "SN3218 at 0x54") for board in ("Display-o-Tron-3000", "display_o_tron_hat")),
    ],
)
def test_names_and_addresses_as_people_type_them(typed, label, cli):
    assert cli(f"off {typed} --sim").startswith(label + ":")


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("set 3236a 0=1 --bus 7", "/dev/i2c-7"),
        ("set 3236a 0=1 --bus 1", "scan"),
        ("off 3239 --bus 1", "scan"),
        ("walk 3208 --bus 1", "scan"),
        ("diagnose 3205 --bus 1", "scan"),
        ("diagnose 3205 --bus 1 --open 1", "--sim"),
        ("set 9999 0=1 --sim", "3205, 3206"),
        ("set 3239 0=1 -a 0x68 --sim", "0x34"),
        ("set 3205 12=1 --sim", "0-11"),
        ("set 3205 OUT0=1 --sim", "OUT1-OUT12"),
        ("set 3205 5-2=1 --sim", "'5-2' is backwards. Write 2-5."),
        ("walk 3205 OUT9-OUT1 --sim", "backwards. Write OUT1-OUT9."),
        ("demo --layout ring", "Add --gif"),
        ("demo --layout star --gif x.gif", "seven-segment"),
        ("set 3205 0=256 --sim", "0-255"),
        ("set 3205 0 --sim", "0=255"),
        ("set 3205 0=1 --sim --bus 1", "--help"),
        ("set 3205 0=1 --sim --loud", "--loud"),
        ("run x.py --seconds nan", "seconds"),
        ("run x.py --seconds 2h", "500ms"),
        ("run x.py --width 0", "from 1"),
        ("run x.py --width 1.5", "from 1"),
        ("run x.py --press D5", "D5@1.5"),
        ("run x.py --press D5@-1", "seconds"),
        ("run x.py --press D5@1.5-0.5", "from 1.5 to 0.5 seconds, but a press must end after"),
        ("run x.py --press D5@1-1", "must end after it starts"),
        ("run x.py --press D5@1-", "'1-' is not a number of seconds"),
        ("run x.py --press D5@1-2-3", "'2-3' is not a number of seconds"),
        ("run x.py y.py", "'y.py'"),
        ("run --secnds 3 x.py", "no option '--secnds'. Did you mean --seconds?"),
        ("set --loud", "no option '--loud'"),
        ("off -x 3205", "no option '-x'"),
        ("--loud", "no option '--loud'"),
        ("--loud scan", "no option '--loud'"),
        ("--bus 1 scan", "--bus after the word scan"),
        ("scna", "'scna'"),
        ("sketch.py", "type 'is31fl32xx run sketch.py'"),
        ("--fast sketch.py", "type 'is31fl32xx run sketch.py'"),
        ("set 0=on --sim", "The chip is missing"),
        ("set OUT1-OUT3=9 4=on --sim", "The chip is missing"),
        ("off --sim", "required: CHIP. See"),
        ("walk --sim", "required: CHIP. See"),
        ("diagnose --sim", "required: CHIP. See"),
        ("diagnose 3205 --sim --temperature nan", "Celsius"),
        ("diagnose 3205 --sim --temperature inf", "Celsius"),
        ("diagnose 3205 --sim --temperature -300", "Celsius"),
        ("diagnose 3205 --sim --open 1 12", "0-11"),
        ("set 3205 0=1,2 --sim", "'2' needs a level"),
        ("set 3205 0=1=2 --sim", "0-255"),
        ("set 3236-A1=2 0=1 --sim", "No chip"),
    ],
)
def test_a_mistake_gets_one_line_of_advice(line, advice, cli, device_node):
    assert advice in cli(line, 2)


@pytest.mark.parametrize("digits", [400, 5000])
@pytest.mark.parametrize(
    "line",
    [
        "set 3205 0={} --sim",
        "set 3205 0=0x{} --sim",
        "set 3205 0={}% --sim",
        "set 3205 {}=1 --sim",
        "set 3205 0=1 -a {} --sim",
        "set {} 0=1 --sim",
        "walk 3205 --level {} --sim",
        "diagnose 3205 --sim --temperature {}",
        "scan --bus {}",
        "demo --seconds {}",
        "demo --width {}",
    ],
)
def test_a_huge_number_gets_a_short_line(line, digits, cli, device_node):
    assert len(cli(line.format("9" * digits), 2)) < 300


@pytest.mark.parametrize(
    ("typed", "levels"),
    [
        ("0=on", "255 0 0"),
        ("all=ON 1=off", "255 0 255"),
        ("0=255,1=128", "255 128 0"),
        ("0,2=9,OUT2=20%", "9 51 9"),
        ("0=1, 1=2", "1 2 0"),
    ],
)
def test_levels_as_people_type_them(typed, levels, cli):
    assert f"0x34: {levels} " in cli(f"set 3205 {typed} --sim")


@pytest.mark.parametrize(
    ("words", "opens", "shorts"),
    [
        ("3205 --open 1 2", [1, 2], []),
        ("3205 --open=1 2 --short 3, OUT5-OUT6", [1, 2], [3, 4, 5]),
        ("--op 1 2 3205", [1, 2], []),
        ("--short 1 3205 0-3 --open 2 9", [2], [1]),
    ],
)
def test_a_fault_takes_every_output_that_follows_it(words, opens, shorts, cli):
    report = json.loads(cli(f"diagnose --sim --json {words}", 1))
    assert (report["open"], report["shorted"]) == (opens, shorts)


@pytest.mark.parametrize("seconds", ["0.5", "0.5s", "500ms"])
def test_seconds_may_have_a_unit_and_sim_is_allowed(seconds, cli):
    last = cli(f"demo --sim --fast --seconds {seconds}").splitlines()[-1]
    assert 0.45 < float(last.partition("s")[0]) <= 0.5


@pytest.mark.parametrize("at_a_keyboard", [False, True])
def test_a_stepped_walk_asks_for_enter(at_a_keyboard, cli, monkeypatch):
    keys = type("Keys", (io.StringIO,), {"isatty": lambda self: at_a_keyboard})("\n\n")
    monkeypatch.setattr("sys.stdin", keys)
    assert cli("walk 3205 0-1 --sim --step").count("Press Enter") == 2


class UsbBus(SimulatedI2C):
    """Like Blinka's u2if: an empty write sends nothing, and no answer is a RuntimeError."""

    def writeto(self, address, buffer, *, start=0, end=None):
        if buffer[start:end]:
            self._retold(super().writeto, address, buffer, start=start, end=end)

    def writeto_then_readfrom(self, *arguments, **bounds):
        self._retold(super().writeto_then_readfrom, *arguments, **bounds)

    def _retold(self, transfer, *arguments, **bounds):
        try:
            transfer(*arguments, **bounds)
        except OSError:
            raise RuntimeError("I2C write error") from None


@pytest.fixture
def usb_bus(monkeypatch):
    bus = UsbBus()
    monkeypatch.setitem(sys.modules, "board", type("board", (), {"I2C": lambda: bus}))
    return bus


def test_scan_finds_only_what_is_there_on_a_bus_that_skips_empty_writes(cli, usb_bus):
    assert "Nothing answers" in cli("scan", 2)
    chips = [usb_bus.attach(name) for name in ("IS31FL3239", "IS31FL3236A", "SN3218")]
    for chip in chips:
        cli(f"set {chip.name} 0=9")
    before = [bytes(chip.registers) for chip in chips]
    rows = cli("scan").split("\n\n")[0].splitlines()
    assert [row[:4] for row in rows] == ["0x34", "0x3c", "0x54"]
    assert [bytes(chip.registers) for chip in chips] == before and not usb_bus.locked


@pytest.mark.parametrize("empty_writes", [True, False])
def test_scan_never_reads_where_a_write_only_part_could_be(empty_writes, cli, device_node):
    device_node.empty_writes = empty_writes
    device_node.bus.attach("IS31FL3236A")
    read, transfer = set(), device_node.bus.writeto_then_readfrom

    def spy(address, *arguments, **bounds):
        read.add(address)
        transfer(address, *arguments, **bounds)

    device_node.bus.writeto_then_readfrom = spy
    assert cli("scan --bus 1").startswith("0x3c")
    assert read <= {*range(0x30, 0x38), *range(0x74, 0x78)}


@pytest.mark.parametrize(
    "line", ["set 3236a 0=1", "set 3239 0=1", "off 3208", "walk 3205 --delay 0", "diagnose 3239"]
)
def test_a_bus_that_raises_runtime_error_gets_the_same_advice(line, cli, usb_bus):
    assert "I2C write error" in cli(line, 2)
    chip = usb_bus.attach("IS31FL" + line.split()[1].upper())
    usb_bus.cut(1)  # The chip answers once, and then does not.
    assert f"No {chip.name} answers" in cli(line, 2) and not usb_bus.locked


def test_no_permission_and_a_kernel_driver(cli, device_node):
    device_node.claimed.add(0x34)
    assert "kernel driver" in cli("off 3239 --bus 1", 2)
    device_node.permitted = False
    assert "usermod" in cli("scan --bus 1", 2)


def test_the_board_s_default_bus(command):
    """Blinka is told which board this is, so that the test never reaches for a real bus."""
    blinka = {"BLINKA_FORCEBOARD": "GENERIC_LINUX_PC", "BLINKA_FORCECHIP": "GENERIC_X86"}
    result = command("scan", environment=blinka)
    assert (result.returncode, result.stdout) == (2, "")
    assert "--bus N" in result.stderr and result.stderr.count("\n") == 1


def test_the_default_bus_is_board_i2c(cli, device_node, monkeypatch):
    from adafruit_extended_bus import ExtendedI2C

    chip = device_node.bus.attach("IS31FL3208")
    board = type("board", (), {"I2C": lambda: ExtendedI2C(1, None)})
    monkeypatch.setitem(sys.modules, "board", board)
    cli("set 3208 0=5")
    assert _levels(chip)[0] == 5


def test_blinka_s_advice_on_a_missing_package_is_passed_on(cli, monkeypatch):
    def fail():
        raise RuntimeError("To install, try typing: pip install lgpio\nMore") from ImportError()

    monkeypatch.setitem(sys.modules, "board", type("board", (), {"I2C": fail}))
    assert cli("scan", 2).endswith("pip install lgpio\n")


OLD_GPIOD = "Blinka found unsupported versions. To install supported versions, run: pip install x"


@pytest.mark.parametrize("line", ["scan", "set 3236a 0=on", "off 3239", "walk 3246"])
@pytest.mark.parametrize(
    ("error", "advice"),
    [
        (RuntimeError(f"{OLD_GPIOD}\nThen restart Python."), OLD_GPIOD),
        (RuntimeError("BLINKA_MCP2221 environment variable set, but no"), "BLINKA_MCP2221"),
        (ModuleNotFoundError("No module named 'hid'"), "'hid'"),
        (OSError("open failed"), "open failed"),
        (ValueError("No Hardware I2C on (scl,sda)=(3, 2)\nValid I2C ports"), "enable I2C"),
        (NotImplementedError("Board not supported GENERIC_LINUX_PC."), "enable I2C"),
    ],
)
def test_blinka_s_reason_is_passed_on_unless_a_bus_is_missing(
    line, error, advice, cli, monkeypatch
):
    def fail():
        raise error

    monkeypatch.setitem(sys.modules, "board", type("board", (), {"I2C": fail}))
    said = cli(line, 2)
    assert advice in said and ("enable I2C" in said) == (advice == "enable I2C")


@pytest.mark.parametrize("chip", ["3236a", "3246"])
def test_an_old_gpiod_is_not_taken_for_a_missing_chip(chip, cli, monkeypatch):
    def fail(name):
        raise RuntimeError(OLD_GPIOD)

    for name in ("driver_class", "basic_class"):
        monkeypatch.setattr(f"is31fl32xx_tools._names.{name}", fail)
    assert cli(f"walk {chip} --sim", 2) == f"is31fl32xx: {OLD_GPIOD}\n"


@pytest.mark.parametrize(
    "line",
    [
        "scan",
        "set 3236a 0=on",
        "set 3239 0=on",
        "off 3239 0",
        "off 3208",
        "walk 3246",
        "diagnose 3205",
    ],
)
def test_an_adapter_that_knows_only_smbus_gets_no_advice_on_wiring(line, cli, device_node):
    def refuse(*arguments):
        raise OSError(errno.EOPNOTSUPP, "Operation not supported")

    device_node.write = device_node.read = device_node.transfer = refuse
    said = cli(f"{line} --bus 1", 2)
    assert "adapter" in said and "--bus" in said and "SDA" not in said


@pytest.mark.parametrize("name", ["", "demo", "run", "scan", "set", "off", "walk", "diagnose"])
@pytest.mark.parametrize("form", ["{} --help", "help {}"])
def test_help_has_examples(name, form, capsys):
    with pytest.raises(SystemExit, match="0"):
        main(form.format(name).split())
    text = capsys.readouterr().out
    assert f"examples:\n  is31fl32xx {name}" in text
    assert ("write-only" in text) == (name in ("set", "off"))


@each(BASIC_ONLY)
def test_the_commands_work_with_a_basic_driver(part, cli, device_node):
    chip = device_node.bus.attach(part.name)
    assert re.match(rf"{part.address:#x}  answers: .*{part.name}\b", cli("scan --bus 1"))
    assert "cannot be read by its basic driver" in cli(f"set {part.name} 0=on OUT3=20% --bus 1")
    assert _levels(chip) == [255, 0, 51] + [0] * (part.outputs - 3)
    cli(f"off {part.name} --bus 1")
    assert not chip.awake
    assert ": 0 7 0 " in cli(f"set {part.name} 1=7 --sim")
    assert "needs the full one" in cli(f"diagnose {part.name} --sim", 2)
    assert "scan" in cli(f"set {part.name} 0=1 --bus 1 --address {part.address + 1}", 2)


@pytest.mark.parametrize("way", ["empty writes", "no empty writes", "skipped empty writes"])
def test_scan_leaves_a_multiplexer_as_it_was(way, cli, device_node, usb_bus):
    device_node.empty_writes = way == "empty writes"
    bus, line = (usb_bus, "scan") if "skipped" in way else (device_node.bus, "scan --bus 1")
    bus.attach("IS31FL3216A", 0x75)
    bus.attach_multiplexer(0x77)[2].attach("SN3218")
    raw(bus, 0x77, 1 << 2)
    bus.traffic.clear()
    found, others = cli(line).split("\n\n")
    assert [row[:4] for row in found.splitlines()] == ["0x54", "0x75", "0x77"]
    assert "pressure sensors" in others
    assert not any(t.written for t in bus.traffic if t.address >= 0x70)


def test_a_missing_gpio_package_is_not_taken_for_a_missing_chip(cli, monkeypatch):
    def fail(name):
        raise RuntimeError("'gpiod' was not found. Try: pip install gpiod\nMore") from ImportError()

    monkeypatch.setattr("is31fl32xx_tools._names.driver_class", fail)
    said = cli("set 3239 0=on --sim", 2)
    assert said == "is31fl32xx: 'gpiod' was not found. Try: pip install gpiod\n"


def test_a_long_message_breaks_between_words_on_a_terminal(capsys, monkeypatch):
    main(["off", "9999"])
    words = capsys.readouterr().err.split()
    monkeypatch.setenv("COLUMNS", "40")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    main(["off", "9999"])
    said = capsys.readouterr().err
    assert said.split() == words and max(map(len, said.splitlines())) < 40
