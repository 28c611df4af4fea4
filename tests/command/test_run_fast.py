# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``run --fast``: simulated time."""

import sys
import time
from types import ModuleType

import pytest
from project import ROOT
from rig import sample
from sketches import IMPORTS, Sketches, waits_for_seconds


@pytest.fixture
def sketches(tmp_path, capsys):
    return Sketches(tmp_path, capsys)


@pytest.mark.parametrize(
    "seconds",
    [
        "time.monotonic()",
        "time.monotonic_ns() / 1e9",
        "time.perf_counter()",
        "time.time() - 946684800",
        "time.localtime().tm_hour * 3600",
        "time.ticks_ms() / 1e3",
        "time.ticks_us() / 1e6",
        "supervisor.ticks_ms() / 1e3",
        "adafruit_ticks.ticks_ms() / 1e3",
        "adafruit_led_animation.monotonic_ms() / 1e3",
    ],
)
def test_every_clock_follows_an_hour_s_sleep(seconds, sketches):
    head = "import adafruit_led_animation, adafruit_ticks, supervisor, time"
    result = sketches.run(f"time.sleep(3600)\nprint({seconds})", "--fast", head=head)
    assert float(result.printed[0]) == pytest.approx(3600, abs=0.001)


@pytest.mark.parametrize(
    ("bus", "hertz"),
    [
        ("board.I2C()", 100_000),
        ("busio.I2C(board.SCL, board.SDA, frequency=1_000_000)", 1_000_000),
        ("machine.I2C(0)", 400_000),
        ("machine.SoftI2C(machine.Pin(1), machine.Pin(2), freq=50_000)", 50_000),
    ],
)
def test_a_transfer_takes_its_time_on_the_wire(bus, hertz, sketches):
    result = sketches.run(
        f"""
        import busio, machine
        leds = IS31FL3236A({bus})
        start = time.monotonic()
        for level in range(1, 101):
            leds.fill(level)
        print(time.monotonic() - start)
        """,
        "--fast",
        head=IMPORTS,
    )
    # A frame is 39 bytes of 9 bits, between a START and a STOP.
    assert float(result.printed[0]) == pytest.approx(100 * (39 * 9 + 2) / hertz, abs=2e-5)


@pytest.mark.parametrize(
    "text",
    sample(
        [
            "while True: pass",
            "time.sleep(999)",
            "while True: time.monotonic()",
            "import itertools\nfor _ in itertools.count(): leds.over_temperature",
            "with leds:\n  while True: leds.show()",
            "while True:\n  try: time.sleep(1)\n  except: pass",
            "import asyncio\nasyncio.run(asyncio.Event().wait())",
            "import asyncio\nasyncio.get_event_loop().run_forever()",
            "import threading\nthreading.Thread(target=time.sleep, args=[999]).start()",
            "import helper",
        ],
        3,
    ),
)
@waits_for_seconds
def test_seconds_ends_any_sketch_with_its_leds_lit(text, sketches, command, tmp_path):
    (tmp_path / "helper.py").write_text("while True: pass\n")
    path = sketches.write("leds.fill(9)\n" + text)
    result = command("run", path, "--fast", "--seconds", 20)
    assert (result.returncode, result.stderr) == (0, "") and result.stdout.endswith(" 9 9 9\n")


@waits_for_seconds
def test_seconds_ends_a_sketch_that_waits_for_something_other_than_time(sketches, command):
    path = sketches.write("import threading\nleds.fill(9)\nthreading.Event().wait()")
    result = command("run", path, "--fast", "--seconds", 1)
    assert (result.returncode, result.stderr) == (0, "") and result.stdout.endswith(" 9 9 9\n")


def test_a_loop_that_only_reads_the_clock_sees_time_pass(sketches):
    result = sketches.run(
        """
        from adafruit_ticks import ticks_ms
        while True:
            leds[0] = ticks_ms() // 1000
        """,
        *("--fast", "--seconds", 4.5),
    )
    assert [at for at, _, _ in result.frames[1:]] == pytest.approx([1, 2, 3, 4], abs=0.005)


