// Words for the events of the whole search: its bests, its migrations and its checks.
#include <math.h>

#include "algos/engine/method.h"
#include "base/infeasible.h"
#include "tui/words/wording.h"

static void tell_best(Text *out, const Run *run, const Event *event) {
  (void)run;
  const NumberPair value = words_pair(event->best.before, event->best.after);
  if (isnan(event->best.before))
    text_add(out, "The first best so far: %s.", value.after.text);
  else if (is_infeasible(event->best.before))
    text_add(out, "A new best so far: %s. The last was %s.", value.after.text, value.before.text);
  else
    text_add(out, "A new best so far: %s, beating %s.", value.after.text, value.before.text);
}

static void brief_best(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_change(out, event->best.before, event->best.after);
}

static void tell_guide(Text *out, const Run *run, const Event *event) {
  const ChangeEvent *guide = &event->guide;
  const NumberPair value = words_pair(guide->before, guide->after);
  if (!isnan(guide->after) && run_better(run, guide->before, guide->after)) {
    text_add(out, "The last guide was better, at %s, but this generation's best takes over: %s.",
             value.before.text, value.after.text);
    return;
  }
  if (event->who == NO_INDEX)
    text_add(out, "The best that guides everyone");
  else
    text_add(out, "The best that individual %u remembers", event->who + 1);
  const bool is_level = guide->before == guide->after;
  if (is_level && event->who != NO_INDEX)
    text_add(out, " gives way to a new one that is as good: %s.", value.after.text);
  else if (isnan(guide->before) || is_level)
    text_add(out, " %s %s.", is_infeasible(guide->after) ? "is" : "has the value",
             value.after.text);
  else if (is_infeasible(guide->before))
    text_add(out, " was %s, and becomes %s.", value.before.text, value.after.text);
  else
    text_add(out, " goes from %s to %s.", value.before.text, value.after.text);
}

static void brief_guide(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_number(out, event->who);
  wording_add_change(out, event->guide.before, event->guide.after);
}

static void tell_stuck(Text *out, const Run *run, const Event *event) {
  (void)run;
  if (event->stuck.after > 0)
    text_add(out, "The best has not improved since the last check, so the stuck counter climbs to");
  else
    text_add(out, "No earlier check saw a best as good as this, so the stuck counter is at");
  text_add(out, " %u of %u.", event->stuck.after, event->stuck.limit);
}

static void brief_stuck(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "counter at %u of %u", event->stuck.after, event->stuck.limit);
}

static void tell_not_gate(Text *out, const Run *run, const Event *event) {
  (void)run;
  const uint32_t checks = event->not_gate.checks;
  text_add(out, "The best has been stuck for %u generation%s, so the NOT gate fires.", checks,
           words_plural(checks));
}

static void brief_not_gate(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "fires after %u stuck", event->not_gate.checks);
}

static void tell_compare(Text *out, const Run *run, const Event *event) {
  (void)run;
  const CompareEvent *compare = &event->compare;
  const NumberPair value = words_pair(compare->guide_value, compare->value);
  const Counted differing = words_count(compare->differing, "Q-bit", "Q-bits");
  const bool has_guide = !isnan(compare->guide_value);
  text_add(out, "Individual %u observed %s", compare->individual + 1, value.after.text);
  if (has_guide)
    text_add(out, " against its best B of %s. ", value.before.text);
  else
    text_add(out, ", and has no best B yet. ");
  if (compare->by_table)
    text_add(out, "That is %s, and that column of the table turns %s.",
             compare->no_worse ? "no worse" : "worse",
             words_count(compare->turning, "Q-bit", "Q-bits").text);
  else if (!has_guide)
    text_add(out, "So nothing turns.");
  else if (compare->differing == 0)
    text_add(out, "They have the same bits, so nothing turns.");
  else if (compare->no_worse)
    text_add(out, "That is no worse, so nothing turns, though they differ at %s.", differing.text);
  else
    text_add(out, "That is worse, so where they differ it turns toward B: %s.", differing.text);
}

