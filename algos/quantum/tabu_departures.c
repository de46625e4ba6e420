// Where qts and eqts are not what Kuo and Chou print, or they are silent.
#include "algos/quantum/tabu_search.h"

#define SHARED_DEPARTURES                                                                          \
  {.paper = "Table 14 rotates a Q-bit by an angle.",                                               \
   .ours = "μ is added to P(1), as in the example of Tables 15 to 17.",                            \
   .param = "move",                                                                                \
   .value = "rotate"},                                                                             \
      {.paper =                                                                                    \
           "Table 14's signs lead away from the best, but its text and Table 17 lead toward it.",  \
       .ours = "The move is toward the best, and an added step stops at 0 and 1.",                 \
       .param = "toward",                                                                          \
       .value = "worst"},                                                                          \
      {.paper =                                                                                    \
           "Algorithm 3 counts a value on the wall as inside at line 3, and outside at line 11.",  \
       .ours = "It is inside, as in Table 6."},                                                    \
      {.paper = "Table 18 gives a variable 32 bits, but not how many of them are whole.",          \
       .ours = "It has as few whole bits as its box needs, as in Table 2."},                       \
  {                                                                                                \
    .paper = "Table 2 encodes the variable itself, and Algorithm 3 repairs it into any box.",      \
    .ours =                                                                                        \
        "A variable is its offset from the box's centre; in a symmetric box that is the same.",    \
    .param = "origin", .value = "zero"                                                             \
  }

const Departure qts_departures[] = {
    SHARED_DEPARTURES,
    {.paper = "Plain QTS and its settings are cited, not described.",
     .ours = "It is Algorithm 1 without lines 7 to 13, and μ = 0.01 is a guess."},
};

const Departure eqts_departures[] = {
    {.paper = "Algorithm 1, line 14, follows the best among this generation's solutions.",
     .ours = "It follows the best so far, which fits Table 20.",
     .param = "follow",
     .value = "latest"},
    {.paper = "Algorithm 4 copies one random line in an attempt.",
     .ours = "Each line is overwritten with chance ρ, in place, as the text beside it suggests.",
     .param = "copies",
     .value = "one"},
    SHARED_DEPARTURES,
    {.paper = "Table 9 gives the NOT gate's chances for a number of six bits only.",
     .ours = "Bit k has k·not_ramp at any length, so from bit 20 on a flip is certain. Bits with "
             "no weight all have not_ramp."},
    {.paper = "The stuck count's restart after a NOT gate is not given.",
     .ours = "It starts again from 0, and is taken before entanglement and the local searches."},
    {.paper =
         "Entanglement goes on until it fails for \"several iterations\"; who takes part is open.",
     .ours = "A solution takes part with chance ρ, a coin picks rows or columns, and patience "
             "failures in a row end it."},
    {.paper = "Algorithm 4 evaluates once, after a loop that only evaluations can end.",
     .ours = "Each attempt is evaluated, as section VI-A says."},
    {.paper = "\"Only the best solution\" takes the local searches.",
     .ours = "That is the generation's best after entanglement, not the best so far."},
    {.paper = "Algorithms 4 to 6 do not say what becomes of a failed or invalid change.",
     .ours = "A failed one is undone. An invalid copy is repaired, and an invalid flip or step is "
             "skipped at no cost."},
};
