// Uniform sampling: it learns nothing, so it is the mark that every other method has to beat.
#include "algos/engine/method.h"
#include "algos/operators/box.h"

static const ParamSpec params[] = {PARAM_POPULATION(1, 50, "Samples in each generation")};

// A problem uses either the points or the bits; the other is empty.
static const FieldSpec fields[] = {
    POINTS_FIELD(EXTENT_POPULATION),
    {.name = "solutions",
     .type = FIELD_BITS,
     .rows = EXTENT_POPULATION,
     .columns = EXTENT_BITS,
     .role = ROLE_SAMPLES},
    VALUES_FIELD(EXTENT_POPULATION),
};

static const Phase phases[] = {
    BOX_START_PHASES,
    {.name = "sample",
     .title = "Sample",
     .summary = "Every solution is drawn afresh.",
     .when = WHEN_LOOPING,
     .work = box_scatter,
     .code = {{"x ← uniform at random", EVENT_BIT(EVENT_PLACE)},
              {"repair, if there is a constraint", EVENT_BIT(EVENT_REPAIR)}}},
    {.name = "evaluate",
     .title = "Evaluate",
     .summary = "Each solution gets its value.",
     .when = WHEN_LOOPING,
     .work = run_evaluate_all,
     .code = {{"evaluate f(x)", EVENT_BIT(EVENT_EVALUATE)}}},
};

const Algorithm random_algorithm = {.name = "random",
                                    .title = "Random search",
                                    .family = FAMILY_CLASSICAL,
                                    .summary = "Uniform sampling: the baseline to beat",
                                    .citation = "The usual baseline",
                                    .takes_reals = true,
                                    .takes_bits = true,
                                    .generations = 1000,
                                    ALGORITHM_TABLES(params, fields, phases),
                                    .plan = box_plan};
