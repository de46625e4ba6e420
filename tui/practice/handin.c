#include "tui/practice/handin.h"

#include <inttypes.h>
#include <string.h>

#include "base/array.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/json/reader.h"
#include "base/json/writer.h"
#include "base/text.h"

#define FORMAT "qscope-practice"
enum { VERSION = 1 };

uint64_t handin_wording(const char *question_text) {
  uint64_t hash = 0;
  for (const char *at = question_text; *at != '\0'; at++) hash = hash_add(hash, (uint8_t)*at);
  return hash;
}

bool handin_set_student(Handin *handin, const char *name, Status *status) {
  Text clean;
  text_clean(clean.text, sizeof clean.text, name);
  Text spaced = {0};
  for (const char *at = text_trim(clean.text); *at != '\0'; at++)
    if (at[0] != ' ' || at[1] != ' ') text_add(&spaced, "%c", *at);
  if (spaced.text[0] == '\0') return STATUS_MISUSE(status, "the student's name is empty");
  if (strlen(spaced.text) >= sizeof handin->student)
    return STATUS_MISUSE(status, "the student's name is longer than %d bytes",
                         HANDIN_NAME_SIZE - 1);
  text_copy(handin->student, sizeof handin->student, spaced.text);
  return true;
}

const HandinAnswer *handin_find(const Handin *handin, const char *topic, uint32_t number) {
  for (size_t i = 0; i < handin->answer_count; i++) {
    const HandinAnswer *answer = &handin->answers[i];
    if (answer->number == number && strcmp(answer->topic, topic) == 0) return answer;
  }
  return NULL;
}

bool handin_add(Handin *handin, const char *topic, uint32_t number, uint64_t wording,
                const char *typed, Status *status) {
  HandinAnswer answer = {.number = number, .wording = wording};
  text_clean(answer.topic, sizeof answer.topic, topic);
  text_clean(answer.typed, sizeof answer.typed, typed);
  if (handin_find(handin, answer.topic, number) != NULL) return true;
  if (handin->answer_count == HANDIN_MOST_ANSWERS)
    return STATUS_FAIL(status, "a file to hand in holds at most %d answers", HANDIN_MOST_ANSWERS);
  if (!ARRAY_RESERVE(handin->answers, handin->room, handin->answer_count + 1))
    return STATUS_NO_MEMORY(status);
  handin->answers[handin->answer_count++] = answer;
  return true;
}

bool handin_write(const Handin *handin, const char *path, Status *status) {
  NewFile file;
  if (!file_begin(&file, path, status)) return false;
  Json json = {.out = file.stream};
  json_open(&json, NULL, '{');
  json_text(&json, "format", FORMAT);
  json_whole(&json, "version", VERSION);
  json_text(&json, "student", handin->student);
  json_text(&json, "topic", handin->topic);
  json_whole(&json, "count", handin->count);
  json_open(&json, "answers", '[');
  for (size_t i = 0; i < handin->answer_count; i++) {
    const HandinAnswer *answer = &handin->answers[i];
    json_open_flat(&json, NULL, '{');
    json_text(&json, "topic", answer->topic);
    json_whole(&json, "number", answer->number);
    json_hex(&json, "wording", answer->wording);
    json_text(&json, "answer", answer->typed);
    json_close(&json, '}');
  }
  json_close(&json, ']');
  json_close(&json, '}');
  return file_commit(&file, status);
}

static bool read_answer(Node node, Handin *handin) {
  const char *topic = node_text(node_at(node, "topic"), HANDIN_TOPIC_SIZE - 1);
  const uint32_t number = (uint32_t)node_whole(node_at(node, "number"), UINT32_MAX);
  const uint64_t wording = node_hex(node_at(node, "wording"));
  const char *typed = node_text(node_at(node, "answer"), HANDIN_TYPED_SIZE - 1);
  return !node_failed(node) && handin_add(handin, topic, number, wording, typed, node.status);
}

static bool read_root(Node root, Handin *handin) {
  const char *format = cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(root.json, "format"));
  if (format == NULL || strcmp(format, FORMAT) != 0)
    return STATUS_FAIL(root.status, "this is not a file from 'qscope practice --save'");
  const uint64_t version = node_whole(node_at(root, "version"), UINT32_MAX);
  if (node_failed(root)) return false;
  if (version != VERSION)
    return STATUS_FAIL(root.status, "it has version %" PRIu64 ", and this qscope reads version %d",
                       version, VERSION);
  const Node student = node_at(root, "student");
  Status cause = {.code = STATUS_OK};
  if (!handin_set_student(handin, node_text(student, TEXT_SIZE - 1), &cause))
    return node_blame(student, &cause);
  const char *topic = node_text(node_at(root, "topic"), HANDIN_TOPIC_SIZE - 1);
  text_clean(handin->topic, sizeof handin->topic, topic);
  handin->count = (uint32_t)node_whole(node_at(root, "count"), HANDIN_MOST_ANSWERS);
  const Node answers = node_at(root, "answers");
  node_length(answers, 0, HANDIN_MOST_ANSWERS);
  size_t index = 0;
  for (const cJSON *item = node_first(answers); item != NULL; item = item->next)
    if (!read_answer(node_item(answers, item, index++), handin)) return false;
  return !node_failed(root);
}

static bool read_text(const char *text, Handin *handin, Status *status) {
  // The parser's own words for what is not JSON speak of a session.
  const char first = text[strspn(text, " \t\n")];
  if (first != '{' && first != '\0')
    return STATUS_FAIL(status, "this is not a file from 'qscope practice --save'");
  cJSON *json = node_parse(text, status);
  if (json == NULL) return false;
  const bool done = read_root((Node){.json = json, .status = status}, handin);
  cJSON_Delete(json);
  return done;
}

bool handin_read(const char *path, Handin *handin, Status *status) {
  *handin = (Handin){0};
  char *text = file_read_text(path, status);
  if (text == NULL) return false;
  Status fault = {.code = STATUS_OK};
  const bool done = read_text(text, handin, &fault);
  free(text);
  if (done) return true;
  handin_release(handin);
  return STATUS_FAIL(status, "%s: %s", path, fault.message);
}

void handin_release(Handin *handin) {
  free(handin->answers);
  *handin = (Handin){0};
}
