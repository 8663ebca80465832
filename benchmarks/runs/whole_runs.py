"""Times whole runs, with OpenTURNS beside them. Needs Debian's python3-openturns and time.

Usage: /usr/bin/python3 benchmarks/runs/whole_runs.py [REPEATS]
"""

import json
import math
import random
import sys

import peer
from timing import Run, keelson, on_one_core

CLOSED_FORM = "cases/box-girder-closed-form.json"
COLLAPSE = "cases/box-girder.json"
TANKER = "cases/tanker.json"
FRAME = "cases/frame-collapse.json"
PROBABILISTIC = ("--strategy", "probabilistic")
EVALUATIONS = 25_000
FORM_DESIGNS = 100
SAMPLES = 100_000_000
PEER_SAMPLES = 10_000_000
REPEATS = int(sys.argv[1]) if len(sys.argv) > 1 else 3


def row(work: str, *arguments: object) -> Run:
    run = keelson(*arguments, repeats=REPEATS)
    print(f"| {work} | {run.seconds:.2f} | {run.megabytes:.0f} |", flush=True)
    return run


def peer_seconds_per_girder() -> float:
    case = json.loads(keelson("check", CLOSED_FORM, "--json").output)
    variables = case["randomVariables"]
    nominal = [variable["nominal"] for variable in variables]
    for g, state in zip(peer.girder_margins(variables), case["limitStates"]):
        if not math.isclose(g(nominal)[0], state["nominalMargin"], rel_tol=1e-6):
            sys.exit(f"The two models differ in {state['name']}: {g(nominal)[0]}, {state}")
    draw = random.Random(1)
    designs = [
        {each["name"]: draw.uniform(each["min"], each["max"]) for each in case["designVariables"]}
        for _ in range(FORM_DESIGNS)
    ]
    return peer.form_seconds(variables, designs)


def main() -> None:
    form = peer_seconds_per_girder()
    frame = json.loads(keelson("check", FRAME, "--json").output)["randomVariables"]
    peer_seconds, peer_pf = peer.frame_monte_carlo(frame, PEER_SAMPLES)

    print("| Work | Seconds | Peak MB |\n|---|---|---|")
    closed = row("Closed-form girder, probabilistic", "optimize", CLOSED_FORM, *PROBABILISTIC)
    row(
        "The same, ten times the iterations",
        "optimize",
        CLOSED_FORM,
        *PROBABILISTIC,
        "--iterations",
        2500,
    )
    speed_ups = {}
    for work, arguments in {
        "Collapse girder, hybrid": (COLLAPSE,),
        "Collapse girder, probabilistic": (COLLAPSE, *PROBABILISTIC),
        "Tanker, hybrid": (TANKER,),
    }.items():
        two = row(work, "optimize", *arguments, "--threads", 2)
        one = row("The same on one thread", "optimize", *arguments, "--threads", 1)
        with on_one_core():
            alone = row("The same on one core", "optimize", *arguments)
        speed_ups[work] = (one.seconds / two.seconds, alone.seconds / two.seconds)
    sampling = row(
        f"Monte Carlo, {SAMPLES:,} samples",
        "reliability",
        FRAME,
        "--json",
        "--method",
        "monte-carlo",
        "--samples",
        SAMPLES,
    )
    row("drm on frame-collapse", "reliability", FRAME, "--method", "drm")

    rate, peer_rate = SAMPLES / sampling.seconds, PEER_SAMPLES / peer_seconds
    pf = json.loads(sampling.output)["system"]["pf"]
    print(f"\nOpenTURNS FORM: {1000 * form:.1f} ms a design, {EVALUATIONS * form:.0f} s for all.")
    print(f"Keelson is {EVALUATIONS * form / closed.seconds:.0f} times faster.")
    print(f"Monte Carlo: {rate / 1e6:.1f} million samples a second (pf {pf:.5f}).")
    print(f"OpenTURNS: {peer_rate / 1e6:.1f} million (pf {peer_pf:.5f}), {rate / peer_rate:.1f}x.")
    for work, (threads, cores) in speed_ups.items():
        print(f"{work}: two threads are {threads:.2f} times one, two cores {cores:.2f} times one.")


if __name__ == "__main__":
    main()
