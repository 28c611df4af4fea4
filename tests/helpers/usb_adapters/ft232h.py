# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""An FTDI FT232H in place of libusb, beneath the real pyusb and pyftdi."""

from array import array

import usb.backend.libusb1
from pyftdi.usbtools import UsbTools

from .wire import Wire

SCL, SDA = 0x01, 0x02
WRITE_BYTES, WRITE_BITS, READ_BYTES, READ_BITS, SET_LOW = 0x11, 0x13, 0x20, 0x22, 0x80
# Commands that I2C does not notice, and how many arguments each has: the upper pins, loopback,
# the clock, flushing and open-drain outputs.
IGNORED = {0x82: 2, 0x85: 0, 0x86: 2, 0x87: 0, 0x8A: 0, 0x8B: 0, 0x8C: 0, 0x9E: 2}

PACKET_SIZE = 512
MODEM_STATUS = b"\x32\x60"  # Each packet to the host starts with this.
GET_DESCRIPTOR = (0x80, 0x06)
STRINGS = (b"\x09\x04", *(s.encode("utf-16-le") for s in ("FTDI", "Single RS232-HS", "FT1")))


class Mpsse:
    """The serial engine. It sees START and STOP in the levels of the pins, as a chip would."""

    def __init__(self, wire):
        self.output = bytearray()
        self._wire = wire
        self._pins = SCL | SDA
        self._addressing = self._acknowledged = False

    def run(self, commands):
        stream = iter(commands)
        for command in stream:
            if command == SET_LOW:
                levels, driven = next(stream), next(stream)
                self._set_pins((levels | ~driven) & (SCL | SDA))
            elif command == WRITE_BYTES:
                for _ in range(self._length(stream)):
                    self._send(next(stream))
            elif command == READ_BYTES:
                self.output += self._wire.read(self._length(stream))
            elif command == READ_BITS:
                assert next(stream) == 0, "only an acknowledgement is read as bits"
                self.output.append(not self._acknowledged)
            else:  # WRITE_BITS is the adapter's own acknowledgement.
                for _ in range(2 if command == WRITE_BITS else IGNORED[command]):
                    next(stream)

    @staticmethod
    def _length(stream):
        return 1 + next(stream) + (next(stream) << 8)

    def _set_pins(self, pins):
        change, self._pins = (self._pins, pins), pins
        if change == (SCL | SDA, SCL):
            self._addressing = True
        elif change == (SCL, SCL | SDA):
            self._wire.stop()

    def _send(self, byte):
        if self._addressing:
            self._addressing = False
            self._acknowledged = self._wire.start(byte >> 1, byte & 1)
        elif self._acknowledged:
            self._wire.write([byte])


class Descriptor:
    """A USB descriptor. A field that is not given is 0."""

    def __init__(self, **fields):
        vars(self).update(fields)

    def __getattr__(self, _):
        return 0


class FT232H(usb.backend.IBackend):
    def __init__(self):
        self.wire = Wire()
        self._engine = Mpsse(self.wire)

    def install(self, patch):
        patch.setattr(usb.backend.libusb1, "get_backend", lambda **_: self)
        patch.setattr(UsbTools, "Devices", {})
        patch.setattr(UsbTools, "UsbDevices", {})
        patch.setenv("BLINKA_FT232H", "1")

    def enumerate_devices(self):
        return [self]

    def get_device_descriptor(self, device):
        return Descriptor(
            idVendor=0x0403,
            idProduct=0x6014,
            bcdDevice=0x0900,
            iManufacturer=1,
            iProduct=2,
            iSerialNumber=3,
            bNumConfigurations=1,
            bus=1,
            address=2,
        )

    def get_configuration_descriptor(self, device, configuration):
        return Descriptor(bNumInterfaces=1, bConfigurationValue=1)

    def get_interface_descriptor(self, device, interface, alternative, configuration):
        if interface or alternative:
            raise IndexError("There is one interface")
        return Descriptor(bNumEndpoints=2)

    def get_endpoint_descriptor(self, device, endpoint, *_):
        address = (0x81, 0x02)[endpoint]
        return Descriptor(bEndpointAddress=address, bmAttributes=2, wMaxPacketSize=PACKET_SIZE)

    def open_device(self, device):
        return device

    def get_configuration(self, handle):
        return 1

    def _accept(self, *_):
        pass

    close_device = set_configuration = claim_interface = release_interface = _accept

    def ctrl_transfer(self, handle, kind, request, value, index, data, timeout):
        if (kind, request) != GET_DESCRIPTOR:
            return len(data)  # Resets, the latency timer and the bit mode.
        string = STRINGS[value & 0xFF]
        return self._fill(data, bytes((2 + len(string), 3)) + string)

    def bulk_write(self, handle, endpoint, interface, data, timeout):
        self._engine.run(data)
        return len(data)

    def bulk_read(self, handle, endpoint, interface, buffer, timeout):
        output, room = self._engine.output, PACKET_SIZE - len(MODEM_STATUS)
        packet = MODEM_STATUS + output[:room]
        del output[:room]
        return self._fill(buffer, packet)

    @staticmethod
    def _fill(buffer, data):
        buffer[: len(data)] = array("B", data)
        return len(data)
