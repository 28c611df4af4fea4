# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""What a sketch can import under ``run``, and what it is told when something is lacking."""

import sys
import time

import pytest
from sketches import IMPORTS, Sketches


@pytest.fixture
def run(tmp_path, capsys):
    return Sketches(tmp_path, capsys).run


@pytest.mark.parametrize(
    ("modules", "expression", "value", "named"),
    [
        ("analogio", "analogio.AnalogIn(board.A0).value", "0", "analogio.AnalogIn"),
        ("analogio", "analogio.AnalogOut(board.A0).value", "0", "analogio.AnalogOut"),
        ("touchio", "touchio.TouchIn(board.A1).value", "False", "touchio.TouchIn"),
        ("rotaryio", "rotaryio.IncrementalEncoder(1, 2).position", "0", "IncrementalEncoder"),
        ("digitalio", "digitalio.DigitalInOut(board.D5).value", "False", "--press D5@1"),
        ("pwmio", "pwmio.PWMOut(board.D5, frequency=50).frequency", "50", "pwmio.PWMOut"),
        ("supervisor", "supervisor.runtime.serial_bytes_available", "0", "supervisor.runtime"),
        ("microcontroller", "microcontroller.cpu.temperature", "25.0", "microcontroller.cpu"),
        ("gc", "gc.mem_free()", "150000", "gc.mem_free"),
        ("busio", "busio.SPI(board.SCK, MOSI=board.MOSI).try_lock()", "True", "busio.SPI"),
        ("busio", "busio.UART(board.TX, board.RX, baudrate=300).read(1)", "None", "busio.UART"),
        ("board", "board.SPI().write(b'1')", "None", "busio.SPI"),
        ("board", "board.UART().in_waiting", "0", "busio.UART"),
        ("neopixel_write as n", "n.neopixel_write(None, b'123')", "None", "NeoPixels"),
        ("machine", "machine.ADC(machine.Pin(26)).read_u16()", "0", "machine.ADC"),
        ("machine", "machine.PWM(machine.Pin(2), duty_u16=9).duty_u16()", "9", "machine.PWM"),
        ("machine", "machine.Pin(3, machine.Pin.IN, machine.Pin.PULL_UP)()", "1", "--press 3@1"),
        ("machine", "machine.Pin('LED', machine.Pin.OUT).toggle()", "None", "nothing: LED."),
        ("machine", "machine.Signal(4, machine.Pin.IN, invert=True)()", "1", "Pin 4"),
        ("machine", "machine.SPI(0).read(2)", r"b'\x00\x00'", "machine.SPI"),
        ("machine", "machine.WDT(timeout=1).feed()", "None", "machine.WDT"),
    ],
)
def test_a_stand_in_is_idle_and_says_so_once(modules, expression, value, named, run):
    result = run(f"import {modules}\nfor _ in range(2): print({expression})")
    assert result.printed == [value] * 2
    assert len(result.notes) == 1 and named in result.notes[0] and "stand-in" in result.notes[0]


@pytest.mark.parametrize("call", ["I2C(0, freq=0)", "SoftI2C(1, 2, freq=0)", "I2C(0).init(freq=0)"])
def test_a_bus_needs_a_frequency_above_zero(call, run):
    result = run(f"import machine; machine.{call}", status=1)
    assert result.notes[-1] == "ValueError: An I2C bus cannot run at 0 Hz"


def test_micropython_s_names(run):
    result = run(
        """
        import machine, micropython, uasyncio, ubinascii, ujson, uos, urandom, ustruct, usys, utime
        from ucollections import namedtuple
        @micropython.native
        def double(x): return 2 * x
        print(double(const(4)), ujson.dumps(ustruct.unpack("B", b"A")), utime is time)
        micropython.schedule(print, "later")
        print("now")
        """
    )
    assert result.printed == ["8 [65] True", "now", "later"] and result.notes == []


def test_a_library_can_name_any_of_blinka_s_classes_in_its_annotations(run, tmp_path):
    """This is how adafruit_ssd1306 and many others are written."""
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib" / "display.py").write_text(
        "from typing import Optional\n"
        "import analogio, busio, digitalio, microcontroller, pulseio, pwmio\n"
        "from adafruit_bus_device import i2c_device, spi_device\n"
        "def f(a: busio.SPI, b: Optional[busio.I2C], c: Optional[digitalio.DigitalInOut],\n"
        "      d: busio.UART, e: microcontroller.Pin, f: pulseio.PulseIn, g: pwmio.PWMOut,\n"
        "      h: Optional[digitalio.Pull], i: analogio.AnalogIn): pass\n"
    )
    result = run("import display\nfrom board import *\nprint(len(display.f.__annotations__), SCL)")
    assert result.printed == ["9 SCL"] and result.notes == []
    assert not (tmp_path / "lib" / "__pycache__").exists()


