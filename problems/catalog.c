#include "problems/catalog.h"

#include <math.h>
#include <string.h>

#include "base/nearest.h"
#include "base/portable.h"
#include "problems/functions.h"

static double at_one(uint32_t i, uint32_t n) { return (void)i, (void)n, 1; }
static double at_index(uint32_t i, uint32_t n) { return (void)n, i + 1; }
static double at_schwefel(uint32_t i, uint32_t n) { return (void)i, (void)n, 420.968746359982; }
static double at_goldstein_price(uint32_t i, uint32_t n) { return (void)n, i == 0 ? 0 : -1; }
static double at_trid(uint32_t i, uint32_t n) { return (i + 1.0) * (n - i); }
static double squared(uint32_t n) { return (double)n * n; }
static double whitley_cost(uint32_t n) { return 12.0 * n * n; }
static double weierstrass_cost(uint32_t n) { return 90.0 * n; }

#define REAL(name_, title_, dimensions, formula_, summary_)                                        \
  .info = {.name = (name_),                                                                        \
           .title = (title_),                                                                      \
           .formula = (formula_),                                                                  \
           .summary = (summary_),                                                                  \
           .domain = DOMAIN_REAL,                                                                  \
           .default_dimensions = (dimensions)}
#define BITS(name_, title_, dimensions, formula_, summary_)                                        \
  .maximize = true, .info = {.name = (name_),                                                      \
                             .title = (title_),                                                    \
                             .formula = (formula_),                                                \
                             .summary = (summary_),                                                \
                             .domain = DOMAIN_BITS,                                                \
                             .default_dimensions = (dimensions)}
#define BOX(half) .lower = -(half), .upper = (half)

