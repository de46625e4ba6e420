// The input is what a terminal would send after each ":", a line at a time.
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  App *app = fuzz_app();
  Status status;
  if (!app_do(app,
              "new -a eqts -p rastrigin -d 3 --shift 1 --set bits=6 --set population=4 --seed 1 "
              "--generations 20",
              &status))
    abort();
  bool pasting = false;
  for (size_t done = 0; done < size && is_small(app);) {
    Input input;
    done += input_decode(data + done, size - done, true, &pasting, &input);
    app_try(app, "prompt");
    const bool enter = input.kind == INPUT_KEY && input.key == K_ENTER;
    if (enter) require_clean_frame(app);
    app_input(app, &input);
    if (!enter || !is_small(app)) continue;
    if (!app_settle(app, app->patience)) break;
    require_clean_frame(app);
  }
  app_free(app);
  return 0;
}
