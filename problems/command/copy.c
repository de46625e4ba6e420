#include "problems/command/copy.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/clock.h"
#include "base/number.h"

// In seconds.
static const double listen_slice = 0.005;
static const double between_looks = 0.5;
static const double time_to_leave = 0.25;

static const char unflushed[] =
    "is waiting for the next point, but its answer has not come: end the "
    "line and flush it, as with print(value, flush=True)";

void copy_add_errors(const Copy *copy, Text *message) {
  const Text errors = child_errors(&copy->child);
  if (errors.text[0] != '\0') text_add(message, ". Its error text ends:\n%s", errors.text);
}

static void end_within(Copy *copy, double seconds) {
  child_end(&copy->child, seconds);
  copy->is_asked = false;
}

void copy_end(Copy *copy) { end_within(copy, copy->is_asked ? 0 : time_to_leave); }

static bool fail(Copy *copy, const char *what, Status *status) {
  end_within(copy, time_to_leave);
  Text message = text_of("the program %s", what);
  copy_add_errors(copy, &message);
  return STATUS_FAIL(status, "%s", message.text);
}

// A second line would be taken for the next point's value.
static bool has_said_no_more(Copy *copy, Status *status) {
  while (copy->child.heard_size > 0) {
    const Text line = child_take_line(&copy->child);
    if (line.text[0] == '\0') continue;
    const Text what = text_of(
        "wrote a second line for one point, '%.60s'; remarks go to standard error", line.text);
    return fail(copy, what.text, status);
  }
  return true;
}

// Whole numbers have no point or exponent, so that they can be read as integers.
static NumberText spell(double value) {
  const bool is_whole = value == floor(value) && fabs(value) < 1e15;
  return is_whole ? number_fixed(value, 0) : number_exact(value);
}

bool copy_ask(Copy *copy, const char *command, const double *x, uint32_t count, Status *status) {
  if (copy->child.started) {
    child_wait(&copy->child, 0);
    if (!has_said_no_more(copy, status)) return false;
  } else {
    copy->answers = 0;
    if (!child_start(&copy->child, command, status)) return false;
  }
  const size_t size = count * sizeof(NumberText);
  char *line = malloc(size);
  if (line == NULL) return STATUS_NO_MEMORY(status);
  char *end = line;
  for (uint32_t i = 0; i < count; i++) {
    end = stpcpy(end, spell(x[i]).text);
    *end++ = i + 1 < count ? ' ' : '\n';
  }
  child_send(&copy->child, line, (size_t)(end - line));
  copy->is_asked = true;
  copy->was_starved = false;
  copy->asked_at = clock_now();
  copy->looked_at = copy->asked_at;
  return true;
}

// strtod, since nan and inf are answers too: they say that the point has no value.
static bool take_answer(Copy *copy, double *value, Status *status) {
  const Text line = child_take_line(&copy->child);
  char *end = NULL;
  *value = strtod(line.text, &end);
  if (end == line.text || *end != '\0')
    return fail(copy, text_of("wrote '%.80s', which is not one number", line.text).text, status);
  if (!isfinite(*value)) *value = NAN;
  copy->is_asked = false;
  copy->answers++;
  return has_said_no_more(copy, status);
}

static bool report_gone(Copy *copy, Status *status) {
  end_within(copy, time_to_leave);
  Text what = child_ending(&copy->child);
  text_add(&what, " before it answered call %s", number_grouped(copy->answers + 1).text);
  if (copy->child.ending == 0) text_add(&what, "; it must answer every line until its input ends");
  return fail(copy, what.text, status);
}

bool copy_listen(Copy *copy, double *value, Status *status) {
  const ChildNews news = child_wait(&copy->child, listen_slice);
  if (news == CHILD_HAS_LINE) return take_answer(copy, value, status);
  if (news == CHILD_GONE) return report_gone(copy, status);
  if (clock_now() < copy->looked_at + between_looks) return true;
  // Twice running, since the answer may have come just before a look.
  const bool is_starved = child_is_starved(&copy->child);
  if (is_starved && copy->was_starved) return fail(copy, unflushed, status);
  copy->was_starved = is_starved;
  copy->looked_at = clock_now();
  return true;
}

bool copy_give_up(Copy *copy, double grace, const char *advice, Status *status) {
  const double waited = clock_now() - copy->asked_at;
  end_within(copy, grace);
  Text what = text_of("gave no answer in %.0f s, and was ended%s", waited, advice);
  if (copy->child.heard_size > 0)
    text_add(&what, ". It wrote only on leaving: does it end each line, and flush it?");
  return fail(copy, what.text, status);
}