DEVICE = "from adafruit_bus_device.i2c_device import I2CDevice; I2CDevice(board.I2C(), {})"


@pytest.mark.parametrize(
    ("line", "lack"),
    [
        ("import wifi", "module named 'wifi'"),
        ("from machine import RTC", "machine.RTC"),
        ("import microcontroller; microcontroller.nvm", "microcontroller.nvm"),
        ("board.DISPLAY.brightness = 1", "board.DISPLAY"),
        ("import pulseio; pulseio.PulseIn(board.D1)", "pulseio.PulseIn"),
        ("import machine; machine.Pin(0).drive()", "machine.Pin.drive"),
        ("import machine; machine.reset()", "machine.reset()"),
        (DEVICE.format(0x48), "device at 0x48"),
        (DEVICE.format(0x77), "device at 0x77"),  # A pressure sensor, not a multiplexer.
        ("import machine; machine.I2C(0).readfrom_mem(0x76, 0xD0, 1)", "device at 0x76"),
        ("import machine; machine.I2C(0).writeto(0x23, b'1')", "device at 0x23"),
    ],
)
def test_what_is_lacking_gets_one_line_with_the_sketch_s_line(line, lack, run):
    (note,) = run(f"leds[0] = 1\n{line}", status=1).notes
    assert f"code.py, line 3 ({line}): The simulator has no {lack}" in note


@pytest.mark.parametrize(
    ("name", "ending"),
    [
        ("wifi", "named 'wifi'."),
        ("network", "named 'network'."),
        ("adafruit_led_animation.comet", "named 'adafruit_led_animation.comet'."),
        ("adafruit_tca9548a", 'pip install ".[optional]" in your clone of this project.'),
        ("jled", 'pip install ".[optional]" in your clone of this project.'),
        ("adafruit_absent", "named adafruit-circuitpython-...), or put its .py files in a folder"),
        ("absent", "install the package that provides it"),
    ],
)
def test_the_advice_suits_the_missing_module(name, ending, run, monkeypatch):
    monkeypatch.setitem(sys.modules, name, None)
    (note,) = run(f"import {name}", status=1).notes
    assert note.endswith(ending) if ending.endswith(".") else ending in note


def test_another_device_at_the_chip_s_address_gets_one_line(run):
    line = "oled.write(bytes([0x80, 0xAE]))"
    text = f"IS31FL3236A(board.I2C())\n{DEVICE.format(0x3C).replace('; ', '; oled = ')}\n"
    (note,) = run(f"{text}with oled: {line}", status=1).notes
    assert f"line 4 (with oled: {line})" in note and "IS31FL3236A at 0x3c: " in note
    assert "80h" in note and note.endswith("may be using the chip's address.")


def test_a_leftover_import_of_neopixel_does_no_harm(run):
    result = run("import neopixel\nprint(IS31FL3236A(board.I2C(), pixel_order=neopixel.GRBW).n)")
    assert result.printed == ["9"] and result.notes == [] and "neopixel" not in sys.modules


@pytest.mark.parametrize(
    ("arguments", "color"),
    [
        ("board.NEOPIXEL, 3, brightness=0.2, auto_write=False, pixel_order=GRB", (1, 2, 3)),
        ("machine.Pin(16), 3, 4, timing=1", (1, 2, 3, 0)),
    ],
)
def test_a_neopixel_lights_nothing_and_says_so_once(arguments, color, run):
    result = run(
        f"""
        import machine
        from neopixel import *
        for _ in range(2):
            strip = NeoPixel({arguments})
        strip.fill(0x010203)
        strip[1:] = [0, 0]
        strip[-1] = strip[0]
        strip.show(), strip.write(), strip.deinit()
        print(len(strip), strip[2], any(strip[1]))
        """
    )
    assert result.printed == [f"3 {color} False"] and len(result.frames) == 1
    assert len(result.notes) == 1 and "neopixel.NeoPixel is only a stand-in" in result.notes[0]


@pytest.mark.parametrize("folder", ["lib", "site-packages"])
def test_a_real_neopixel_library_wins(folder, run, tmp_path, monkeypatch):
    (tmp_path / folder).mkdir()
    (tmp_path / folder / "neopixel.py").write_text("print('real')")
    monkeypatch.syspath_prepend(tmp_path / "site-packages")
    assert run("import neopixel").printed == ["real"]


