"""Files and mappings read into one joined list of entries."""

from collections.abc import Sequence

from rccheck.model.report import Remark
from rccheck.readers.defaults import Defaults
from rccheck.readers.entry import MOST_MEMBERS, Reading
from rccheck.readers.files import read_files
from rccheck.readers.join import join
from rccheck.readers.options import ReadOptions, Source

__all__ = ["ReadOptions", "Source", "read"]


def read(sources: Sequence[Source], options: ReadOptions) -> Reading:
    """One entry for each member, with defaults filled in. Problems are listed in the Reading, never raised."""
    reading = Reading()
    settings = Defaults(options.settings, "--set", "--set", {}, reading.errors) if options.settings else None
    origins = read_files(sources, options, reading)
    if options.labels:
        from rccheck.readers.labels import relabel

        relabel(options.labels, origins, reading)
    join(origins, settings, reading)
    first = reading.inputs[0].name if reading.inputs else "submission"
    if len(reading.entries) > MOST_MEMBERS:
        reading.errors.append(Remark(first, None, f"there are over {MOST_MEMBERS:,} members. Split the submission"))
        reading.entries = []
    elif not reading.entries and not reading.errors:
        why = "Every row was skipped" if reading.skipped else "Give a file that has some"
        reading.errors.append(Remark(first, None, f"no members were found to check. {why}"))
    if reading.errors:
        reading.errors = list(dict.fromkeys(reading.errors))
    if reading.warnings:
        reading.warnings = list(dict.fromkeys(reading.warnings))
    return reading
