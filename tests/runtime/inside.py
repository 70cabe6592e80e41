"""Runs inside Pyodide: pytest on the module that ships, which may import only the library that ships.

Pytest needs the rest of the standard library, which is there as source. What ships is there as bytecode.
"""

import builtins
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path += ["/app", "/packages", "/checkout/tests"]
plain_import = builtins.__import__


def guarded_import(name, globals=None, locals=None, fromlist=(), level=0):
    module = plain_import(name, globals, locals, fromlist, level)
    imported = [sys.modules.get(name, module), *(getattr(module, part, None) for part in fromlist or ())]
    cut = [found for found in imported if isinstance(found, type(sys)) and is_source(found.__spec__)]
    frame = sys._getframe(1) if cut else None
    # Walk up through the shipped library, to see whether our module is what asked.
    while frame and not is_source(frame.f_globals.get("__spec__")):
        if frame.f_globals.get("__name__", "").startswith("prontuario"):
            raise ImportError(f"{cut[0].__name__} is not in the library that ships")
        frame = frame.f_back
    return module


def is_source(spec):
    return (getattr(spec, "origin", None) or "").endswith(".py")


def main():
    guarded_import("sitecustomize")
    # Pytest needs the real ones of some modules that the build replaced.
    for name in ("asyncio", "importlib.resources", "importlib.resources.abc", "inspect"):
        del sys.modules[name]
    sys.path.insert(0, "/app/stock")
    sys.modules["importlib"].__path__.insert(0, "/app/stock/importlib")
    import pytest

    builtins.__import__ = guarded_import
    guarded_import("prontuario.web")
    options = ["-q", "-c", "/app/pytest.ini", "--rootdir=/checkout", "--import-mode=importlib", "--capture=sys"]
    options += ["-p", "no:cacheprovider", "-p", "no:faulthandler", "--disable-plugin-autoload", "--tb=short"]
    status = pytest.main([*options, *Path("/app/chosen.txt").read_text().split()])
    assert sys.modules["prontuario"].__file__ == "/app/prontuario/__init__.pyc"
    return int(status)


main()
