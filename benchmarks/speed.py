"""Times rccheck beside structural-lib-is456 0.25.0 in one run: beams, columns and a cold start.

    pip install structural-lib-is456==0.25.0
    python benchmarks/speed.py

Every member is different, and is timed from plain data to the finished result. Rounds alternate between the two
programs, each with fresh members. The first round warms both up, and the median of the rest is reported.
"""

import compileall
import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from structural_lib import api
from structural_lib.design.is456 import beam as peer_beams

import rccheck

MEMBERS, ROUNDS = 400, 7


def beam(rng):
    b, D, bar, count = (
        rng.choice([230, 250, 300, 350]),
        rng.randrange(400, 700),
        rng.choice([16, 20]),
        rng.choice([3, 4]),
    )
    spacing, fck, M, V = rng.randrange(100, 250), rng.choice([25, 30]), rng.uniform(40, 130), rng.uniform(40, 140)
    ours = {"id": "B", "type": "beam", "concrete": f"M{fck}", "steel": "Fe500", "exposure": "moderate"}
    ours |= {"width": f"{b} mm", "depth": f"{D} mm", "cover": "30 mm", "support": "simple"}
    ours |= {"span": f"{rng.uniform(3.5, 6):.3f} m", "end_anchorage": "200 mm"}
    ours |= {"bottom": f"{count}-{bar}", "top": "2-12", "stirrups": f"2L-8@{spacing}"}
    ours["actions"] = {"moment": f"{M:.3f} kN*m", "shear": f"{V:.3f} kN"}
    theirs = {
        "correlation_id": "B",
        "identity": {"member_id": "B", "story": "1", "case_id": "1"},
        "section": {"b_mm": b, "D_mm": D, "d_mm": D - 38 - bar / 2},
        "materials": {"fck_nmm2": fck, "fy_nmm2": 500, "fy_transverse_nmm2": 415},
        "actions": {"mu_knm": M, "vu_kn": V, "primary_tension_face": "BOTTOM"},
        "reinforcement": {
            "clear_cover_mm": 30,
            "tension": {"diameter_mm": bar, "bars_per_layer": [count]},
            "compression_or_hanger": {"diameter_mm": 12, "bars_per_layer": [2]},
            "stirrup_diameter_mm": 8,
            "stirrup_legs": 2,
            "stirrup_spacing_mm": spacing,
            "bar_type": "deformed",
            "has_standard_bend_at_start": True,
            "has_standard_bend_at_end": True,
            "source_reference": "schedule",
        },
        "selection": {
            "permitted_diameters_mm": [12, 16, 20, 25],
            "maximum_layers": 2,
            "maximum_bars_per_layer": 8,
            "nominal_max_aggregate_size_mm": 20,
            "effective_depth_tolerance_mm": 1,
            "objective": "min_area",
            "source_reference": "specification",
        },
        "support": {"start_width_mm": 400, "end_width_mm": 400, "source_reference": "plan"},
    }
    return ours, theirs


def column(rng):
    b, D, bar, fck = rng.randrange(300, 450), rng.randrange(450, 700), rng.choice([22, 25]), rng.choice([25, 30])
    P, Mx, My, length = rng.uniform(600, 1800), rng.uniform(30, 120), rng.uniform(20, 70), rng.randrange(2800, 3400)
    ours = {"id": "C", "type": "column", "concrete": f"M{fck}", "steel": "Fe500", "exposure": "moderate"}
    ours |= {"width": f"{b} mm", "depth": f"{D} mm", "cover": "40 mm", "bars": f"8-{bar}", "ties": "8@200"}
    ours |= {"unsupported_length": f"{length} mm", "end_condition": "fixed_fixed"}
    ours["actions"] = {"axial": f"{P:.3f} kN", "moment_x": f"{Mx:.3f} kN*m", "moment_y": f"{My:.3f} kN*m"}
    section = {"b_mm": b, "D_mm": D, "fck_nmm2": fck, "fy_nmm2": 500}
    design = {"Pu_kN": P, "Mux_kNm": Mx, "Muy_kNm": My, "l_mm": length, "Asc_mm2": 6.2832 * bar**2}
    return ours, (section | design, section | {"num_bars": 8, "bar_dia_mm": bar, "tie_dia_mm": 8})


def check(members):
    assert rccheck.check({"format": 1, "members": members}).verdict in ("pass", "fail", "incomplete")


def peer_beam(request):
    peer_beams.check_supplied(peer_beams.load_supplied_check(request))


def peer_column(request):
    api.design_column_is456(**request[0])
    api.detail_column_is456(**request[1])


def rate(run, items):
    start = time.process_time()
    for item in items:
        run(item)
    return len(items) / (time.process_time() - start)


def compare(name, make, peer):
    rng, rounds = random.Random(456), []
    for _ in range(ROUNDS + 1):
        ours, theirs = zip(*(make(rng) for _ in range(MEMBERS)), strict=True)
        job = [make(rng)[0] | {"id": f"M{number}"} for number in range(MEMBERS)]
        rounds.append((rate(check, [[member] for member in ours]), MEMBERS * rate(check, [job]), rate(peer, theirs)))
    singly, together, theirs = (statistics.median(rates) for rates in zip(*rounds[1:], strict=True))
    print(f"{name}: peer {theirs:,.0f} a second")
    for how, ours in (("a call for each member", singly), (f"{MEMBERS} members in a call", together)):
        print(f"  rccheck, {how}: {ours:,.0f} a second, {ours / theirs:.1f} times the peer")


def seconds(*arguments):
    start = time.perf_counter()
    assert subprocess.run([sys.executable, "-m", *arguments], capture_output=True).stdout
    return time.perf_counter() - start


def cold_start():
    # pip compiled the peer as it installed it, but does not compile an editable install.
    compileall.compile_dir(Path(rccheck.__file__).parent, quiet=1)
    rng = random.Random(456)
    members = [make(rng)[0] | {"id": f"M{n}"} for n, make in enumerate((beam, beam, column, column))]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "four.yaml")
        path.write_text(json.dumps({"format": 1, "members": members}), encoding="utf-8")
        rounds = [(seconds("rccheck", "check", str(path)), seconds("structural_lib", "--help")) for _ in range(ROUNDS)]
    ours, theirs = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"cold start: rccheck check {ours:.2f} s, peer --help {theirs:.2f} s, {ours / theirs:.2f} of the time")


if __name__ == "__main__":
    compare("beam", beam, peer_beam)
    compare("column", column, peer_column)
    cold_start()
