#include "tui/features/home/home.h"

const Demo demos[] = {
    {"Entanglement-QTS on Rastrigin",
     "Watch Q-bits settle, with entanglement copying rows and the NOT gate shaking them loose, "
     "until the value is below 0.5. Space plays; 2 looks closer.",
     "-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --set population=10 --set mu=0.1 --seed 1 "
     "--set stuck=3 --target 0.5 --generations 300"},
    {"QEA packs a knapsack",
     "Fifteen individuals rotate their Q-bits toward good packings. 5 shows the items, and 6 the "
     "groups and their migrations.",
     "-a qea -p knapsack -d 40 --set angle=0.02pi --set migration=25 --seed 1 --generations 300"},
    {"A knapsack with three limits",
     "Every packing must stay within three capacities at once. 5 shows a load bar for each, and "
     "what repair drops to meet them.",
     "-a qea -p knapsack -d 30 --capacity half,half,half --set angle=0.02pi --seed 1 "
     "--generations 300"},
    {"Two-phase QEA escapes the traps",
     "Phase I tries several starting probabilities side by side; phase II restarts from the one "
     "that worked.",
     "-a tpqea -p trap -d 50 --set epsilon=0.01 --set observations=3 --set delta=0.05 --set "
     "phase1_stop=cav --set phase1_gamma=0.9 --set stop=cav --target none --seed 1"},
    {"Bloch QPSO on Rosenbrock",
     "Each variable is a point on the Bloch sphere. The arrows turn it, and > steps through one "
     "rotation at a time.",
     "-a bqpso -p rosenbrock -d 4 --bounds -3:3 --set population=20 --seed 1 --generations 300"},
    {"Four chains on Goldstein-Price",
     "Three angles give four candidate solutions at once. 4 shows the chains, and 5 the landscape.",
     "-a fcqiea -p goldstein-price --seed 1"},
    {"A quantum swarm on Ackley",
     "Particles with no velocity, drawn from a potential well. 2 shows the well, and 8 races it "
     "against another method.",
     "-a qpso -p ackley -d 2 --bounds -6:6 --shift 1 --set population=20 --seed 1 --generations "
     "100"},
    {"A swarm under constraints",
     "Rosenbrock's valley, with all but a bitten disc forbidden. 5 hatches what is infeasible; the "
     "best point lies on its edge.",
     "-a qpso --formula '(1-x)^2 + 100*(y-x^2)^2' --bounds -1.5:1.5 --constraint 'x^2 + y^2 <= 1' "
     "--constraint '(x+0.6)^2 + y^2 >= 0.3' --set population=20 --seed 1 --generations 100"},
    {"A salesman's tour from random keys",
     "Each city has a key, and sorting the keys gives a tour. 2 shows that, and 5 the best tour "
     "beside the optimal one.",
     "-a qea -p tsp -d 12 --set bits=6 --seed 1 --generations 300"},
    {"QTS cuts a graph",
     "Each node's Q-bit settles on a side, against its neighbours. 5 shows the graph, with the cut "
     "edges lit.",
     "-a qts -p maxcut -d 16 --set population=10 --seed 1 --target none --generations 300"},
    {"QEA minimises a QUBO",
     "Pairs of bits help or hurt when both are 1. 5 shows the terms that are on, and how far the "
     "value is from the exact optimum.",
     "-a qea -p qubo -d 16 --set angle=0.02pi --seed 1 --target none --generations 300"},
    // This is docs/examples/spring.py on one line: it needs no file, and the question that comes
    // before it runs shows all of its code.
    {"A Python program as the objective",
     "It fits a damped spring, and needs python3. You see the command and are asked before it "
     "runs. 5 colours the points by its answers.",
     "-a qpso --command 'python3 -I -c \"import sys; from math import exp, cos; "
     "spring = lambda d, f, t: exp(-d * t) * cos(f * t); "
     "error = lambda d, f: sum((spring(d, f, i / 10) - spring(0.3, 4, i / 10)) ** 2 "
     "for i in range(50)); "
     "[print(error(*map(float, line.split())), flush=True) for line in sys.stdin]\"' "
     "--bounds 0:2,0:10 --set population=20 --seed 1 --generations 60"},
    {NULL, NULL, NULL}};
