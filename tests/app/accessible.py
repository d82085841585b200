"""A program's widgets as a screen reader sees them, read afresh over the AT-SPI bus on every call.

libatspi is not used: it caches, and its short time-outs fail on a loaded machine.
"""
from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any, Iterator

from gi.repository import Gio, GLib

TIMEOUT_MS = 60_000

# Bits of AtspiStateType.
STATES = {"checked": 4, "editable": 7, "focusable": 11, "focused": 12, "pressed": 20, "selected": 23,
          "sensitive": 24}
WINDOW_COORDINATES = 1


@cache
def bus() -> Gio.DBusConnection:
    session = Gio.bus_get_sync(Gio.BusType.SESSION)
    address = session.call_sync("org.a11y.Bus", "/org/a11y/bus", "org.a11y.Bus", "GetAddress", None, None,
                                Gio.DBusCallFlags.NONE, TIMEOUT_MS)[0]
    flags = Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION
    return Gio.DBusConnection.new_for_address_sync(address, flags)


def call(owner: str, path: str, interface: str, method: str, arguments: GLib.Variant | None = None) -> Any:
    reply = bus().call_sync(owner, path, interface, method, arguments, None, Gio.DBusCallFlags.NONE,
                            TIMEOUT_MS)
    return reply.unpack()[0]


@dataclass(frozen=True)
class Widget:
    """Every member raises GLib.Error once the widget is gone."""

    owner: str
    path: str

    def _call(self, interface: str, method: str, arguments: GLib.Variant | None = None) -> Any:
        return call(self.owner, self.path, f"org.a11y.atspi.{interface}", method, arguments)

    def _property(self, interface: str, name: str) -> Any:
        return call(self.owner, self.path, "org.freedesktop.DBus.Properties", "Get",
                    GLib.Variant("(ss)", (f"org.a11y.atspi.{interface}", name)))

    @property
    def name(self) -> str:
        name = str(self._property("Accessible", "Name"))

        # GTK names a button with a mnemonic "_Save Save", or "Save Save" if it has a label of its own.
        half = len(name) // 2
        is_doubled = name[half:half + 1] == " " and name[:half].replace("_", "") == name[half + 1:]
        return name[half + 1:] if is_doubled and name[half + 1:half + 2].isalpha() else name

    @property
    def description(self) -> str:
        return str(self._property("Accessible", "Description"))

    @property
    def role(self) -> str:
        return str(self._call("Accessible", "GetRoleName"))

    @property
    def text(self) -> str:
        length = self._property("Text", "CharacterCount")
        return str(self._call("Text", "GetText", GLib.Variant("(ii)", (0, length))))

    @property
    def children(self) -> list[Widget]:
        return [Widget(*child) for child in self._call("Accessible", "GetChildren")]

    @property
    def parent(self) -> Widget:
        return Widget(*self._property("Accessible", "Parent"))

    @property
    def extents(self) -> tuple[int, int, int, int]:
        """x, y, width and height inside the window's frame. The place is wrong inside a popover."""
        in_window = GLib.Variant("(u)", (WINDOW_COORDINATES,))
        x, y, width, height = self._call("Component", "GetExtents", in_window)
        return x, y, width, height

    def has_state(self, state: str) -> bool:
        return bool(self._call("Accessible", "GetState")[0] >> STATES[state] & 1)

    def activate(self) -> None:
        """Presses a button without the pointer."""
        self._call("Action", "DoAction", GLib.Variant("(i)", (0,)))

    def walk(self) -> Iterator[Widget]:
        """This widget and all inside it, in reading order. Hidden pages of a stack are among them."""
        yield self
        for child in self.children:
            yield from child.walk()


def find_program(pid: int) -> Widget | None:
    """The root above a process's windows, once it has one."""
    for program in Widget("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root").children:
        owner_pid = call("org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus",
                         "GetConnectionUnixProcessID", GLib.Variant("(s)", (program.owner,)))
        if owner_pid == pid:
            return program
    return None
