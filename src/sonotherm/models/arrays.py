"""Type names shared by the numerical code."""

from collections.abc import Mapping
from typing import Any

from numpy.typing import NDArray

Array = NDArray[Any]
Columns = dict[str, Array]
Values = Mapping[str, Any]
