#!/usr/bin/python3 -B
"""Usage: release.py RELEASED NEW. The processor time of both on the same runs.

A shared machine's speed drifts, so the two take turns, and the median of the pairs' ratios counts.
"""

import resource
import statistics
import subprocess
import sys

REALS = "-p rastrigin -d 30 --shift 1"
RUNS = [*(f"-a {method} {REALS} --evaluations 300000" for method in "eqts qts de pso ga abc random".split()),
        *(f"-a {method} {REALS} --evaluations 150000" for method in "qea fcqiea qpso bqpso".split()),
        "-a random -p sphere -d 30 --shift 1 --evaluations 1000000",
        "-a qea -p knapsack -d 500 --evaluations 200000",
        "-a eqts -p knapsack -d 500 --evaluations 100000",
        "-a de --formula sum(xi^2-10*cos(2*pi*xi)) -d 30 --bounds -5:5 --evaluations 100000"]


def seconds(program: str, run: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([program, "run", *run.split(), "--seed", "1", "--target", "none"], check=True,
                   capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


for each in RUNS:
    times = [(seconds(sys.argv[1], each), seconds(sys.argv[2], each)) for _ in range(15)]
    ratio = statistics.median(new / released for released, new in times)
    print(f"{ratio:5.2f} of release 1's time: {each}")
