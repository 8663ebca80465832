"""Wall time and peak memory of whole processes."""

import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Mapping, Sequence

ROOT = Path(__file__).resolve().parents[2]
LONG_RUN_SECONDS = 15


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def timed(command: Sequence[object], environment: Mapping[str, str] | None = None) -> Run:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            [str(word) for word in command], cwd=ROOT, stdout=output, stderr=errors, env=environment
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        output.seek(0)
        errors.seek(0)
        if status != 0:
            raise RuntimeError(f"{command} failed:\n{errors.read()[-3000:]}")
        return Run(seconds, usage.ru_maxrss / 1024, output.read())


def keelson(*arguments: object, repeats: int = 1) -> Run:
    """The median time and the largest memory of some runs. A long run is made only once."""
    runs = []
    while len(runs) < repeats and not (runs and runs[0].seconds > LONG_RUN_SECONDS):
        with tempfile.TemporaryDirectory() as folder:
            out = ["--out", folder] if arguments[0] == "optimize" else []
            runs.append(timed([ROOT / "keelson", *arguments, *out]))
    return Run(
        statistics.median(run.seconds for run in runs),
        max(run.megabytes for run in runs),
        runs[0].output,
    )
