"""Modules of the runtime's library that we replace, each by the least that lets Pyodide start.

As it starts, Pyodide imports an event loop, a package installer, a runner of source code and the means to call
JavaScript, and these import much more. The worker uses none of them: it imports one function and calls it.
"""

# Pyodide runs a few lines of its own, such as "import importlib; importlib", for the value of the last.
_CODE_RUNNER = b"""
def eval_code(source, globals=None):
    scope = {} if globals is None else globals
    cut = max(source.rstrip().rfind("\\n"), source.rfind("; ")) + 1
    exec(source[:cut], scope)
    return eval(source[cut:], scope)

def pyimport_impl(path):
    module, _dot, name = path.rpartition(".")
    return getattr(__import__(module, fromlist=[name]), name)
"""
# All that dataclasses and Pyodide ask of it. The signature would only become a docstring.
_INSPECT = b"""
def get_annotations(cls):
    return dict(vars(cls).get("__annotations__", {}))

def signature(cls):
    return ""

def iscoroutinefunction(function):
    return False
"""

STAND_INS = {
    "_pyodide/_base.py": _CODE_RUNNER,
    "_pyodide/docstring.py": b"def get_cmeth_docstring(function): return ''",
    "_pyodide/jsbind.py": b"default_signature = no_default = None",
    "asyncio/__init__.py": b"get_event_loop = iscoroutinefunction = None",
    "importlib/resources/__init__.py": b"",
    "importlib/resources/abc.py": b"__all__ = []",
    "inspect.py": _INSPECT,
    "pyodide/_package_loader.py": b"SITE_PACKAGES = DSO_DIR = object()\ndef init_loaded_packages(): pass",
    "pyodide/code.py": b"from _pyodide._base import eval_code",
    "pyodide/webloop.py": b"def _initialize_event_loop(): pass",
}