def test_a_sketch_that_does_without_its_sensor_is_told_why_it_found_none(run):
    result = run(f"try:\n  {DEVICE.format(0x48)}\nexcept ValueError:\n  print('none')")
    assert result.printed == ["none"] and len(result.notes) == 1
    assert "line 3" in result.notes[0] and "no device at 0x48" in result.notes[0]


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("time.slep(1)", "AttributeError"),
        ("import adafruit_is31fl32xx.is31fl9999", "ModuleNotFoundError"),
        (f"try:\n  {DEVICE.format(0x48)}\nexcept ValueError:\n  1 / 0", "ZeroDivisionError"),
        ("import machine; machine.Timer(period=1, callback=lambda t: 1 / 0)", "ZeroDivisionError"),
    ],
)
def test_the_sketch_s_own_mistake_keeps_its_traceback(text, error, run):
    notes = run(text, status=1).notes
    assert notes[0].startswith("Traceback") and notes[-1].startswith(error)
    assert "is31fl32xx_tools" not in "".join(notes)


@pytest.mark.parametrize(
    ("setup", "pressed", "pin"),
    [
        ("b = digitalio.DigitalInOut(board.D5); b.pull = digitalio.Pull.UP", "not b.value", "D5"),
        ("b = digitalio.DigitalInOut(board.GP5); b.switch_to_input('DOWN')", "b.value", "gp5"),
        ("b = digitalio.DigitalInOut(board.BUTTON_A)", "b.value", "board.BUTTON_A"),
        ("b = touchio.TouchIn(board.A1)", "b.value", "A1"),
        ("b = analogio.AnalogIn(board.A1)", "b.value == 65535", "A1"),
        ("b = machine.Pin(15, machine.Pin.IN, machine.Pin.PULL_UP)", "not b.value()", "15"),
        ("b = machine.Pin(15, machine.Pin.IN, machine.Pin.PULL_DOWN)", "b()", "GP15"),
    ],
)
def test_each_press_lasts_a_moment(setup, pressed, pin, run):
    result = run(
        f"import analogio, digitalio, machine, touchio\n{setup}\n"
        f"while True: leds[0] = 9 * ({pressed})",
        *("--fast", "--seconds", 2, "--press", f"{pin}@1.5s", "--press", f"{pin}@0.5"),
    )
    assert [light[0] for _, _, light in result.frames[1:]] == list("9090")
    assert [at for at, _, _ in result.frames[1:]] == pytest.approx([0.5, 0.7, 1.5, 1.7], abs=0.005)
    assert not any("--press did nothing" in note for note in result.notes)


@pytest.mark.parametrize(
    ("times", "edges"),
    [
        (["0.5-1.5"], [0.5, 1.5]),
        (["500ms-1.5s"], [0.5, 1.5]),
        (["5e-1-15e-1"], [0.5, 1.5]),
        (["5e-1"], [0.5, 0.7]),
        (["0.5-0.55"], [0.5, 0.55]),
        (["0.5-1.5", "0.8"], [0.5, 1.5]),
        (["1-1.5", "0.5-1"], [0.5, 1.5]),
        (["0.2", "1-1.5"], [0.2, 0.4, 1, 1.5]),
    ],
)
def test_a_range_holds_a_button_down(times, edges, run):
    result = run(
        "import digitalio\nb = digitalio.DigitalInOut(board.D5)\nwhile True: leds[0] = 9 * b.value",
        *("--fast", "--seconds", 2, *[f"--press=D5@{time}" for time in times]),
    )
    assert [at for at, _, _ in result.frames[1:]] == pytest.approx(edges, abs=0.005)


def test_a_press_reaches_keypad(tmp_path, capsys, command):
    path = Sketches(tmp_path, capsys).write(
        """
        import keypad
        keys = keypad.Keys((board.D1, board.D2), value_when_pressed=False, pull=True)
        while True:
            if event := keys.events.get():
                print("key", event.key_number, event.pressed)
        """
    )
    result = command("run", path, "--fast", "--seconds", 1, "--press", "D2@0.5")
    assert result.stdout.endswith("key 1 True\nkey 1 False\n") and result.returncode == 0


def test_a_press_on_a_pin_that_is_not_read_is_pointed_out(run):
    result = run("import digitalio; digitalio.DigitalInOut(board.D5).value", "--press", "D6@0")
    assert "--press did nothing to D6" in result.notes[-1] and "It read D5." in result.notes[-1]


