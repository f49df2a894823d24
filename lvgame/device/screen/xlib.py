"""The few calls of Xlib and Xrandr that are needed. SDL has loaded both libraries already."""

import ctypes
from ctypes import POINTER, c_char_p, c_int, c_long, c_ulong, c_void_p
from typing import Any

Id = c_ulong  # of a window, an atom, an output and so on


class Resources(ctypes.Structure):
    _fields_ = (
        ("times", c_ulong * 2),
        ("crtc_count", c_int),
        ("crtcs", POINTER(Id)),
        ("output_count", c_int),
        ("outputs", POINTER(Id)),
    )


class Output(ctypes.Structure):
    _fields_ = (
        ("time", c_ulong),
        ("crtc", Id),
        ("name", c_char_p),
        ("name_length", c_int),
        ("millimetres", c_ulong * 2),
        ("connection", ctypes.c_ushort),
    )


class Crtc(ctypes.Structure):
    _fields_ = (("time", c_ulong), ("area", c_int * 4))


class Attributes(ctypes.Structure):
    _fields_ = (
        ("area", c_int * 4),
        ("border_and_depth", c_int * 2),
        ("visual", c_void_p),
        ("root", Id),
        ("class_gravities_and_store", c_int * 4),
        ("backing", c_ulong * 2),
        ("save_under", c_int),
        ("colormap", Id),
        ("map_installed", c_int),
        ("map_state", c_int),
        ("all_event_masks", c_long),
        ("rest", c_long * 4),
    )


class ClassHint(ctypes.Structure):
    _fields_ = (("name", c_void_p), ("kind", c_void_p))


class Event(ctypes.Structure):
    """A visibility event and a client message both begin like this."""

    class _Detail(ctypes.Union):
        _fields_ = (("state", c_int), ("message", Id))

    _anonymous_ = ("detail",)
    _fields_ = (
        ("type", c_int),
        ("serial", c_ulong),
        ("sent", c_int),
        ("display", c_void_p),
        ("window", Id),
        ("detail", _Detail),
        ("format", c_int),
        ("data", c_long * 24),  # room for the largest event
    )


ErrorHandler = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)

_ADDRESS = c_void_p
_Signatures = dict[str, tuple[Any, ...]]
# Each function's result, and then its arguments.
_XLIB: _Signatures = {
    "XOpenDisplay": (_ADDRESS, c_char_p),
    "XCloseDisplay": (c_int, _ADDRESS),
    "XSetErrorHandler": (_ADDRESS, _ADDRESS),
    "XSync": (c_int, _ADDRESS, c_int),
    "XFree": (c_int, _ADDRESS),
    "XScreenCount": (c_int, _ADDRESS),
    "XRootWindow": (Id, _ADDRESS, c_int),
    "XInternAtom": (Id, _ADDRESS, c_char_p, c_int),
    "XSelectInput": (c_int, _ADDRESS, Id, c_long),
    "XPending": (c_int, _ADDRESS),
    "XNextEvent": (c_int, _ADDRESS, _ADDRESS),
    "XSendEvent": (c_int, _ADDRESS, Id, c_int, c_long, _ADDRESS),
    "XGetWindowAttributes": (c_int, _ADDRESS, Id, _ADDRESS),
    "XTranslateCoordinates": (c_int, _ADDRESS, Id, Id, c_int, c_int, *[_ADDRESS] * 3),
    "XGetClassHint": (c_int, _ADDRESS, Id, _ADDRESS),
    "XGetInputFocus": (c_int, _ADDRESS, _ADDRESS, _ADDRESS),
    "XSetInputFocus": (c_int, _ADDRESS, Id, c_int, c_ulong),
    "XGrabKeyboard": (c_int, _ADDRESS, Id, c_int, c_int, c_int, c_ulong),
    "XCreateSimpleWindow": (Id, _ADDRESS, Id, *[c_int] * 5, c_ulong, c_ulong),
    "XMapRaised": (c_int, _ADDRESS, Id),
}
_XRANDR: _Signatures = {
    "XRRQueryVersion": (c_int, _ADDRESS, _ADDRESS, _ADDRESS),
    "XRRGetScreenResourcesCurrent": (POINTER(Resources), _ADDRESS, Id),
    "XRRGetOutputPrimary": (Id, _ADDRESS, Id),
    "XRRGetOutputInfo": (POINTER(Output), _ADDRESS, _ADDRESS, Id),
    "XRRGetCrtcInfo": (POINTER(Crtc), _ADDRESS, _ADDRESS, Id),
    "XRRFreeScreenResources": (None, _ADDRESS),
    "XRRFreeOutputInfo": (None, _ADDRESS),
    "XRRFreeCrtcInfo": (None, _ADDRESS),
}


def load() -> tuple[ctypes.CDLL, ctypes.CDLL]:
    """Xlib and Xrandr. Raises OSError if one is missing."""
    libraries = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXrandr.so.2")
    for library, signatures in zip(libraries, (_XLIB, _XRANDR), strict=True):
        for name, (result, *arguments) in signatures.items():
            function = getattr(library, name)
            function.restype, function.argtypes = result, arguments
    return libraries
