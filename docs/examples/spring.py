"""Fits a damped spring to measurements: the variables are its damping and its frequency.

    qscope -a qpso --command 'python3 spring.py' --bounds 0:2,0:10
"""

import math
import sys


def position(damping: float, frequency: float, time: float) -> float:
    return math.exp(-damping * time) * math.cos(frequency * time)


# Made up, from a damping of 0.3 and a frequency of 4. Load your own data here, once.
MEASURED = [(step / 10, position(0.3, 4, step / 10)) for step in range(50)]

for line in sys.stdin:
    damping, frequency = map(float, line.split())
    error = sum((position(damping, frequency, time) - seen) ** 2 for time, seen in MEASURED)
    print(error, flush=True)  # unflushed, the answer would stay in Python's buffer
