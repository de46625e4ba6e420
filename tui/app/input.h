// Keys and the mouse, as the program sees them, and the decoding of a terminal's bytes into them.
#pragma once

#include "base/number.h"

// A key is a Unicode character, or one of these.
enum {
  K_TAB = '\t',
  K_ENTER = '\n',
  K_ESCAPE = 27,
  K_BACKSPACE = 127,
  K_UP = 0x110000,
  K_DOWN,
  K_LEFT,
  K_RIGHT,
  K_HOME,
  K_END,
  K_PAGE_UP,
  K_PAGE_DOWN,
  K_DELETE,
  K_BACK_TAB
};
#define K_CONTROL(letter) ((uint32_t)(letter) - 'a' + 1)

typedef enum { INPUT_NONE, INPUT_KEY, INPUT_PASTE, INPUT_PRESS, INPUT_DRAG, INPUT_WHEEL } InputKind;

typedef struct {
  InputKind kind;
  uint32_t key; // a pasted character too; for the wheel, K_UP or K_DOWN
  int32_t x, y;
} Input;

// "Space", "PgDn", "n".
NumberText key_name(uint32_t key);

// Decodes the first input and returns the bytes that it took, with INPUT_NONE for a sequence that
// means nothing here. Returns 0 if the bytes so far are only a beginning, unless `no_more` says
// that nothing follows. `pasting` carries bracketed paste from one call to the next.
size_t input_decode(const uint8_t *bytes, size_t count, bool no_more, bool *pasting, Input *input);
// The same, just after an Escape that was taken for a key: a sequence's rest still makes its input.
size_t input_decode_late(const uint8_t *bytes, size_t count, bool no_more, bool *pasting,
                         Input *input);
// Whether the bytes are surely the start of an input and not all of it. A lone Escape is not sure.
bool input_has_begun(const uint8_t *bytes, size_t count);
