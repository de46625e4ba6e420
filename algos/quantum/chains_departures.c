// Where dcqiea, tcqiea and fcqiea are not what Zhang, Wang and Zhang print.
#include "algos/quantum/chains.h"

#define TIE_DEPARTURE                                                                              \
  {                                                                                                \
    .paper = "Table 1 takes no step at a tie.",                                                    \
    .ours = "A tie steps in a random direction, as in Theorem 1.", .param = "tie", .value = "stay" \
  }
#define RESTORE_DEPARTURE                                                                          \
  {                                                                                                \
    .paper = "Step 6 replaces a worse generation's best by the best so far.",                      \
    .ours = "The best so far is only a target.", .param = "restore", .value = "on"                 \
  }
#define MATRIX_DEPARTURE                                                                           \
  {                                                                                                \
    .paper = "The matrix U is misprinted: a step of 0 would move the qubit.",                      \
    .ours = "The steps are added to the angles."                                                   \
  }

const Departure two_chain_departures[] = {TIE_DEPARTURE, RESTORE_DEPARTURE, MATRIX_DEPARTURE};

const Departure more_chain_departures[] = {
    {.paper = "No step limits an angle.",
     .ours = "All angles but the last are clamped to [0, π].",
     .param = "clamp",
     .value = "off"},
    TIE_DEPARTURE,
    RESTORE_DEPARTURE,
    MATRIX_DEPARTURE,
};
