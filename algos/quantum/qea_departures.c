// Where qea, tpqea and cqiea are not what their papers print, or the papers are silent.
#include "algos/quantum/qea.h"

#define HAN_KIM_DEPARTURES                                                                         \
  {.paper = "Equation 4 does not say which way a Q-bit turns once past a pole.",                   \
   .ours =                                                                                         \
       "It is reflected, so a turn is always toward B's bit. The Rastrigin results need that."},   \
      {.paper = "Table VII's text gives five angles for six functions.",                           \
       .ours =                                                                                     \
           "reproduce takes 0.06π for the sphere, Ackley and Griewank, and 0.04π for the rest."},  \
      {.paper = "Section IV-A prints seven entries of the rotation table, and cites their rows.",  \
       .ours = "There are eight. Only an x that is worse than B turns, where the two differ."},    \
      {.paper = "Step xii does not give the local migration condition.",                           \
       .ours = "Groups share their best in every generation that has no global migration."},       \
      {.paper = "Step vii allows several observations, but not how they share a gate.",            \
       .ours = "Each one that is worse than B turns the Q-bits, and the best may replace B."},     \
      {.paper = "Step ix keeps the best of B and the new solutions, with no rule for a tie.",      \
       .ours = "The new solution wins a tie."},                                                    \
  {                                                                                                \
    .paper = "The knapsack's random repair is cited, not described.",                              \
    .ours = "It drops random items until the load fits, adds random ones up to the first that "    \
            "does not, and is written back."                                                       \
  }

const Departure qea_departures[] = {HAN_KIM_DEPARTURES};

const Departure tpqea_departures[] = {
    HAN_KIM_DEPARTURES,
    {.paper = "Table V's settings do not fix the observations or the end of phase I.",
     .ours = "reproduce takes three observations and ends phase I on C_av, which fits the table."},
    {.paper = "Equation 15 is misprinted: its α² and β² do not sum to 1.",
     .ours = "β² is 1 - α², so the groups span δ to 1 - δ, as the text says."},
    {.paper = "Figure 11 observes phase II's first solutions before its loop, at the same t.",
     .ours = "That observation is a generation of its own, which ends with a migration.",
     .param = "phase2_start",
     .value = "at-once"},
    {.paper = "Phase I keeps no best solution b.",
     .ours = "Phase II forgets every B, but the run's result is the best of both phases."},
};

const Departure cqiea_departures[] = {
    {.paper = "Section 5.2 gives a variable of \"Shubert\" four whole bits.",
     .ours = "A variable has as few whole bits as its box needs: three there.",
     .param = "whole_bits",
     .value = "4"},
    {.paper = "Only the population, the mutation and the bits are given.",
     .ours = "The angle, the lookup table and migration are those of qea, and a NOT gate mutates "
             "each Q-bit."},
    {.paper = "Nothing is said of a magnitude outside the box.",
     .ours = "Random bits of it are cleared until it fits."},
};
