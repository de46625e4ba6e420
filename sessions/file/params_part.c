// A method's parameters. One that was added after release 1 is left out at the value that behaves
// as that release did, so a run that does not use it is saved exactly as it was.
#include "algos/engine/released.h"
#include "sessions/file/parts.h"

void params_write(Json *json, const Algorithm *algorithm, const double *values) {
  const Released *released = released_method(algorithm);
  json_open_flat(json, "parameters", '{');
  for (size_t i = 0; i < algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i];
    const bool added = released->name != NULL && !released_has(released->params, spec->name);
    if (!added || values[i] != param_when_absent(spec))
      json_param(json, spec->name, spec, values[i]);
  }
  json_close(json, '}');
}

void params_read(Node object, const Algorithm *algorithm, double *values) {
  const Released *released = released_method(algorithm);
  for (size_t i = 0; i < algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i];
    if (!released_has(released->params, spec->name)) values[i] = param_when_absent(spec);
  }
  node_params(node_at(object, "parameters"), algorithm->params, algorithm->param_count, values);
}
