#include "algos/operators/entangle.h"

#include <string.h>

#include "algos/engine/method.h"
#include "algos/operators/repair.h"
#include "base/bits.h"

void entangle_begin(Run *run, Attempt *attempt) {
  memcpy(run->trial, attempt->bits, run->encoding.words * sizeof(uint64_t));
  attempt->copies = 0;
  RUN_TELL(run, EVENT_ATTEMPT, .who = attempt->who,
           .attempt = {
               .number = attempt->number, .columns = attempt->columns, .value = *attempt->value});
}

void entangle_copy(Run *run, Attempt *attempt, uint32_t source, uint32_t target) {
  const Encoding *encoding = &run->encoding;
  const uint32_t width = encoding->columns;
  const uint32_t length = encoding->length;
  uint64_t *trial = run->trial;
  attempt->copies++;
  if (attempt->columns) {
    for (uint32_t first = 0; first < length; first += width)
      bits_set(trial, first + target, bits_get(trial, first + source));
    RUN_TELL(run, EVENT_COPY, .who = attempt->who,
             .copy = {.target = target, .source = source, .columns = true});
    return;
  }
  const uint64_t old_code = bits_read(trial, target * width, width);
  const uint64_t code = bits_read(trial, source * width, width);
  bits_write(trial, target * width, width, code);
  RUN_TELL(run, EVENT_COPY, .who = attempt->who,
           .copy = {.target = target,
                    .source = source,
                    .old_x = encoding_code_value(encoding, target, old_code),
                    .new_x = encoding_code_value(encoding, target, code)});
}

bool entangle_judge(Run *run, Attempt *attempt) {
  repair(run, attempt->who, run->trial);
  const double before = *attempt->value;
  const double after = run_evaluate_bits(run, run->trial);
  const bool kept = run_better(run, after, before);
  if (kept) {
    memcpy(attempt->bits, run->trial, run->encoding.words * sizeof(uint64_t));
    *attempt->value = after;
    run_mark(run, MARK_ENTANGLED);
  }
  RUN_TELL(run, EVENT_ENTANGLE, .who = attempt->who,
           .entangle = {.number = attempt->number,
                        .columns = attempt->columns,
                        .copies = attempt->copies,
                        .before = before,
                        .after = after,
                        .kept = kept});
  return kept;
}
