// The bare formulas of the benchmark functions. A function is a `total` over x and, where it has
// them, costly `terms` that each depend on one coordinate, so that a point that differs in one
// coordinate costs one term.
#pragma once

#include "base/common.h"

// Fills terms[first] to terms[first + count - 1].
typedef void FunctionTerms(const double *x, double *terms, uint32_t first, uint32_t count);
typedef double FunctionTotal(const double *x, const double *terms, uint32_t n);

FunctionTerms cosine_terms, griewank_terms, rastrigin_terms, schwefel_terms, michalewicz_terms,
    step_rastrigin_terms, weierstrass_terms;
FunctionTotal sum_total, abs_total, sphere_total, jason_total, quadric_total, ackley_total,
    griewank_total, rosenbrock_total, schwefel_222_total, goldstein_price_total,
    inverted_rastrigin_total, trid_total, whitley_total, powell_total;

// Where coordinate i of Michalewicz's function is lowest.
double michalewicz_optimum_at(uint32_t i, uint32_t n);
