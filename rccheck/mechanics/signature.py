"""Annotations that tell the rule engine which functions a rule may call, and the dimensions they take and give."""

from collections.abc import Callable
from typing import Annotated, Any, TypeVar

Length = Annotated[float, "mm"]
Area = Annotated[float, "mm^2"]
Volume = Annotated[float, "mm^3"]
Inertia = Annotated[float, "mm^4"]
Force = Annotated[float, "kN"]
Moment = Annotated[float, "kN*m"]
Stress = Annotated[float, "MPa"]
Ratio = Annotated[float, ""]

UNLIMITED = 1e30
"""Stands for infinity, which would not survive subtraction."""


class Curve(tuple[tuple[float, float], ...]):
    """The points of a table with one axis, as a rule hands them to a function."""


class OutOfRange(Exception):
    """The method does not hold for these values. The message becomes the reason that the rule is unchecked."""


FOR_RULES: dict[str, Callable[..., Any]] = {}
Function = TypeVar("Function", bound=Callable[..., Any])


def for_rules(function: Function) -> Function:
    """Lets rules call the function by its name. Its docstring's first line appears in the working."""
    FOR_RULES[function.__name__] = function
    return function
