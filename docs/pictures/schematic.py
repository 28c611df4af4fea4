# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""Draw the circuits on the pages Wiring and Getting started. ``make.py`` saves them."""

import schemdraw
from schemdraw import elements as elm

# The heights of the two rails, in drawing units.
SUPPLY = 11.2
GROUND = -1.4

LED_COLORS = {"OUT1": "#e5383b", "OUT2": "#2da44e", "OUT3": "#2f6fed"}


def _box(name: str, width: float, pins: dict[str, tuple[str, float]]) -> elm.Ic:
    """A part with named pins. Each has a side, and a place from 0 to 1 along that side."""
    box = elm.Ic(
        size=(width, 6),
        pins=[
            elm.IcPin(name=pin, side=side, pos=place, anchorname=pin, lblsize=13)
            for pin, (side, place) in pins.items()
        ],
    )
    return box.right().fill("#f3f5f8").label(name, loc="center", ofst=(0, 0), fontsize=14)


def _bus(drawing: schemdraw.Drawing, board: elm.Ic, chip: elm.Ic) -> None:
    """SDA and SCL, each pulled up to the board's own 3.3 V."""
    logic = board.absanchors["3.3 V"]
    for name, offset in (("SDA", 0.6), ("SCL", 2.7)):
        x, y = logic.x + offset, board.absanchors[name].y
        drawing += elm.Line().endpoints(board.absanchors[name], chip.absanchors[name])
        pull_up = elm.Resistor().endpoints((x, logic.y - 2), (x, logic.y))
        drawing += pull_up.label("4.7 kΩ", loc="bottom")
        drawing += elm.Line().endpoints((x, logic.y - 2), (x, y)).dot()
    drawing += elm.Line().endpoints(logic, (logic.x + 2.7, logic.y))
    drawing += elm.Dot().at((logic.x + 0.6, logic.y))


def _leds(drawing: schemdraw.Drawing, chip: elm.Ic) -> None:
    """An RGB LED with its common anode on the supply, and an optional resistor on each cathode."""
    for number, (name, color) in enumerate(LED_COLORS.items()):
        pin = chip.absanchors[name]
        x = pin.x + 0.7 + 1.5 * number
        led = elm.LED().endpoints((x, SUPPLY), (x, SUPPLY - 2)).fill(color).idot()
        resistor = elm.Resistor().endpoints((x, SUPPLY - 2), (x, SUPPLY - 4))
        if name == "OUT3":
            led.label("Common-\nanode\nRGB LED", loc="bottom", ofst=0.7, halign="left")
            resistor.label("Optional\nseries\nresistors", loc="bottom", ofst=0.25, halign="left")
        drawing += led
        drawing += resistor
        drawing += elm.Wire("|-").at((x, SUPPLY - 4)).to(pin)


def _power(
    drawing: schemdraw.Drawing,
    board: elm.Ic,
    chip: elm.Ic,
    supply: float,
    supply_end: float,
    ground_end: float,
) -> None:
    """The two rails, the capacitor, the current-setting resistor and the pins tied to a rail."""
    drawing += elm.Wire("|-").at(board.GND).to((ground_end, GROUND))
    ground = elm.Ground().at((chip.GND.x, GROUND))
    drawing += ground.label("Every GND pin and the pad", loc="right", ofst=(0.2, -0.5))

    left = chip.SDB.x - 2.2
    drawing += elm.Line().endpoints((left, supply), (supply_end, supply))
    drawing += elm.Capacitor().endpoints((left, supply), (left, supply - 2)).label("0.1 µF")
    drawing += elm.Ground().right()

    for rail, pins in ((supply, (chip.VCC, chip.SDB)), (GROUND, (chip.GND, chip.AD))):
        for pin in pins:
            drawing += elm.Line().endpoints(pin, (pin.x, rail)).dot()

    x = chip.R_EXT.x + 0.7
    drawing += elm.Line().endpoints(chip.R_EXT, (x, chip.R_EXT.y))
    resistor = elm.Resistor().endpoints((x, chip.R_EXT.y), (x, GROUND)).dot()
    drawing += resistor.label("6.8 kΩ sets\n11 mA per LED", loc="bottom", ofst=0.25, halign="left")


def _parts() -> tuple[schemdraw.Drawing, elm.Ic, elm.Ic]:
    """A drawing with the board, the chip and the bus between them."""
    drawing = schemdraw.Drawing(canvas="svg", show=False)
    drawing.config(fontsize=13, font="sans-serif", lw=1.6, bgcolor="white", margin=0.7)
    bus = {"SDA": 0.36, "SCL": 0.18}
    board_pins = {name: ("R", place) for name, place in bus.items()}
    board_pins |= {"3.3 V": ("R", 0.9), "GND": ("B", 0.5)}
    chip_pins = {name: ("L", place) for name, place in bus.items()}
    chip_pins |= {
        "SDB": ("L", 0.9),
        "AD": ("L", 0.02),
        "VCC": ("T", 0.5),
        "GND": ("B", 0.5),
        "OUT1": ("R", 0.98),
        "OUT2": ("R", 0.84),
        "OUT3": ("R", 0.7),
        "R_EXT": ("R", 0.1),
    }
    board = drawing.add(_box("Your board", 3, board_pins).at((0, 0.4)))
    chip = drawing.add(_box("IS31FL3236A", 4, chip_pins).at((8.8, 0.4)))
    _bus(drawing, board, chip)
    return drawing, board, chip


def draw() -> bytes:
    """RGB LEDs on a 5 V supply, as SVG."""
    drawing, board, chip = _parts()
    right = chip.OUT1.x + 7.2
    _leds(drawing, chip)
    _power(drawing, board, chip, SUPPLY, right, right)
    source = elm.SourceV().endpoints((right, GROUND), (right, SUPPLY))
    drawing += source.label("5 V\nsupply", loc="bottom", ofst=0.2, halign="left")
    return drawing.get_imagedata("svg")


def draw_first_led() -> bytes:
    """One red LED, with everything on the board's 3.3 V, as SVG."""
    drawing, board, chip = _parts()
    supply, x, logic = SUPPLY - 2, chip.OUT1.x + 0.7, board.absanchors["3.3 V"]
    led = elm.LED().endpoints((x, supply), (x, supply - 2.4)).fill(LED_COLORS["OUT1"])
    drawing += led.label("Red LED,\nlong leg up", loc="bottom", ofst=0.7, halign="left")
    drawing += elm.Wire("|-").at((x, supply - 2.4)).to(chip.OUT1)
    _power(drawing, board, chip, supply, x, chip.R_EXT.x + 0.7)
    drawing += elm.Wire("|-").at((logic.x + 0.6, logic.y)).to((chip.SDB.x - 2.2, supply)).dot()
    return drawing.get_imagedata("svg")
