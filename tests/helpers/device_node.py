# SPDX-FileCopyrightText: 2026 The adafruit_is31fl32xx contributors
# SPDX-License-Identifier: MIT

"""``/dev/i2c-1`` over a simulated bus: all that is replaced beneath the real Blinka."""

import ctypes
import errno

from is31fl32xx_tools.sim import MachineI2C, SimulatedI2C

I2C_SLAVE = 0x0703
I2C_RDWR = 0x0707


class DeviceNode:
    def __init__(self):
        self.bus = SimulatedI2C()
        self.permitted = True
        self.empty_writes = True
        self.claimed = set()  # Addresses that a kernel driver holds.
        self._wire = MachineI2C(self.bus)
        self._address = None

    def open(self, path, *_, **__):
        if path != "/dev/i2c-1":
            raise FileNotFoundError(errno.ENOENT, "No such file or directory", path)
        if not self.permitted:
            raise PermissionError(errno.EACCES, "Permission denied", path)
        return self

    def fileno(self):
        return -1

    def close(self):
        pass

    def write(self, data):
        if not data and not self.empty_writes:
            raise OSError(errno.EOPNOTSUPP, "Operation not supported")
        if self._wire.writeto(self._address, data) < len(data):
            raise OSError(errno.EIO, "Input/output error")

    def read(self, count):
        data = bytearray(count)
        self._wire.readfrom_into(self._address, data)
        return bytes(data)

    def ioctl(self, _, request, argument):
        if request == I2C_SLAVE:
            if argument in self.claimed:
                raise OSError(errno.EBUSY, "Device or resource busy")
            self._address = argument
            return
        assert request == I2C_RDWR and argument.nmsgs == 2
        self.transfer(argument.msgs[0], argument.msgs[1])

    def transfer(self, write, read):
        ctypes.memmove(
            read.buf, self._wire.readfrom_mem(write.addr, write.buf[0], read.len), read.len
        )
