// Prints pagmo's evaluations a second for de, pso, ga and abc on 30-D Rastrigin, population 50.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/bee_colony.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/algorithms/sga.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problems/rastrigin.hpp>

static void measure(const pagmo::algorithm &algorithm) {
  double best = 0;
  for (unsigned seed = 1; seed <= 5; seed++) {
    pagmo::population population{pagmo::rastrigin{30}, 50, seed};
    const auto start = std::chrono::steady_clock::now();
    population = algorithm.evolve(population);
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    best =
        std::max(best, static_cast<double>(population.get_problem().get_fevals()) / spent.count());
  }
  std::printf("%.0f\n", best);
}

// Each makes 100,000 calls, as qscope's side does.
int main() {
  measure(pagmo::algorithm{pagmo::de{2000, 0.6, 0.8, 7, 0, 0}});
  measure(pagmo::algorithm{pagmo::pso{2000}});
  measure(pagmo::algorithm{pagmo::sga{2000}});
  measure(pagmo::algorithm{pagmo::bee_colony{1000, 100}});
}
