// Computes a tree. A reduction's term is computed for a block of indices at a time, so that each
// node is visited once a block; the results are still gathered one by one, in order.
#include <math.h>

#include "base/expression/tree.h"

enum { BLOCK = 32, MOST_TERMS = 10000 };

typedef struct {
  const ExpressionInput *input;
  int64_t index[MOST_LEVELS];
} Frame;

typedef struct {
  uint32_t level;
  int64_t first;
  int64_t step;
  size_t count;
} Block;

static double value_of(const Term *term, Frame *frame);

static int64_t whole_of(const Linear *value, const Frame *frame) {
  return value->constant + value->count * frame->input->n + value->index[0] * frame->index[0] +
         value->index[1] * frame->index[1];
}

static double variable_at(const ExpressionInput *input, int64_t place) {
  return place >= 1 && place <= input->n ? input->x[place - 1] : NAN;
}

// Most operands are leaves, which are not worth a call.
static inline double operand(const Term *term, Frame *frame) {
  if (term->kind == TERM_NUMBER) return term->number;
  if (term->fixed != 0) return variable_at(frame->input, term->fixed);
  return value_of(term, frame);
}

static inline double operate(TermKind kind, double a, double b) {
  switch (kind) {
  case TERM_ADD: return a + b;
  case TERM_SUBTRACT: return a - b;
  case TERM_MULTIPLY: return a * b;
  case TERM_DIVIDE: return a / b;
  case TERM_POWER: return b == 2 ? a * a : math_power(a, b);
  case TERM_AND: return a != 0 && b != 0;
  case TERM_OR: return a != 0 || b != 0;
  case TERM_LESS: return a < b;
  case TERM_AT_MOST: return a <= b;
  case TERM_GREATER: return a > b;
  case TERM_AT_LEAST: return a >= b;
  case TERM_EQUAL: return a == b;
  default: return a != b;
  }
}

static void fill(const Term *term, Frame *frame, const Block *block, double out[BLOCK]) {
  const size_t count = block->count;
  if ((term->levels & 1U << block->level) == 0) {
    const double value = operand(term, frame);
    for (size_t i = 0; i < count; i++) out[i] = value;
  } else if (term->kind == TERM_VARIABLE) {
    frame->index[block->level] = block->first;
    const int64_t first = whole_of(&term->place, frame);
    const int64_t stride = term->place.index[block->level] * block->step;
    for (size_t i = 0; i < count; i++)
      out[i] = variable_at(frame->input, first + stride * (int64_t)i);
  } else if (term->kind == TERM_CALL && term->b == NULL) {
    fill(term->a, frame, block, out);
    for (size_t i = 0; i < count; i++) out[i] = term->function->of_one(out[i]);
  } else if (term->kind >= TERM_ADD) {
    double right[BLOCK];
    fill(term->a, frame, block, out);
    fill(term->b, frame, block, right);
    // The commonest operators have loops of their own, with no choice inside.
    if (term->kind == TERM_ADD)
      for (size_t i = 0; i < count; i++) out[i] += right[i];
    else if (term->kind == TERM_SUBTRACT)
      for (size_t i = 0; i < count; i++) out[i] -= right[i];
    else if (term->kind == TERM_MULTIPLY)
      for (size_t i = 0; i < count; i++) out[i] *= right[i];
    else
      for (size_t i = 0; i < count; i++) out[i] = operate(term->kind, out[i], right[i]);
  } else {
    for (size_t i = 0; i < count; i++) {
      frame->index[block->level] = block->first + block->step * (int64_t)i;
      out[i] = value_of(term, frame);
    }
  }
}

static double gather(Reduction how, double so_far, double value) {
  if (how == REDUCE_SUM || how == REDUCE_MEAN) return so_far + value;
  if (how == REDUCE_PRODUCT) return so_far * value;
  return how == REDUCE_MIN ? math_least(so_far, value) : math_greatest(so_far, value);
}

// Kept out of line, so that its block does not weigh on every call of value_of.
__attribute__((noinline)) static double reduce(const Term *term, Frame *frame) {
  static const double empty[] = {
      [REDUCE_PRODUCT] = 1, [REDUCE_MIN] = INFINITY, [REDUCE_MAX] = -INFINITY};
  const Reduction how = term->reduce.how;
  const int64_t from = whole_of(&term->reduce.from, frame);
  const int64_t to = whole_of(&term->reduce.to, frame);
  const int64_t step = term->reduce.step;
  const int64_t terms = to < from ? 0 : (to - from) / step + 1;
  if (terms > MOST_TERMS) return NAN;
  double result = empty[how];
  for (int64_t done = 0; done < terms; done += BLOCK) {
    const Block block = {.level = term->reduce.level,
                         .first = from + done * step,
                         .step = step,
                         .count = min_u64(BLOCK, (uint64_t)(terms - done))};
    double values[BLOCK];
    fill(term->a, frame, &block, values);
    for (size_t i = 0; i < block.count; i++) result = gather(how, result, values[i]);
  }
  if (how != REDUCE_MEAN) return result;
  return terms == 0 ? NAN : result / (double)terms;
}

static double value_of(const Term *term, Frame *frame) {
  if (term->kind >= TERM_ADD) {
    const double a = operand(term->a, frame);
    return operate(term->kind, a, operand(term->b, frame));
  }
  switch (term->kind) {
  case TERM_SCALAR: return frame->input->scalars[term->slot];
  case TERM_VARIABLE: return variable_at(frame->input, whole_of(&term->place, frame));
  case TERM_COUNT: return frame->input->n;
  case TERM_INDEX: return (double)frame->index[term->slot];
  case TERM_NEGATE: return -operand(term->a, frame);
  case TERM_CHOICE: return operand(operand(term->test, frame) != 0 ? term->a : term->b, frame);
  case TERM_REDUCE: return reduce(term, frame);
  case TERM_CALL: {
    const double a = operand(term->a, frame);
    if (term->b == NULL) return term->function->of_one(a);
    return term->function->of_two(a, operand(term->b, frame));
  }
  default: return term->number;
  }
}

double expression_value(const Expression *expression, const ExpressionInput *input) {
  Frame frame = {.input = input};
  return value_of(expression->root, &frame);
}

ExpressionSides expression_sides(const Expression *expression, const ExpressionInput *input) {
  Frame frame = {.input = input};
  const double left = value_of(expression->root->a, &frame);
  return (ExpressionSides){.left = left, .right = value_of(expression->root->b, &frame)};
}