static void brief_compare(Text *out, const Run *run, const Event *event) {
  (void)run;
  const CompareEvent *compare = &event->compare;
  text_add(out, "#%u: %s is %s", compare->individual + 1, words_number(compare->value).text,
           compare->no_worse ? "no worse" : "worse");
}

static void tell_local_migration(Text *out, const Run *run, const Event *event) {
  (void)run;
  const MigrateEvent *migrate = &event->migrate;
  const char *take = migrate->changed == 1 ? "individual takes" : "individuals take";
  text_add(out, "Local migration in group %u: %u %s the best of individual %u, worth %s.",
           event->who + 1, migrate->changed, take, migrate->source + 1,
           words_number(migrate->value).text);
}

static void tell_global_migration(Text *out, const Run *run, const Event *event) {
  (void)run;
  const MigrateEvent *migrate = &event->migrate;
  text_add(out, "Global migration: everyone takes the best of individual %u, worth %s. ",
           migrate->source + 1, words_number(migrate->value).text);
  if (migrate->changed == 0)
    text_add(out, "All had it already, so nothing changes.");
  else
    text_add(out, "That changes the best of %u individual%s; no angle moves.", migrate->changed,
             words_plural(migrate->changed));
}

static void brief_migration(Text *out, const Run *run, const Event *event) {
  (void)run;
  const MigrateEvent *migrate = &event->migrate;
  text_add(out, "%s to %u individual%s", words_number(migrate->value).text, migrate->changed,
           words_plural(migrate->changed));
}

static const char *standing_of(const CheckEvent *check) {
  return check->past ? "past" : "short of";
}

static void tell_check(Text *out, const Run *run, const Event *event) {
  (void)run;
  const NumberPair pair = words_pair(event->check.value, event->check.threshold);
  text_add(out, "The criterion stands at %s, %s its threshold of %s.", pair.before.text,
           standing_of(&event->check), pair.after.text);
}

static void brief_check(Text *out, const Run *run, const Event *event) {
  (void)run;
  const NumberPair pair = words_pair(event->check.value, event->check.threshold);
  text_add(out, "%s, %s %s", pair.before.text, standing_of(&event->check), pair.after.text);
}

static void tell_stage(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "Phase I is over. Group %u found the best, ", event->who + 1);
  text_add(out, "so every Q-bit restarts from its initial P(1) of %.2f.", event->stage.probability);
}

static void brief_stage(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "restart at %.2f", event->stage.probability);
}

static void formula_stage(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "P ← %.2f", event->stage.probability);
}

static void tell_chain(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "Individual %u scores its best chain: chain %u, with %s.", event->who + 1,
           event->chain.winner + 1, words_number(event->chain.value).text);
}

static void brief_chain(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_number(out, event->who);
  text_add(out, "chain %u wins, %s", event->chain.winner + 1,
           words_number(event->chain.value).text);
}

const Wording population_wordings[EVENT_KINDS] = {
    [EVENT_BEST] = {.sentence = tell_best, .brief = brief_best},
    [EVENT_GUIDE] = {.sentence = tell_guide, .brief = brief_guide},
    [EVENT_STUCK] = {.sentence = tell_stuck, .brief = brief_stuck},
    [EVENT_NOT] = {.sentence = tell_not_gate, .brief = brief_not_gate},
    [EVENT_COMPARE] = {.sentence = tell_compare, .brief = brief_compare},
    [EVENT_LOCAL] = {.sentence = tell_local_migration, .brief = brief_migration},
    [EVENT_MIGRATE] = {.sentence = tell_global_migration, .brief = brief_migration},
    [EVENT_CHECK] = {.sentence = tell_check, .brief = brief_check},
    [EVENT_STAGE] = {.sentence = tell_stage, .brief = brief_stage, .formula = formula_stage},
    [EVENT_CHAIN] = {.sentence = tell_chain, .brief = brief_chain},
};
