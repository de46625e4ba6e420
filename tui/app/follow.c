#include "tui/app/follow.h"

void follow_event(Controls *controls, const Run *run, const Event *event) {
  if (event->who != NO_INDEX && event_is(event->kind, EVENT_OF_SOLUTION))
    controls->who = event->who / (inspect_solutions(run) / inspect_individuals(run));
  else if (event->who != NO_INDEX && event_is(event->kind, EVENT_OF_INDIVIDUAL))
    controls->who = event->who;
  if (event_is(event->kind, EVENT_AT_ROW)) // its lowest bit
    controls->where = (event->where + 1) * run->encoding.columns - 1;
  else if (event_is(event->kind, EVENT_AT_PLACE) && event->where != NO_INDEX)
    controls->where = event->where;
}
