"""A small window from which a file can be dragged, as from a file manager: drag_source.py FILE"""
import sys

import gi

gi.require_version("Gdk", "4.0")
gi.require_version("Gtk", "4.0")
from gi.repository import Gdk, Gio, GLib, Gtk  # noqa: E402

uri_list = GLib.Bytes.new(f"{Gio.File.new_for_path(sys.argv[1]).get_uri()}\r\n".encode())
label = Gtk.Label(label="File")
source = Gtk.DragSource(content=Gdk.ContentProvider.new_for_bytes("text/uri-list", uri_list))
label.add_controller(source)
Gtk.Window(title="Drag source", child=label, default_width=100, default_height=100).present()
GLib.MainLoop().run()