def test_a_fader_follows_simulated_time_with_no_sleep(sketches):
    pytest.importorskip("adafruit_is31fl32xx.fade")
    result = sketches.run(
        """
        from adafruit_is31fl32xx.fade import Fader
        fader = Fader(leds)
        fader.blink(0, 255, 1, 2)
        while True:
            fader.update()
        """,
        *("--fast", "--seconds", 5),
    )
    assert [at for at, _, _ in result.frames[1:]] == pytest.approx([0, 1, 3, 4], abs=0.05)


def test_a_sketch_can_tidy_up_when_its_time_is_over(sketches):
    text = "try: time.sleep(9)\nfinally: leds.fill(1); time.sleep(0.1); print('tidy')"
    result = sketches.run(text, "--fast", "--seconds", 1)
    assert result.printed == ["tidy"] and len(result.frames) == 1


@pytest.mark.parametrize(
    "text",
    [
        """
        import asyncio
        async def blink(index, period):
            while True:
                await asyncio.sleep_ms(period)
                leds[index] += 1
        asyncio.create_task(blink(0, 300))
        asyncio.run(blink(1, 700))
        """,
        """
        import _thread
        def blink(index, period):
            while True:
                time.sleep_ms(period)
                leds[index] += 1
        _thread.start_new_thread(blink, (0, 300))
        blink(1, 700)
        """,
        """
        import threading
        def blink(index, period):
            while True:
                time.sleep_ms(period)
                leds[index] += 1
        for arguments in ((0, 300), (1, 700)):
            threading.Thread(target=blink, args=arguments).start()
        """,
    ],
    ids=["asyncio", "_thread", "threading"],
)
def test_tasks_and_threads_share_one_clock(text, sketches, command):
    path = sketches.write(text)
    first, second = (command("run", path, "--fast", "--seconds", 20) for _ in range(2))
    assert (first.returncode, first.stderr) == (0, "") and first.stdout == second.stdout
    assert ": 66 28 0 " in first.stdout.splitlines()[-1]


@waits_for_seconds
def test_threads_that_share_a_lock_each_get_their_turn(sketches, command):
    path = sketches.write(
        """
        import _thread
        lock = _thread.allocate_lock()
        def count(index):
            while True:
                with lock:
                    leds[index] += 1
                    time.sleep_ms(100)
                time.sleep_ms(10)
        _thread.start_new_thread(count, (0,))
        count(1)
        """
    )
    result = command("run", path, "--fast", "--seconds", 1)
    counts = result.stdout.splitlines()[-1].partition(": ")[2].split()[:2]
    assert result.stderr == "" and min(map(int, counts)) >= 3


def test_an_interrupt_wakes_a_task(sketches):
    result = sketches.run(
        """
        import asyncio, machine
        async def main():
            flag = asyncio.ThreadSafeFlag()
            machine.Pin(1).irq(lambda pin: flag.set())
            for _ in range(2):
                await asyncio.wait_for_ms(flag.wait(), 9000)
                print(time.ticks_ms())
        asyncio.run(main())
        """,
        *("--fast", "--press", "1@5"),
    )
    assert result.printed == ["5000", "5200"]


@pytest.mark.parametrize("sketch", ["random", "led_animation", "multiplexer_matrix"])
def test_two_runs_print_and_record_the_same(sketch, sketches, command, tmp_path):
    path = ROOT / "examples" / f"is31fl32xx_{sketch}.py"
    if sketch == "random":
        path = sketches.write("import random\nwhile True: leds.fill(random.randrange(256))")
    runs = [
        command("run", path, "--fast", "--seconds", 2, "--trace", "--gif", name)
        for name in ("1.gif", "2.gif")
    ]
    assert runs[0].stdout == runs[1].stdout and runs[0].stdout.count("\n") > 50
    assert (tmp_path / "1.gif").read_bytes() == (tmp_path / "2.gif").read_bytes()


def test_a_library_that_imported_sleep_by_name_follows_each_run(sketches, monkeypatch):
    library = ModuleType("adafruit_example")
    library.sleep = time.sleep
    monkeypatch.setitem(sys.modules, library.__name__, library)
    text = "import adafruit_example\nadafruit_example.sleep(2)\nprint(int(time.monotonic()))"
    assert [sketches.run(text, "--fast").printed for _ in range(2)] == [["2"], ["2"]]
    assert library.sleep is time.sleep


def test_without_fast_a_sleep_is_real(sketches):
    start = time.monotonic()
    sketches.run("time.sleep(0.3)")
    assert time.monotonic() - start >= 0.3
