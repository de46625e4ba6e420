// Whole screens, held to the files in stored/. They notice any change; whether a picture is true is
// for tests/pictures to say. With RENEW_SCREENS set to the project's folder, it writes the files.
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.h"
#include "tests/screens/layers.h"
#include "tests/support/screens.h"
#include "tui/features/practice/practice.h"

// A run for each family of methods. Every screen is stored at the end of generation 5, and the Step
// screen also after each phase of generation 6, and two events into it.
static const struct {
  const char *name, *options;
} families[] = {
    {"tabu", "-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --set population=10 --set mu=0.1"},
    {"qea", "-a qea -p knapsack -d 40 --set angle=0.02pi --set migration=6 --set epsilon=0.01"},
    {"two-phase", "-a tpqea -p trap -d 20 --set observations=2 --set population=9 --target none"},
    {"chains", "-a fcqiea -p goldstein-price --set population=8"},
    {"swarm", "-a qpso -p ackley -d 2 --bounds -6:6 --shift 1 --set population=8"},
    {"bloch-swarm", "-a bqpso -p rosenbrock -d 4 --bounds -3:3 --set population=8"},
    {"classical-reals", "-a de -p rastrigin -d 3 --shift 1 --set population=8"},
    {"classical-bits", "-a ga -p knapsack -d 30 --set population=8 --target none"},
};

// Main, Step, Problem and Tune.
static const char main_screens[] = "1259";

// What lies outside a run's screens, each by the keys that lead there from the start screen.
static const struct {
  const char *title, *keys;
} pages[] = {
    {"start", ""},
    {"new run", "N"},
    {"help", "\n?"},
    {"palette", "\n\020rot"},
    {"problems", "N\033[B"},
    {"filtered log", "\n:goto 12\n7/best"},
    {"form", "N\033[Bk\033[B"},
    {"glossary", "\n?\t"},
    {"this method", "\n?\t\t"},
    {"prompt", "\n:se"},
    {"lesson", ":lesson rotation\n\033[6~"},
    {"presenting", "\nnnF"},
    {"ablation", "\n:set generations 5\nA"},
    {"sweep", "\n:set generations 5\n:sweep mu=0.05,0.1,0.3\n"},
    {"sweep of two", "\n:set generations 5\n:sweep mu=0.05,0.3 rho=0.1,0.3,0.5\n"},
};

typedef struct {
  char *text;
  size_t size;
  FILE *stream;
  int32_t width, height;
} Album;

static void album_open(Album *album, bool large) {
  *album = (Album){.width = large ? 160 : 80, .height = large ? 48 : 24};
  album->stream = open_memstream(&album->text, &album->size);
  ck_assert_ptr_nonnull(album->stream);
}

static void album_add(Album *album, App *app, const char *title) {
  app->width = album->width;
  app->height = album->height;
  screen_of(app);
  fprintf(album->stream, "==== %s\n", title);
  layers_write(&app->canvas, album->stream);
}

static void assert_same_lines(const char *drawn, FILE *stored, const char *path) {
  char *line = NULL;
  size_t room = 0;
  for (uint32_t number = 1; getline(&line, &room, stored) > 0; number++) {
    const size_t length = strlen(line);
    if (strncmp(drawn, line, length) != 0)
      ck_abort_msg(
          "%s:%u differs; run tools/update-screens and read the diff.\nstored %sdrawn  %.*s", path,
          number, line, (int)strcspn(drawn, "\n"), drawn);
    drawn += length;
  }
  free(line);
  ck_assert_msg(*drawn == '\0', "%s lacks screens; run tools/update-screens", path);
}

static void album_close(Album *album, const char *name) {
  fclose(album->stream);
  const char *renewing = getenv("RENEW_SCREENS");
  char path[4096] = "";
  text_append(path, sizeof path, "%s/tests/screens/stored/%s-%dx%d.txt",
              renewing != NULL ? renewing : ".", name, album->width, album->height);
  FILE *file = fopen(path, renewing != NULL ? "w" : "r");
  ck_assert_msg(file != NULL, "cannot open %s; run tools/update-screens", path);
  if (renewing != NULL)
    fputs(album->text, file);
  else
    assert_same_lines(album->text, file, path);
  fclose(file);
  free(album->text);
}

