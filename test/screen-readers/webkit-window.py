"""Shows a page in WebKitGTK. MiniBrowser would do, but its Home button leads to an outside address."""

import sys

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("WebKit2", "4.1")
from gi.repository import Gtk, WebKit2

url, proxy = sys.argv[1:]
view = WebKit2.WebView()
view.get_settings().set_hardware_acceleration_policy(WebKit2.HardwareAccelerationPolicy.NEVER)
view.get_website_data_manager().set_network_proxy_settings(
    WebKit2.NetworkProxyMode.CUSTOM, WebKit2.NetworkProxySettings(proxy, ["127.0.0.1"])
)
window = Gtk.Window(default_width=900, default_height=600)
window.add(view)
window.show_all()
view.grab_focus()
view.load_uri(url)
Gtk.main()
