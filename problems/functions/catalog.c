#include "problems/functions/catalog.h"

#include <math.h>

#include "base/portable.h"
#include "problems/functions/kind.h"

// Coordinate i, from 0, of an optimal point in n dimensions.

static double at_one(uint32_t i, uint32_t n) {
  (void)i;
  (void)n;
  return 1;
}

static double at_index(uint32_t i, uint32_t n) {
  (void)n;
  return i + 1;
}

static double at_schwefel(uint32_t i, uint32_t n) {
  (void)i;
  (void)n;
  return 420.968746359982;
}

static double at_goldstein_price(uint32_t i, uint32_t n) {
  (void)n;
  return i == 0 ? 0 : -1;
}

static double at_trid(uint32_t i, uint32_t n) { return (i + 1.0) * (n - i); }

static double squared(uint32_t n) { return (double)n * n; }
static double whitley_cost(uint32_t n) { return 12.0 * n * n; }
static double weierstrass_cost(uint32_t n) { return 90.0 * n; }

#define REAL_FUNCTION                                                                              \
  .kind = &real_function_kind, .domain = DOMAIN_REAL, .family = "Functions of real numbers"

static const CatalogRow catalog[] = {
    {.info = {REAL_FUNCTION, .name = "abs", .title = "Absolute value", .formula = "Σ|xi|",
              .summary = "One sharp valley; each variable stands alone", .default_dimensions = 30},
     .lower = -100,
     .upper = 100,
     .total = abs_total},
    {.info = {REAL_FUNCTION, .name = "sphere", .title = "Sphere", .formula = "Σ xi²",
              .summary = "One smooth bowl: the easiest test", .default_dimensions = 30},
     .lower = -100,
     .upper = 100,
     .total = sphere_total},
    {.info = {REAL_FUNCTION, .name = "jason", .title = "Jason", .formula = "Σ(xi-i)²",
              .summary = "A bowl whose optimum differs in every coordinate",
              .default_dimensions = 30},
     .lower = -100,
     .upper = 100,
     .total = jason_total,
     .optimum_at = at_index},
    {.info = {REAL_FUNCTION, .name = "quadric", .title = "Quadric", .formula = "Σ(x1+…+xi)²",
              .summary = "A slanted bowl: variables must move together", .default_dimensions = 30},
     .lower = -100,
     .upper = 100,
     .total = quadric_total},
    {.info = {REAL_FUNCTION, .name = "ackley", .title = "Ackley",
              .formula = "20 - 20exp(-0.2√(Σxi²/D)) + e - exp(Σcos(2πxi)/D)",
              .summary = "A rippled plain with one deep funnel", .default_dimensions = 30},
     .lower = -32,
     .upper = 32,
     .terms = cosine_terms,
     .total = ackley_total},
    {.info = {REAL_FUNCTION, .name = "griewank", .title = "Griewank",
              .formula = "1 + Σxi²/4000 - Πcos(xi/√i)", .summary = "A wide bowl with fine ripples",
              .default_dimensions = 30},
     .lower = -600,
     .upper = 600,
     .terms = griewank_terms,
     .total = griewank_total},
    {.info = {REAL_FUNCTION, .name = "rastrigin", .title = "Rastrigin",
              .formula = "Σ(xi² - 10cos(2πxi) + 10)",
              .summary = "An egg box: a local minimum at each whole number",
              .default_dimensions = 30},
     .lower = -5.12,
     .upper = 5.12,
     .terms = rastrigin_terms,
     .total = sum_total},
    {.info = {REAL_FUNCTION, .name = "rosenbrock", .title = "Rosenbrock",
              .formula = "Σ 100(x[i+1]-xi²)² + (xi-1)²",
              .summary = "A narrow, curved, nearly flat valley", .default_dimensions = 30,
              .least_dimensions = 2},
     .lower = -30,
     .upper = 30,
     .total = rosenbrock_total,
     .optimum_at = at_one},
    {.info = {REAL_FUNCTION, .name = "schwefel", .title = "Schwefel",
              .formula = "418.9828872724338·D - Σ xi·sin√|xi|",
              .summary = "Deceptive: the second-best valley is far away", .default_dimensions = 30},
     .lower = -500,
     .upper = 500,
     .terms = schwefel_terms,
     .total = sum_total,
     .optimum_at = at_schwefel,
     .tolerance = 1e-10,
     .confined = true},
    {.info = {REAL_FUNCTION, .name = "schwefel-2.22", .title = "Schwefel 2.22",
              .formula = "Σ|xi| + Π|xi|", .summary = "One valley with very steep corners",
              .default_dimensions = 30},
     .lower = -10,
     .upper = 10,
     .total = schwefel_222_total},
    {.info = {REAL_FUNCTION, .name = "goldstein-price", .title = "Goldstein-Price",
              .formula =
                  "[1+(x+y+1)²(19-14x+3x²-14y+6xy+3y²)]·[30+(2x-3y)²(18-32x+12x²+48y-36xy+27y²)]",
              .summary = "Four minima; values span six orders", .default_dimensions = 2,
              .only_dimensions = 2},
     .lower = -2,
     .upper = 2,
     .total = goldstein_price_total,
     .optimum = 3,
     .optimum_at = at_goldstein_price},
    {.info = {REAL_FUNCTION, .name = "inverted-rastrigin", .title = "Inverted Rastrigin",
              .formula = "10cos(2πx) + 10cos(2πy) - x² - y² - 10",
              .summary = "Many peaks, the highest at the centre", .default_dimensions = 2,
              .maximize = true, .only_dimensions = 2},
     .lower = -5.12,
     .upper = 5.12,
     .terms = rastrigin_terms,
     .total = inverted_rastrigin_total,
     .optimum = 10},
    {.info = {REAL_FUNCTION, .name = "trid", .title = "Trid",
              .formula = "D(D+4)(D-1)/6 + Σ(xi-1)² - Σ xi·x[i-1]",
              .summary = "A bowl of coupled neighbours, off centre", .default_dimensions = 20,
              .least_dimensions = 2},
     .half_width = squared,
     .total = trid_total,
     .optimum_at = at_trid},
    {.info = {REAL_FUNCTION, .name = "michalewicz", .title = "Michalewicz",
              .formula = "-Σ sin(xi)·sin^20(i·xi²/π)", .summary = "Flat, with narrow trenches",
              .default_dimensions = 20},
     .upper = PI,
     .terms = michalewicz_terms,
     .total = sum_total,
     .optimum = NAN,
     .tolerance = 1e-10,
     .optimum_at = michalewicz_optimum_at,
     .confined = true},
    {.info = {REAL_FUNCTION, .name = "whitley", .title = "Whitley",
              .formula = "ΣΣ y²/4000 - cos y + 1, y = 100(xk-xj²)² + (1-xj)²",
              .summary = "Griewank of Rosenbrock: steep and rugged", .default_dimensions = 20},
     .lower = -10.24,
     .upper = 10.24,
     .total = whitley_total,
     .optimum_at = at_one,
     .cost = whitley_cost},
    {.info = {REAL_FUNCTION, .name = "powell", .title = "Powell",
              .formula = "Σ (a+10b)² + 5(c-d)² + (b-2c)^4 + 10(a-d)^4 over blocks of four",
              .summary = "Very flat near its optimum", .default_dimensions = 24, .multiple_of = 4},
     .lower = -4,
     .upper = 5,
     .total = powell_total},
    {.info = {REAL_FUNCTION, .name = "step-rastrigin", .title = "Step Rastrigin",
              .formula = "Rastrigin of y; y = x if |x| < ½, else round(2x)/2",
              .summary = "An egg box cut into terraces", .default_dimensions = 20},
     .lower = -5.12,
     .upper = 5.12,
     .terms = step_rastrigin_terms,
     .total = sum_total},
    {.info = {REAL_FUNCTION, .name = "weierstrass", .title = "Weierstrass",
              .formula = "ΣΣ 0.5^k[cos(2π·3^k(xi+½)) - cos(π·3^k)], k = 0..20",
              .summary = "Rough at every scale", .default_dimensions = 20},
     .lower = -0.5,
     .upper = 0.5,
     .terms = weierstrass_terms,
     .memoized = true,
     .total = sum_total,
     .cost = weierstrass_cost},
};

const ProblemInfo *catalog_at(size_t index) {
  return index < COUNT_OF(catalog) ? &catalog[index].info : NULL;
}