static void add_every_phase(Album *album, App *app) {
  const Algorithm *algorithm = app->timeline->setup.algorithm;
  act(app, "screen 2");
  for (const Phase *phase = algorithm->phases; phase < algorithm->phases + algorithm->phase_count;
       phase++) {
    if (!phase_is_in(phase, 6) || run_why_idle(app->timeline->moment.run, phase) != NULL) continue;
    char line[80] = "";
    text_append(line, sizeof line, "goto 6 %s", phase->name);
    act(app, "%s", line);
    album_add(album, app, line);
    if (app->timeline->moment.phase_events <= 2) continue;
    text_append(line, sizeof line, " 2");
    act(app, "%s", line);
    album_add(album, app, line);
  }
}

START_TEST(each_family_looks_as_stored) {
  const bool large = _i % 2 != 0;
  Album album;
  album_open(&album, large);
  App *app = app_from(NULL);
  act(app, "new %s --seed 1 --generations 12", families[_i / 2].options);
  act(app, "goto 5");
  for (uint32_t screen = 0; screen < SCREEN_COUNT; screen++) {
    const Scene scene = app_scene(app);
    const bool is_main = strchr(main_screens, (int)('1' + screen)) != NULL;
    if (!screen_applies(screen, &scene) || (large && !is_main)) continue;
    act(app, "screen %u", screen + 1);
    album_add(&album, app, screen_name(screen, false));
  }
  if (!large) add_every_phase(&album, app);
  app_free(app);
  album_close(&album, families[_i / 2].name);
}

// It is run from inside a scratch folder, whose name would differ from one test to the next.
static void add_chooser(Album *album) {
  char before[4096];
  ck_assert_ptr_nonnull(getcwd(before, sizeof before));
  ScratchPath folder = scratch_path("chooser-XXXXXX");
  ck_assert(mkdtemp(folder.text) != NULL && chdir(folder.text) == 0);
  ck_assert(mkdir("last term", S_IRWXU) == 0);
  App *app = app_from(STALLING_DEMO);
  act(app, "save start.json");
  act(app, "goto 5");
  act(app, "save lecture.json");
  type(app, "Ho");
  album_add(album, app, "chooser");
  app_free(app);
  ck_assert(remove("start.json") == 0 && remove("lecture.json") == 0 && remove("last term") == 0);
  ck_assert(chdir(before) == 0 && remove(folder.text) == 0);
}

START_TEST(the_other_pages_look_as_stored) {
  Album album;
  album_open(&album, _i != 0);
  // At the large size: the start screen, the form, the help and the palette.
  for (size_t i = 0; i < (_i != 0 ? 4 : COUNT_OF(pages)); i++) {
    App *app = app_from(NULL);
    type(app, pages[i].keys);
    album_add(&album, app, pages[i].title);
    app_free(app);
  }
  add_chooser(&album);
  album_close(&album, "pages");
}

START_TEST(practice_looks_as_stored) {
  Album album;
  album_open(&album, _i != 0);
  App *app = app_from(NULL);
  act(app, "practice");
  album_add(&album, app, "topics");
  const PracticeOptions options = {.topic = "measure", .student = "Ada", .count = 1};
  Status status;
  ASSERT_OK(practice_open(app, &options, &status), status);
  album_add(&album, app, "question");
  type(app, "\ty");
  album_add(&album, app, "working");
  type(app, "\n");
  album_add(&album, app, "summary");
  app_free(app);
  album_close(&album, "practice");
}

SUITE(EACH(practice_looks_as_stored, 2), EACH(each_family_looks_as_stored, 2 * COUNT_OF(families)),
      EACH(the_other_pages_look_as_stored, 2))
