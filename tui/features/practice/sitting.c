#include "tui/features/practice/sitting.h"

#include <string.h>
#include <sys/stat.h>

#include "tui/features/progress/progress.h"

static Verdict mark(const Question *question, const char *typed) {
  if (typed[0] == '\0') return (Verdict){.kind = VERDICT_WRONG};
  return question_mark(question, typed);
}

static void add_to_score(Score *score, const Verdict *verdict) {
  score->asked++;
  score->right += verdict->kind == VERDICT_RIGHT;
  if (verdict->kind == VERDICT_SLIP) score->slip = verdict->slip;
}

static void tally(Sitting *sitting, const Question *question, const Verdict *verdict) {
  add_to_score(&sitting->total, verdict);
  add_to_score(&sitting->scores[topic_index(question->topic)], verdict);
  Recent *recent = verdict->kind == VERDICT_RIGHT ? &sitting->solved : &sitting->missed;
  memmove(&recent->questions[1], &recent->questions[0], (RECENT_MOST - 1) * sizeof *question);
  recent->questions[0] = *question;
  recent->count = min_u32(recent->count + 1, RECENT_MOST);
}

static bool holds_something(const char *path) {
  struct stat about;
  return stat(path, &about) == 0 && S_ISREG(about.st_mode) && about.st_size > 0;
}

// Whether the file that was found at the path is this sitting's own.
static bool check_same_work(const Sitting *sitting, const Handin *found, Status *status) {
  const char *path = sitting->path.text;
  if (question_seed(found->student) != question_seed(sitting->handin.student))
    return STATUS_MISUSE(status, "%s is the hand-in of %s; save to another file", path,
                         found->student);
  if (strcmp(found->topic, sitting->handin.topic) == 0) return true;
  return STATUS_MISUSE(status, "%s holds answers on %s; ask for that, or save to another file",
                       path, found->topic[0] != '\0' ? found->topic : "a mix of topics");
}

// Joins our answers to the file's, which another program may have added to, and writes them all.
static bool write_handin(Sitting *sitting, Status *status) {
  const char *path = sitting->path.text;
  const Handin *ours = &sitting->handin;
  if (!holds_something(path)) return handin_write(ours, path, status);
  Handin joined = {0};
  if (!handin_read(path, &joined, status)) return false;
  bool done = check_same_work(sitting, &joined, status);
  joined.count = ours->count;
  for (size_t i = 0; done && i < ours->answer_count; i++) {
    const HandinAnswer *answer = &ours->answers[i];
    done =
        handin_add(&joined, answer->topic, answer->number, answer->wording, answer->typed, status);
  }
  done = done && handin_write(&joined, path, status);
  handin_release(&joined);
  return done;
}

void sitting_save(Sitting *sitting, App *app) {
  if (sitting->path.text[0] == '\0') return;
  Status status;
  sitting->is_unsaved = !write_handin(sitting, &status);
  if (!sitting->is_unsaved) return;
  status_prefix(&status, "Not saved");
  app_complain(app, &status);
}

// Takes over an earlier hand-in. What the options leave out is as the file has it.
static bool continue_handin(Sitting *sitting, Status *status) {
  Handin *ours = &sitting->handin;
  Handin found = {0};
  if (!handin_read(sitting->path.text, &found, status)) return false;
  if (ours->student[0] == '\0') text_copy(ours->student, sizeof ours->student, found.student);
  if (ours->topic[0] == '\0') text_copy(ours->topic, sizeof ours->topic, found.topic);
  const uint32_t count = ours->count > 0 ? ours->count : found.count;
  const uint32_t least = max_u32(found.count, (uint32_t)found.answer_count);
  bool suits = check_same_work(sitting, &found, status);
  if (suits && count > 0 && count < least)
    suits = STATUS_MISUSE(status, "%s already has %u questions, so --count cannot be %u",
                          sitting->path.text, least, count);
  if (!suits) {
    handin_release(&found);
    return false;
  }
  *ours = found;
  ours->count = count;
  return true;
}

static const Topic *topic_in_sequence(const Sitting *sitting, uint32_t number) {
  return sitting->topic != NULL ? sitting->topic : question_mixed_topic(sitting->seed, number);
}

