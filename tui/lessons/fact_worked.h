// Facts that no panel holds. They are worked out so that a question's answer need not be stated.
#pragma once

#include "algos/encoding/encoding.h"
#include "tui/lessons/facts.h"

// The cities in the order that random keys give, as a word of digits. It takes what follows
// "order(".
bool fact_order(const char *keys_text, Fact *fact, Status *status);
// The share of a chain's coordinates in the middle half of the box. It takes what follows
// "central.", and the app may be NULL.
bool fact_central(const App *app, const char *number, Fact *fact, Status *status);
// The largest number that a row's bits can spell, whether or not it is in the box.
Fact fact_largest(const Encoding *encoding, uint32_t row);
