"""Measures Spark's cost and gain on a loopback cluster. Run `mvn verify` first: it lays out Spark.

Usage: python3 benchmarks/runs/cluster.py [CALLS]
"""

import json
import os
import sys
import tempfile
from pathlib import Path

from timing import ROOT, Run, keelson, timed

TARGET = ROOT / "spark" / "target"
CALLS = int(sys.argv[1]) if len(sys.argv) > 1 else 1600
WAITING_SOLVER = {
    "variables": [{"name": "x", "distribution": "normal", "mean": 0, "std": 1}],
    "solver": {"command": ["sh", "wait.sh", "{{x}}"], "outputs": ["y"]},
    "limitStates": [{"name": "g", "expression": "y + 1"}],
}
# So cheap that a generation costs only what Spark adds, and continuous, so that none is empty.
CHEAP_SEARCH = {
    "variables": [{"name": name, "design": {"min": 0, "max": 1}} for name in "abc"],
    "objectives": [{"minimize": "a"}, {"minimize": "1 - sqrt(a) + (b - 0.3)^2 + (c - 0.6)^2"}],
}


def submit(executors: int, slots_each: int, *arguments: object) -> Run:
    home = TARGET / "spark-home"
    environment = os.environ | {
        "SPARK_HOME": str(home),
        "SPARK_SCALA_VERSION": "2.13",
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_LOCAL_HOSTNAME": "127.0.0.1",
    }
    java = ["java", "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED", "-cp", f"{home}/jars/*"]
    master = ["--master", f"local-cluster[{executors},{slots_each},1024]"]
    jars = ["--jars", f"{TARGET}/lib/*.jar", TARGET / "keelson-spark.jar"]
    spark = ["org.apache.spark.deploy.SparkSubmit", *master, "--conf", "spark.ui.enabled=false"]
    return timed([*java, *spark, *jars, *arguments], environment)


def overhead(folder: Path) -> None:
    case = folder / "cheap.json"
    case.write_text(json.dumps(CHEAP_SEARCH))
    added = {}
    for iterations in (50, 550):
        search = ("optimize", case, "--iterations", iterations)
        on_spark = submit(2, 1, *search, "--out", folder / f"out{iterations}")
        added[iterations] = on_spark.seconds - keelson(*search).seconds
    batch = (added[550] - added[50]) / 500
    print(f"Spark adds {1000 * batch:.0f} ms a generation and {added[50] - 50 * batch:.0f} s once.")


def gain(folder: Path) -> None:
    (folder / "wait.sh").write_text('sleep 0.1; echo "{\\"y\\": $1}"\n')
    case = folder / "waiting.json"
    case.write_text(json.dumps(WAITING_SOLVER))
    sampling = (
        "reliability",
        case,
        "--allow-solver",
        "--method",
        "monte-carlo",
        "--samples",
        CALLS,
    )
    one = submit(1, 1, *sampling, "--journal", folder / "one").seconds
    four = submit(2, 2, *sampling, "--journal", folder / "four").seconds
    threads = keelson(*sampling, "--journal", folder / "threads", "--threads", 4).seconds
    print(
        f"{CALLS} calls of 100 ms: one slot {one:.0f} s, four {four:.0f} s, ratio {one / four:.2f}."
    )
    print(f"Four threads without Spark: {threads:.0f} s.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        overhead(Path(scratch))
        gain(Path(scratch))