const CatalogRow catalog[] = {
    {REAL("abs", "Absolute value", 30, "Σ|xi|", "One sharp valley; each variable stands alone"),
     BOX(100), .total = abs_total},
    {REAL("sphere", "Sphere", 30, "Σ xi²", "One smooth bowl: the easiest test"), BOX(100),
     .total = sphere_total},
    {REAL("jason", "Jason", 30, "Σ(xi-i)²", "A bowl whose optimum differs in every coordinate"),
     BOX(100), .total = jason_total, .optimum_at = at_index},
    {REAL("quadric", "Quadric", 30, "Σ(x1+…+xi)²", "A slanted bowl: variables must move together"),
     BOX(100), .total = quadric_total},
    {REAL("ackley", "Ackley", 30, "20 - 20exp(-0.2√(Σxi²/D)) + e - exp(Σcos(2πxi)/D)",
          "A rippled plain with one deep funnel"),
     BOX(32), .terms = cosine_terms, .total = ackley_total},
    {REAL("griewank", "Griewank", 30, "1 + Σxi²/4000 - Πcos(xi/√i)",
          "A wide bowl with fine ripples"),
     BOX(600), .terms = griewank_terms, .total = griewank_total},
    {REAL("rastrigin", "Rastrigin", 30, "Σ(xi² - 10cos(2πxi) + 10)",
          "An egg box: a local minimum at each whole number"),
     BOX(5.12), .terms = rastrigin_terms, .total = sum_total},
    {REAL("rosenbrock", "Rosenbrock", 30, "Σ 100(x[i+1]-xi²)² + (xi-1)²",
          "A narrow, curved, nearly flat valley"),
     BOX(30), .least_dimensions = 2, .total = rosenbrock_total, .optimum_at = at_one},
    {REAL("schwefel", "Schwefel", 30, "418.9828872724338·D - Σ xi·sin√|xi|",
          "Deceptive: the second-best valley is far away"),
     BOX(500), .terms = schwefel_terms, .total = sum_total, .optimum_at = at_schwefel,
     .tolerance = 1e-10, .confined = true},
    {REAL("schwefel-2.22", "Schwefel 2.22", 30, "Σ|xi| + Π|xi|",
          "One valley with very steep corners"),
     BOX(10), .total = schwefel_222_total},
    {REAL("goldstein-price", "Goldstein-Price", 2,
          "[1+(x+y+1)²(19-14x+3x²-14y+6xy+3y²)]·[30+(2x-3y)²(18-32x+12x²+48y-36xy+27y²)]",
          "Four minima; values span six orders"),
     BOX(2), .only_dimensions = 2, .total = goldstein_price_total, .optimum = 3,
     .optimum_at = at_goldstein_price},
    {REAL("inverted-rastrigin", "Inverted Rastrigin", 2, "10cos(2πx) + 10cos(2πy) - x² - y² - 10",
          "Many peaks, the highest at the centre"),
     BOX(5.12), .maximize = true, .only_dimensions = 2, .terms = rastrigin_terms,
     .total = inverted_rastrigin_total, .optimum = 10},
    {REAL("trid", "Trid", 20, "D(D+4)(D-1)/6 + Σ(xi-1)² - Σ xi·x[i-1]",
          "A bowl of coupled neighbours, off centre"),
     .least_dimensions = 2, .half_width = squared, .total = trid_total, .optimum_at = at_trid},
    {REAL("michalewicz", "Michalewicz", 20, "-Σ sin(xi)·sin^20(i·xi²/π)",
          "Flat, with narrow trenches"),
     .upper = PI, .terms = michalewicz_terms, .total = sum_total, .optimum = NAN,
     .tolerance = 1e-10, .optimum_at = michalewicz_optimum_at, .confined = true},
    {REAL("whitley", "Whitley", 20, "ΣΣ y²/4000 - cos y + 1, y = 100(xk-xj²)² + (1-xj)²",
          "Griewank of Rosenbrock: steep and rugged"),
     BOX(10.24), .total = whitley_total, .optimum_at = at_one, .cost = whitley_cost},
    {REAL("powell", "Powell", 24, "Σ (a+10b)² + 5(c-d)² + (b-2c)^4 + 10(a-d)^4 over blocks of four",
          "Very flat near its optimum"),
     .lower = -4, .upper = 5, .multiple_of = 4, .total = powell_total},
    {REAL("step-rastrigin", "Step Rastrigin", 20,
          "Rastrigin of y; y = x if |x| < ½, else round(2x)/2", "An egg box cut into terraces"),
     BOX(5.12), .terms = step_rastrigin_terms, .total = sum_total},
    {REAL("weierstrass", "Weierstrass", 20, "ΣΣ 0.5^k[cos(2π·3^k(xi+½)) - cos(π·3^k)], k = 0..20",
          "Rough at every scale"),
     BOX(0.5), .terms = weierstrass_terms, .total = sum_total, .cost = weierstrass_cost},
    {BITS("onemax", "OneMax", 64, "the number of ones", "Each bit stands alone: the easiest test"),
     .kind = KIND_BITS, .of_bits = onemax_of_bits},
    {BITS("trap", "Traps", 100, "Σ over blocks of 5 bits: 5 if all are ones, else 4 - ones",
          "Every small step leads away from the optimum"),
     .kind = KIND_BITS, .multiple_of = 5, .of_bits = trap_of_bits},
    {BITS("knapsack", "Knapsack", 100,
          "Σ profit of the packed items, their weight within the capacity",
          "Generated, or read from your file"),
     .kind = KIND_KNAPSACK},
    {REAL("formula", "Formula", 2, "any formula of x1, x2, …, within bounds that you give",
          "Your own objective"),
     .kind = KIND_FORMULA},
};

size_t problem_count(void) { return COUNT_OF(catalog); }
const ProblemInfo *problem_at(size_t index) { return &catalog[index].info; }

const ProblemInfo *problem_find(const char *name, Status *status) {
  Nearest nearest = {.typed = name};
  for (size_t i = 0; i < COUNT_OF(catalog); i++) {
    if (strcmp(catalog[i].info.name, name) == 0) return &catalog[i].info;
    nearest_offer(&nearest, catalog[i].info.name);
  }
  nearest_report(&nearest, "problem", status);
  return NULL;
}
