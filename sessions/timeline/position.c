#include "sessions/timeline/position.h"

#include <inttypes.h>
#include <string.h>

#include "base/nearest.h"

Position position_end_of(const Algorithm *algorithm, uint64_t generation) {
  uint32_t phase = (uint32_t)algorithm->phase_count - 1;
  while (phase > 0 && !phase_is_in(&algorithm->phases[phase], generation)) phase--;
  return position_after(generation, phase);
}

Position position_next(const Algorithm *algorithm, Position at) {
  const uint32_t phase = phase_first(algorithm, at.generation, at.phase + 1);
  if (phase < algorithm->phase_count) return position_after(at.generation, phase);
  return position_after(at.generation + 1, phase_first(algorithm, at.generation + 1, 0));
}

Position position_previous(const Algorithm *algorithm, Position at) {
  for (uint32_t phase = at.phase; phase-- > 0;)
    if (phase_is_in(&algorithm->phases[phase], at.generation))
      return position_after(at.generation, phase);
  return at.generation > 0 ? position_end_of(algorithm, at.generation - 1) : position_whole(at);
}

bool position_find_phase(const Algorithm *algorithm, uint64_t generation, const char *name,
                         uint32_t *phase, Status *status) {
  Nearest nearest = {.typed = name};
  for (*phase = 0; *phase < algorithm->phase_count; (*phase)++) {
    nearest_offer(&nearest, algorithm->phases[*phase].name);
    if (strcmp(algorithm->phases[*phase].name, name) != 0) continue;
    return phase_is_in(&algorithm->phases[*phase], generation) ||
           STATUS_MISUSE(status, "generation %" PRIu64 " has no phase '%s'", generation, name);
  }
  nearest_report(&nearest, "phase", status);
  return false;
}
