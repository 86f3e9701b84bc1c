#pragma once

#include <functional>
#include <span>
#include <vector>

#include "base/task.h"

namespace ssao {

/// A smaller relative gain is not worth a move, so an axis that does next to nothing stays where it began.
constexpr double kLeastGain = 1e-4;

struct SearchAxis {
    double start = 0.0;
    double min = 0.0;
    double max = 1.0;
    bool whole = false;
};

struct Minimum {
    std::vector<double> point;
    double cost = 0.0;
};

using CostFunction = std::function<Task<double>(const std::vector<double>& point)>;

/// Pattern search (Hooke and Jeeves, 1961), which needs no derivatives and copes with whole numbers. The
/// result never costs more than the start, and no point is tried twice. `stop` is asked before each try.
Task<Minimum> minimize(std::span<const SearchAxis> axes, const CostFunction& cost,
                       const std::function<bool()>& stop);

}  // namespace ssao
