#include "study/measure/minimize.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "base/text.h"

namespace ssao {
namespace {

// Each halving of the steps doubles the precision, for at least two more tries on every axis.
constexpr int kStepHalvings = 6;

class PatternSearch {
public:
    PatternSearch(std::span<const SearchAxis> axes, const CostFunction& cost,
                  const std::function<bool()>& stop)
        : axes_(axes), cost_(cost), stop_(stop) {}

    Task<Minimum> run() {
        Minimum best;
        for (const SearchAxis& axis : axes_) best.point.push_back(axis.start);
        best.cost = co_await cost_(best.point);
        tried_[best.point] = best.cost;

        for (int halvings = 0; halvings <= kStepHalvings;) {
            const double scale = std::ldexp(1.0, -halvings);
            Minimum found = co_await explore(best, scale);
            if (!improves(found, best)) ++halvings;
            // Repeating a move that paid follows a valley that runs across the axes.
            while (improves(found, best)) {
                std::vector<double> ahead = found.point;
                for (std::size_t i = 0; i < ahead.size(); ++i) move(ahead, i, found.point[i] - best.point[i]);
                best = found;
                const Minimum there = co_await try_point(ahead);
                found = co_await explore(there, scale);
            }
        }
        co_return best;
    }

private:
    static bool improves(const Minimum& candidate, const Minimum& best) {
        return candidate.cost < best.cost - kLeastGain * std::abs(best.cost);
    }

    /// Lands on four digits, so that the results read well.
    void move(std::vector<double>& point, std::size_t i, double distance) const {
        if (distance == 0.0) return;
        const double exact = point[i] + distance;
        const double rounded =
            axes_[i].whole ? std::round(exact) : parse_number(fmt::format("{:.4g}", exact)).value_or(exact);
        point[i] = std::clamp(rounded, axes_[i].min, axes_[i].max);
    }

    Task<Minimum> try_point(const std::vector<double>& point) {
        if (!tried_.contains(point)) {
            if (stop_()) co_return Minimum{point, std::numeric_limits<double>::infinity()};
            const double cost = co_await cost_(point);
            tried_[point] = cost;
        }
        co_return Minimum{point, tried_[point]};
    }

    /// Steps up or down each axis in turn, keeping what helps.
    Task<Minimum> explore(Minimum here, double scale) {
        for (std::size_t i = 0; i < axes_.size(); ++i) {
            const SearchAxis& axis = axes_[i];
            const double range = axis.max - axis.min;
            const double step = scale * std::clamp(std::abs(here.point[i]) / 3.0, range / 50.0, range / 4.0);
            for (const double direction : {1.0, -1.0}) {
                std::vector<double> point = here.point;
                move(point, i, direction * (axis.whole ? std::ceil(step) : step));
                const Minimum there = co_await try_point(point);
                if (improves(there, here)) {
                    here = there;
                    break;
                }
            }
        }
        co_return here;
    }

    std::span<const SearchAxis> axes_;
    const CostFunction& cost_;
    const std::function<bool()>& stop_;
    std::map<std::vector<double>, double> tried_;
};

}  // namespace

Task<Minimum> minimize(std::span<const SearchAxis> axes, const CostFunction& cost,
                       const std::function<bool()>& stop) {
    PatternSearch search(axes, cost, stop);
    co_return co_await search.run();
}

}  // namespace ssao
