#include "tui/words/of_arms.h"

// The caption has few lines, and the verdict must fit in them too.
enum { MOST_NAMED = 3, MOST_CHANGES = 2 };

// Edits are told by topic: a parameter, or INTERVENTIONS for all the rest.
enum { INTERVENTIONS = PARAM_MOST };

static uint32_t topic_of(const DatedEdit *cue) {
  return cue->edit.kind == EDIT_PARAM ? cue->edit.where : INTERVENTIONS;
}

// The first cue on the topic from `from` on; the count of cues if there is none.
static size_t find(const EditList *script, uint32_t topic, size_t from) {
  while (from < script->count && topic_of(&script->cues[from]) != topic) from++;
  return from;
}

static size_t count_on(const EditList *script, uint32_t topic) {
  size_t count = 0;
  for (size_t i = 0; i < script->count; i++) count += topic_of(&script->cues[i]) == topic;
  return count;
}

static bool same_cues(const EditList *a, const EditList *b, uint32_t topic) {
  size_t i = find(a, topic, 0);
  size_t k = find(b, topic, 0);
  while (i < a->count && k < b->count && dated_edit_equal(&a->cues[i], &b->cues[k])) {
    i = find(a, topic, i + 1);
    k = find(b, topic, k + 1);
  }
  return i == a->count && k == b->count;
}

static bool differ_on(Tested a, Tested b, uint32_t topic) {
  if (!same_cues(a.script, b.script, topic)) return true;
  return topic != INTERVENTIONS &&
         !settings_equal(setup_setting(a.setup, topic), setup_setting(b.setup, topic));
}

static const char *plural(size_t count) { return count == 1 ? "" : "s"; }

// Of many changes the latest are told, as they are the likeliest to be the new ones.
static void add_course(Text *out, Tested own, Tested other, uint32_t param) {
  const ParamSpec *spec = &own.setup->algorithm->params[param];
  const EditList *script = own.script;
  const Text first = setting_format(spec, setup_setting(own.setup, param));
  size_t left = count_on(script, param);
  if (left == 0 && !edit_list_sets(other.script, param)) {
    text_add(out, "%s = %s", spec->name, first.text);
    return;
  }
  text_add(out, "%s %s%s", spec->name, first.text, left == 0 ? " throughout" : "");
  if (left > MOST_CHANGES)
    text_add(out, ", %zu change%s", left - MOST_CHANGES, plural(left - MOST_CHANGES));
  const char *joint = ", then";
  for (size_t i = find(script, param, 0); i < script->count; i = find(script, param, i + 1)) {
    if (left-- > MOST_CHANGES) continue;
    const DatedEdit *cue = &script->cues[i];
    text_add(out, "%s %s from gen %s", joint, setting_format(spec, edit_setting(&cue->edit)).text,
             number_grouped(cue->generation).text);
    joint = " and";
  }
}

static void add_interventions(Text *out, const EditList *script) {
  const size_t count = count_on(script, INTERVENTIONS);
  if (count == 0) {
    text_add(out, "no intervention");
    return;
  }
  const DatedEdit *first = &script->cues[find(script, INTERVENTIONS, 0)];
  text_add(out, "%zu intervention%s %s gen %s", count, plural(count), count == 1 ? "at" : "from",
           number_grouped(first->generation).text);
}

void words_difference(Text *out, Tested own, Tested other) {
  const Algorithm *algorithm = own.setup->algorithm;
  uint32_t count = 0;
  for (uint32_t topic = 0; algorithm == other.setup->algorithm && topic <= INTERVENTIONS; topic++) {
    const bool exists = topic < algorithm->param_count || topic == INTERVENTIONS;
    if (!exists || !differ_on(own, other, topic)) continue;
    count++;
    if (count > MOST_NAMED) continue;
    if (count > 1) text_add(out, ", ");
    if (topic == INTERVENTIONS)
      add_interventions(out, own.script);
    else
      add_course(out, own, other, topic);
  }
  if (count > MOST_NAMED) text_add(out, " and %u more", count - MOST_NAMED);
  if (count == 0) text_add(out, "this set-up");
}

bool tested_differ_in_time(Tested a, Tested b) {
  for (uint32_t topic = 0; topic <= INTERVENTIONS; topic++) {
    const bool is_timed = count_on(a.script, topic) + count_on(b.script, topic) > 0;
    if (is_timed && differ_on(a, b, topic)) return true;
  }
  return false;
}

void words_shared_edits(Text *out, Tested a, Tested b) {
  size_t shared = 0;
  for (uint32_t topic = 0; topic <= INTERVENTIONS; topic++) {
    const size_t count = count_on(a.script, topic);
    if (count > 0 && !differ_on(a, b, topic)) shared += count;
  }
  if (shared > 0) text_add(out, ", both with %zu other edit%s", shared, plural(shared));
}
