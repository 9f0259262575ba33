"""Density and heat capacity of compressed liquids from the speed of sound.

The names in `__all__` are the Python API. Everything else is internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from sonotherm.errors import OutOfRangeError, SonothermError

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet
    from sonotherm.registry.store import load
    from sonotherm.workflow.notebook import fit, read

__version__ = "0.2.0"
__all__ = ["CoefficientSet", "OutOfRangeError", "SonothermError", "fit", "load", "read"]

# Imported on first use, so that `sonotherm --help` does not pay for NumPy.
_LAZY = {
    "CoefficientSet": "models.coefficient_set",
    "fit": "workflow.notebook",
    "load": "registry.store",
    "read": "workflow.notebook",
}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'sonotherm' has no attribute {name!r}")
    return getattr(import_module(f"sonotherm.{_LAZY[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