@pytest.mark.parametrize("speed", [["--fast"], []])
@pytest.mark.parametrize(
    ("trigger", "levels"),
    [("Pin.IRQ_FALLING", "0"), ("Pin.IRQ_RISING", "1"), ("Pin.IRQ_FALLING | Pin.IRQ_RISING", "01")],
)
def test_an_interrupt_handler_outlives_the_sketch(trigger, levels, speed, run):
    result = run(
        "from machine import Pin\n"
        f"Pin(2, Pin.IN, Pin.PULL_UP).irq(lambda p: print(p()), {trigger})",
        *(*speed, "--press", "2@0.5", "--press", "2@0.55"),
    )
    assert result.printed == list(levels)


@pytest.mark.parametrize("speed", [["--fast"], []])
@pytest.mark.parametrize(
    "waiting",
    [
        "",
        "time.sleep(0.3)",
        "while count < 3: pass",
        "while count < 3: machine.idle()",
        "import uasyncio; uasyncio.run(uasyncio.sleep_ms(300))",
    ],
)
def test_a_timer_fires_however_the_sketch_waits(waiting, speed, run):
    result = run(
        f"""
        import machine
        count = 0
        def tick(timer):
            global count
            leds[0] = count = count + 1
            if count == 3: timer.deinit()
        machine.Timer(0).init(freq=20, callback=tick)
        machine.Timer(mode=machine.Timer.ONE_SHOT, period=10, callback=lambda t: print("once"))
        {waiting}
        print("count", count)
        """,
        *speed,
    )
    assert [light[0] for _, _, light in result.frames] == list("0123")
    assert sorted(result.printed) == [f"count {3 if waiting else 0}", "once"]


def test_a_timer_never_lands_inside_a_transfer(run):
    result = run(
        """
        import machine
        other = IS31FL3236A(board.I2C())
        machine.Timer(period=1, callback=lambda timer: leds.fill(time.ticks_ms() % 256))
        while True:
            other.fill(1)
            other.fill(2)
        """,
        *("--fast", "--seconds", 0.5),
    )
    labels = [label for at, label, _ in result.frames if at > 0.4]
    assert labels.count("IS31FL3205 0x34") > 3 and labels.count("IS31FL3236A 0x3c") > 3


def test_a_machine_pin_drives_the_shutdown_pin(run):
    result = run(
        """
        from machine import I2C, Pin
        leds = IS31FL3205(I2C(1), shutdown_pin=Pin(6))
        leds[0] = 7
        Pin(6)(0)
        Pin(6).high()
        """,
        head=IMPORTS,
    )
    assert [light[0] for _, _, light in result.frames] == list("0707") and result.notes == []


def test_nested_multiplexers(run):
    text = """
        from adafruit_tca9548a import TCA9548A
        outer = TCA9548A(board.I2C())
        IS31FL3205(TCA9548A(outer[1], 0x71)[2])[0] = 5
        """
    assert run(text, head=IMPORTS).frames[-1][1:] == (
        "IS31FL3205 0x70.1/0x71.2/0x34",
        "5" + " 0" * 11,
    )
    (note,) = run(text + "IS31FL3205(TCA9548A(outer[3], 0x71)[2])", head=IMPORTS, status=1).notes
    assert "two multiplexers at 0x71" in note


def test_a_run_leaves_python_as_it_was(run):
    from adafruit_is31fl32xx.is31fl3205 import IS31FL3205

    def state():
        modules = [sys.modules.get(name) for name in ("board", "machine", "adafruit_ticks")]
        return dict(vars(time)), IS31FL3205.__init__, modules, list(sys.path), list(sys.meta_path)

    before = state()
    run("import adafruit_ticks, machine", "--fast")
    assert state() == before


def test_a_text_scrolls_under_asyncio_while_another_task_runs(tmp_path, capsys):
    text = """
        import asyncio
        from adafruit_is31fl32xx.seven_segment import SevenSegment
        async def scroll():
            for _ in SevenSegment(leds, [range(7)], color=1).scroll("17"):
                await asyncio.sleep(0.2)
        async def count():
            for level in (1, 2):
                await asyncio.sleep(0.15)
                leds[11] = level
        async def main():
            await asyncio.gather(scroll(), count())
        asyncio.run(main())
        """
    frames = Sketches(tmp_path, capsys).run(text, "--fast").frames[1:]
    lights = [light.replace(" ", "") for _, _, light in frames]
    assert [(light[:3], light[11]) for light in lights] == [
        ("011", "0"),
        ("011", "1"),
        ("111", "1"),
        ("111", "2"),
        ("000", "2"),
    ]
