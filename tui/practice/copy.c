// An entanglement attempt: one row or column is copied, and the result is kept or not.
#include "algos/encoding/columns.h"
#include "tui/practice/codes.h"
#include "tui/practice/maker.h"

// Four bits hold just the whole numbers of the box, so nothing needs repair.
static const char SETUP[] = "-a eqts -p sphere -d 3 --bounds -7:7 --set bits=4 --set population=4 "
                            "--set copies=one --set rho=0.6";
enum { ROWS = 3 };

typedef struct {
  uint64_t rows[ROWS];
} Matrix;

static Matrix copied(const Encoding *encoding, Matrix matrix, CopyEvent copy) {
  if (!copy.columns) {
    matrix.rows[copy.target] = matrix.rows[copy.source];
    return matrix;
  }
  for (uint32_t row = 0; row < ROWS; row++) {
    const bool one = (matrix.rows[row] & codes_mask(encoding, copy.source)) != 0;
    matrix.rows[row] &= ~codes_mask(encoding, copy.target);
    if (one) matrix.rows[row] |= codes_mask(encoding, copy.target);
  }
  return matrix;
}

static double sphere_of(const Encoding *encoding, Matrix matrix) {
  double sum = 0;
  for (uint32_t row = 0; row < ROWS; row++) {
    const double magnitude = codes_magnitude(encoding, matrix.rows[row]);
    sum += magnitude * magnitude;
  }
  return sum;
}

// "0101 1010 0001, so x = (5, -2, 1)"
static Text decoded(const Encoding *encoding, Matrix matrix) {
  Text bits = {0};
  Text point = {0};
  for (uint32_t row = 0; row < ROWS; row++) {
    const uint64_t code = matrix.rows[row];
    text_add(&bits, "%s%s", row > 0 ? " " : "", maker_bits(code, encoding->columns).text);
    text_add(&point, "%s%g", row > 0 ? ", " : "", encoding_code_value(encoding, row, code));
  }
  return text_of("%s, so x = (%s)", bits.text, point.text);
}

static Text line_name(const Encoding *encoding, bool columns, uint32_t line) {
  if (!columns) return text_of("the row of x%u", line + 1);
  if (line == 0) return text_of("the sign column");
  return text_of("the column of weight %s", encoding_weight(encoding, 0, line).text);
}

static void write_text(Text *text, const Encoding *encoding, Matrix matrix, CopyEvent copy) {
  text_add(text, "Entanglement-QTS is minimising f = x1² + x2² + x3². Each row of this\n");
  text_add(text, "solution is a sign (1 is minus) and a magnitude.\n");
  codes_add_head(text, encoding);
  for (uint32_t row = 0; row < ROWS; row++)
    codes_add_row(text, encoding, text_of("x%u", row + 1).text, matrix.rows[row]);
  text_add(text, "An attempt copies %s over %s.\n",
           line_name(encoding, copy.columns, copy.source).text,
           line_name(encoding, copy.columns, copy.target).text);
  text_add(text, "What is the solution's f once the attempt has been kept or discarded?\n");
  text_add(text, "Give a whole number.");
}

static bool pose(Question *question, const Sighting *sighting, bool kept) {
  const Encoding *encoding = &sighting->run->encoding;
  const EntangleEvent *verdict = &sighting->event->entangle;
  // Only a first attempt starts from the solution as the phase found it.
  if (verdict->number != 1 || verdict->kept != kept || verdict->after == verdict->before)
    return false;
  const CopyEvent copy = sighting->event[-1].copy;
  Matrix matrix;
  for (uint32_t row = 0; row < ROWS; row++)
    matrix.rows[row] = codes_read(sighting->before, sighting->event->who, row);

  maker_answer(question, QUESTION_NUMBER, kept ? verdict->after : verdict->before, 0);
  if (kept)
    maker_slip(question, "discarded a copy that is better", verdict->before);
  else
    maker_slip(question, "kept a copy that is worse", verdict->after);
  const CopyEvent backward = {
      .source = copy.target, .target = copy.source, .columns = copy.columns};
  const double other_way = sphere_of(encoding, copied(encoding, matrix, backward));
  if (other_way < verdict->before) maker_slip(question, "copied the wrong way round", other_way);

  write_text(&question->text, encoding, matrix, copy);
  Text *working = &question->working;
  text_add(working, "Before:   %s and f = %g.\n", decoded(encoding, matrix).text, verdict->before);
  text_add(working, "The copy: %s and f = %g.\n",
           decoded(encoding, copied(encoding, matrix, copy)).text, verdict->after);
  text_add(working, "%g is %s than %g, so the attempt is %s: f is %g.", verdict->after,
           kept ? "better" : "worse", verdict->before, kept ? "kept" : "discarded",
           question->right);
  return true;
}

static bool pose_kept(Question *question, const Sighting *sighting) {
  return pose(question, sighting, true);
}

static bool pose_discarded(Question *question, const Sighting *sighting) {
  return pose(question, sighting, false);
}

static bool make(Question *question, Random *random) {
  const Search search = {.setup = SETUP,
                         .generation = 1,
                         .kinds = EVENT_BIT(EVENT_ENTANGLE),
                         .pose = random_chance(random, 0.6) ? pose_kept : pose_discarded};
  return maker_search(question, random, search);
}

const Topic copy_topic = {.name = "copy", .title = "Copy a row or a column", .make = make};