// The marks of earlier answers are worked out again, as the file holds none.
static bool tally_earlier(Sitting *sitting, Status *status) {
  for (size_t i = 0; i < sitting->handin.answer_count; i++) {
    const HandinAnswer *answer = &sitting->handin.answers[i];
    Question question;
    if (!question_in_sequence(sitting->topic, sitting->seed, answer->number, &question, status))
      return false;
    if (strcmp(question.topic->name, answer->topic) != 0 ||
        handin_wording(question.text.text) != answer->wording)
      return STATUS_FAIL(status,
                         "question %u of %s is not the one that this version asks; save to "
                         "another file",
                         answer->number, sitting->path.text);
    const Verdict verdict = mark(&question, answer->typed);
    tally(sitting, &question, &verdict);
  }
  return true;
}

static bool take_options(Sitting *sitting, const PracticeOptions *options, Status *status) {
  Handin *handin = &sitting->handin;
  handin->count = options->count;
  if (options->topic != NULL) {
    const Topic *topic = topic_find(options->topic, status);
    if (topic == NULL) return false;
    text_copy(handin->topic, sizeof handin->topic, topic->name);
  }
  if (options->student != NULL && !handin_set_student(handin, options->student, status))
    return false;
  if (options->save == NULL) return true;
  sitting->path = text_of("%s", options->save);
  if (sitting->path.cut || options->save[0] == '\0')
    return STATUS_MISUSE(status, "the path to save to is empty or too long");
  if (holds_something(options->save)) return continue_handin(sitting, status);
  return sitting_is_homework(sitting) ||
         STATUS_MISUSE(status, "a new hand-in needs --student NAME, which decides its questions");
}

static bool prepare(Sitting *sitting, const App *app, Status *status) {
  if (sitting->handin.topic[0] != '\0') {
    sitting->topic = topic_find(sitting->handin.topic, status);
    if (sitting->topic == NULL) return false;
  }
  sitting->seed =
      sitting_is_homework(sitting) ? question_seed(sitting->handin.student) : random_fresh_seed();
  random_seed(&sitting->random, sitting->seed);
  if (!tally_earlier(sitting, status)) return false;
  // A file that cannot be written is better found out before the first answer.
  if (sitting->path.text[0] != '\0' && !write_handin(sitting, status)) return false;
  return sitting_is_over(sitting) || sitting_next(sitting, app, status);
}

bool sitting_begin(Sitting *sitting, App *app, const PracticeOptions *options, Status *status) {
  *sitting = (Sitting){0};
  if (take_options(sitting, options, status) && prepare(sitting, app, status)) return true;
  sitting_release(sitting);
  return false;
}

void sitting_release(Sitting *sitting) { handin_release(&sitting->handin); }

const Topic *sitting_pick_topic(const App *app, Random *random, const Topic *last) {
  const Topic *picked = topic_at(0);
  double total = 0;
  // Each topic in turn replaces the pick, with its share of the weight so far.
  for (size_t i = 0; i < topic_count(); i++) {
    if (topic_at(i) == last) continue;
    const double weight = progress_weight(progress_of_topic(app, topic_at(i)->name));
    total += weight;
    if (random_chance(random, weight / total)) picked = topic_at(i);
  }
  return picked;
}

bool sitting_next(Sitting *sitting, const App *app, Status *status) {
  uint32_t number = sitting->question.number + 1;
  while (handin_find(&sitting->handin, topic_in_sequence(sitting, number)->name, number) != NULL)
    number++;
  const Topic *topic = sitting->topic;
  if (topic == NULL && !sitting_is_homework(sitting))
    topic = sitting_pick_topic(app, &sitting->random, sitting->question.topic);
  Question question;
  if (!question_in_sequence(topic, sitting->seed, number, &question, status)) return false;
  sitting->question = question;
  sitting->is_answered = false;
  return true;
}

bool sitting_answer(Sitting *sitting, App *app, const char *typed, Status *status) {
  const Question *question = &sitting->question;
  if (!text_copy(sitting->typed, sizeof sitting->typed, typed))
    return STATUS_MISUSE(status, "that is too long for an answer");
  sitting->verdict = mark(question, typed);
  if (sitting->verdict.kind == VERDICT_UNREADABLE) {
    *status = sitting->verdict.why;
    return false;
  }
  if (sitting->path.text[0] != '\0' &&
      !handin_add(&sitting->handin, question->topic->name, question->number,
                  handin_wording(question->text.text), typed, status))
    return false;
  sitting->is_answered = true;
  tally(sitting, question, &sitting->verdict);
  progress_note_answer(app, question->topic->name, sitting->verdict.kind == VERDICT_RIGHT);
  sitting_save(sitting, app);
  return true;
}
