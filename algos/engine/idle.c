#include "algos/engine/idle.h"

#include "algos/engine/run.h"
#include "algos/engine/table.h"

uint32_t switched_off_by(const Algorithm *algorithm, const double *params, uint32_t param) {
  const ParamSpec *spec = &algorithm->params[param];
  if (table_ignores(algorithm, params, param)) return algorithm_param(algorithm, PARAM_ROLE_TABLE);
  if (spec->has_need && params[spec->needed_param] != spec->needed_value) return spec->needed_param;
  return NO_INDEX;
}
