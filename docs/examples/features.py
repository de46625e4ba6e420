"""Feature selection: each 0/1 variable says whether a nearest-neighbour classifier sees a column.

    qscope -a qea --command 'python3 features.py' --binary -d 12 --generations 40
"""

import math
import random
import sys

COLUMNS = 12
PRICE = 0.01  # of each column that is kept

# Made up: columns 2, 5 and 9 decide the class, and the rest are noise. Load your own data here.
draw = random.Random(1).random
ROWS = [[draw() - 0.5 for _ in range(COLUMNS)] for _ in range(200)]
CLASSES = [row[1] + row[4] + row[8] > 0 for row in ROWS]
TRAINING = range(100)
TESTING = range(100, 200)


def error_rate(kept: "list[int]") -> float:
    points = [[row[column] for column in kept] for row in ROWS]
    wrong = 0
    for tested in TESTING:
        distances = [math.dist(points[tested], points[known]) for known in TRAINING]
        wrong += CLASSES[distances.index(min(distances))] != CLASSES[tested]
    return wrong / len(TESTING)


for line in sys.stdin:
    chosen = [column for column, bit in enumerate(line.split()) if bit == "1"]
    print(error_rate(chosen) + PRICE * len(chosen), flush=True)
