"""Wall time and peak memory of whole processes."""

import os
import statistics
import subprocess
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator, Mapping, Sequence

ROOT = Path(__file__).resolve().parents[2]
LONG_RUN_SECONDS = 15


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float
    output: str


def timed(command: Sequence[object], environment: Mapping[str, str] | None = None) -> Run:
    # Through GNU time, because a direct child's peak memory would include this process's.
    words = ["/usr/bin/time", "--format", "%e %M", *(str(word) for word in command)]
    done = subprocess.run(words, cwd=ROOT, env=environment, capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(f"{command} failed:\n{done.stderr[-3000:]}")
    seconds, kilobytes = done.stderr.split()[-2:]
    return Run(float(seconds), int(kilobytes) / 1024, done.stdout)


@contextmanager
def on_one_core() -> Iterator[None]:
    """Confines the runs, so that Java's compiler cannot work on an otherwise idle core."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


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
