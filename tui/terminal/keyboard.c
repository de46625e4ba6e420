#include "tui/terminal/keyboard.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

#include "base/clock.h"

// A slow link may split a key's bytes anywhere. A lone Escape is told from the start of a sequence
// by a wait too short to feel; what has surely begun, or comes late, is given much longer.
static const double escape_wait = 0.08;
static const double urgent_escape_wait = 0.012;
static const double rest_wait = 0.5;
static const double late_wait = 1;

bool keyboard_read(Keyboard *keyboard) {
  const size_t room = sizeof keyboard->bytes - keyboard->count;
  const ssize_t got = read(STDIN_FILENO, keyboard->bytes + keyboard->count, room);
  if (got <= 0) return got < 0 && (errno == EINTR || errno == EAGAIN);
  keyboard->count += (size_t)got;
  keyboard->read_at = clock_now();
  keyboard->is_flushing = (size_t)got == room && keyboard->bytes[0] == K_ESCAPE;
  return true;
}

double keyboard_patience(const Keyboard *keyboard, bool urgent) {
  if (keyboard->count == 0 && !keyboard->pasting) return INFINITY;
  double wait = urgent ? urgent_escape_wait : escape_wait;
  if (keyboard->pasting || input_has_begun(keyboard->bytes, keyboard->count)) wait = rest_wait;
  return fmax(0, keyboard->read_at + wait - clock_now());
}

void keyboard_flush(Keyboard *keyboard) {
  keyboard->is_flushing = true;
  // A paste that never ends must not swallow the keyboard.
  if (keyboard->count == 0) keyboard->pasting = false;
}

bool keyboard_next(Keyboard *keyboard, Input *input) {
  uint8_t *bytes = keyboard->bytes;
  const size_t count = keyboard->count;
  if (count == 0) return false;
  const bool no_more = keyboard->is_flushing;
  const size_t taken = keyboard->read_at < keyboard->late_until
                           ? input_decode_late(bytes, count, no_more, &keyboard->pasting, input)
                           : input_decode(bytes, count, no_more, &keyboard->pasting, input);
  if (taken == 0) return false;
  const bool is_lone_escape = count == 1 && bytes[0] == K_ESCAPE;
  keyboard->late_until = is_lone_escape ? clock_now() + late_wait : 0;
  keyboard->count -= taken;
  memmove(bytes, bytes + taken, keyboard->count);
  return true;
}
