#include "sessions/export/csv.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "base/infeasible.h"
#include "base/text.h"

void csv_write_text(FILE *out, const char *text) {
  Text cell;
  text_clean(cell.text, sizeof cell.text, text);
  const char *clean = cell.text;
  const char first = clean[strspn(clean, " ")];
  const bool risky = first != '\0' && strchr("=+-@", first) != NULL;
  const bool quoted = risky || strpbrk(clean, ",;\"") != NULL;
  if (quoted) fputs(risky ? "\"'" : "\"", out);
  for (const char *at = clean; *at != '\0'; at++) {
    if (*at == '"') fputc('"', out);
    fputc(*at, out);
  }
  if (quoted) fputc('"', out);
}

void csv_write_number(FILE *out, double value) {
  if (isfinite(feasible_or_nan(value))) fputs(number_exact(value).text, out);
}

void csv_write_curves(const Timeline *timeline, FILE *out) {
  fputs("generation,evaluations,best,mean,convergence,branch", out);
  for (CurveGauge gauge = 0; gauge < CURVE_GAUGES; gauge++)
    fprintf(out, ",%s", curve_gauge_key(gauge));
  fputc('\n', out);
  for (const Branch *branch = timeline->branches;
       branch < timeline->branches + timeline->branch_count; branch++) {
    for (size_t i = 0; i < branch->curve.count; i++) {
      const CurvePoint *point = &branch->curve.points[i];
      fprintf(out, "%" PRIu64 ",%" PRIu64 ",", point->generation, point->evaluations);
      csv_write_number(out, point->best);
      fputc(',', out);
      csv_write_number(out, point->mean);
      fprintf(out, ",%.6f,", point->convergence);
      csv_write_text(out, branch->name);
      for (CurveGauge gauge = 0; gauge < CURVE_GAUGES; gauge++) {
        fputc(',', out);
        if (point->has_gauges) csv_write_number(out, point->gauges[gauge]);
      }
      fputc('\n', out);
    }
  }
}
