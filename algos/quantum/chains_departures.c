// Where dcqiea, tcqiea and fcqiea are not what Zhang, Wang and Zhang print, or they are silent.
#include "algos/quantum/chains.h"

// clang-format off
#define SHARED_DEPARTURES \
  {.paper = "Table 1 takes no step at a tie.", \
   .ours = "A tie steps in a random direction, as in Theorem 1.", \
   .param = "tie", \
   .value = "stay"}, \
  {.paper = "Step 6 replaces a worse generation's best by the best so far.", \
   .ours = "The best so far is only a target.", \
   .param = "restore", \
   .value = "on"}, \
  {.paper = "Step 6 takes a generation's best that only equals the best so far.", \
   .ours = "It must be better.", \
   .param = "equal", \
   .value = "new"}
#define INNER_ANGLE_DEPARTURES \
  {.paper = "No step limits an angle.", \
   .ours = "All angles but the last are clamped to [0, π].", \
   .param = "clamp", \
   .value = "off"}, \
  {.paper = "The only start given is equation 5's, anywhere on the circle.", \
   .ours = "All angles but the last start in [0, π], as Theorem 1's proof needs.", \
   .param = "start", \
   .value = "circle"}, \
  {.paper = "Equations 12 and 14 put the chain of cos θ last.", \
   .ours = "It is first. The chains are the same, numbered and evaluated in another order."}
#define FEWER_CHAINS_DEPARTURE \
  {.paper = "The gates and Theorem 1 are given for four chains only.", \
   .ours = "Steps are added to the angles, and the last angle follows the rule for β."}
// clang-format on

const Departure two_chain_departures[] = {SHARED_DEPARTURES, FEWER_CHAINS_DEPARTURE};

const Departure three_chain_departures[] = {
    INNER_ANGLE_DEPARTURES,
    {.paper = "Equation 11 has φ between 0 and π.",
     .ours = "φ goes round the circle, so that every chain can cover the box.",
     .param = "phi",
     .value = "half"},
    SHARED_DEPARTURES,
    FEWER_CHAINS_DEPARTURE,
};

const Departure four_chain_departures[] = {
    INNER_ANGLE_DEPARTURES,
    SHARED_DEPARTURES,
    {.paper = "The matrix U is misprinted: even a step of 0 gives a vector that is no qubit.",
     .ours = "The steps are added to the angles, as on the right of equation 16."},
    {.paper = "The matrix V is misprinted: its second entry needs cot β to give a qubit.",
     .ours = "Each angle a becomes π/2 - a, as on the right of equation 26."},
    {.paper = "Equations 33 and 34 have the ratios K and L opposite ways up.",
     .ours = "ratio_beta and ratio_phi are equation 33's; their inverses give equation 34."},
};
