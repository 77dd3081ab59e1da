"""JSON reports read back."""

import json
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from rccheck.model.document import decode, read_bytes
from rccheck.model.problems import InputError, plain_errors
from rccheck.model.report import Report

LARGEST_REPORT = 250_000_000
_SAMPLE = 65_536
_VERDICT = re.compile(r'\s*\{.*?(?<!\\)"verdict"\s*:', re.DOTALL)
_REMEDY = "Save it again with `rccheck check --format json --output FILE`"


def is_report(source: object) -> bool:
    """Whether this is a saved report rather than a submission, which never has a verdict."""
    if isinstance(source, Mapping):
        return "verdict" in source
    if not isinstance(source, str | os.PathLike):
        return False
    try:
        with Path(source).open("rb") as file:
            return bool(_VERDICT.match(decode(file.read(_SAMPLE))))
    except (OSError, ValueError):
        return False


def load_report(source: str | os.PathLike[str] | Mapping[str, Any]) -> Report:
    """A saved JSON report, or its parsed content, as the Report it was. Raises InputError if it is not one."""
    name = "report" if isinstance(source, Mapping) else str(source)
    try:
        data = source if isinstance(source, Mapping) else json.loads(decode(read_bytes(Path(source), LARGEST_REPORT)))
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        place = f"{name}:{error.lineno}" if isinstance(error, json.JSONDecodeError) else name
        raise InputError.at(place, f"the report is not JSON, or is cut short. {_REMEDY}") from None
    if not isinstance(data, Mapping) or not {"format", "verdict", "members"} <= data.keys():
        raise InputError.at(name, f"this is not a report: it needs format, verdict and members. {_REMEDY}")
    if data["format"] != 1:
        raise InputError.at(name, f"the report has format {str(data['format'])[:20]}, not 1. Use a later rccheck")
    try:
        return Report.model_validate(data)
    except ValidationError as error:
        path, _ = next(plain_errors(error, Report))
        raise InputError.at(name, f"the report is damaged at {path}. {_REMEDY}") from None
