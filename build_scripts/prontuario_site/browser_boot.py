"""What Python runs first in the browser, under the name `sitecustomize`.

Regular expressions and the methods of dataclasses are compiled as their modules load, which is slow in a browser.
So the build compiles them beforehand, and here they are looked up by their source.
"""

import gc
import marshal
import os
import re
from importlib import import_module
from typing import Any

gc.set_threshold(50_000)  # starting makes fewer objects than this, and none of them is garbage

with open(os.path.join(os.path.dirname(__file__), "precompiled.marshal"), "rb") as _file:
    _PATTERNS, _METHODS = marshal.load(_file)
_compiler = vars(re)["_compiler"]
_compile_anew = _compiler.compile


def _compile(pattern: Any, flags: int = 0) -> Any:
    known = _PATTERNS.get((pattern, flags))
    return _compiler._sre.compile(pattern, *marshal.loads(known)) if known else _compile_anew(pattern, flags)


def _run(source: str, *scopes: Any) -> None:
    exec(marshal.loads(_METHODS[source]) if source in _METHODS else source, *scopes)


_compiler.compile = _compile
vars(import_module("dataclasses"))["exec"] = _run
