#include "study/measure/minimize.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cmath>
#include <set>

namespace ssao {
namespace {

using SearchPoint = std::vector<double>;

bool never_stop() { return false; }

TEST(Minimize, FollowsAValleyAcrossTheAxes) {
    const std::vector<SearchAxis> axes = {{0.5, 0.0, 8.0}, {0.5, 0.0, 8.0}};
    const auto valley = [](const SearchPoint& p) -> Task<double> {
        co_return 20.0 * std::pow(p[0] - p[1], 2) + std::pow(p[0] + p[1] - 6.0, 2);
    };
    const Minimum found = minimize(axes, valley, never_stop).finish();
    EXPECT_NEAR(found.point[0], 3.0, 0.1);
    EXPECT_NEAR(found.point[1], 3.0, 0.1);
}

TEST(Minimize, RespectsBoundsAndWholeNumbersAndLeavesIdleAxes) {
    const std::vector<SearchAxis> axes = {{1.0, 0.0, 2.0}, {1.0, 1.0, 64.0, true}, {0.123456, 0.0, 1.0}};
    const auto cost = [](const SearchPoint& p) -> Task<double> {
        co_return std::abs(p[0] - 5.0) + std::abs(p[1] - 17.3);
    };
    EXPECT_EQ(minimize(axes, cost, never_stop).finish().point, (SearchPoint{2.0, 17.0, 0.123456}));
}

TEST(Minimize, NeverEndsWorseRepeatsATryOrOutstaysItsWelcome) {
    EXPECT_TRUE(rc::check([] {
        const std::vector<SearchAxis> axes = {{*rc::gen::inRange(-50, 50) / 7.0, -8.0, 8.0},
                                              {3.0, 0.0, 9.0, true}};
        const double frequency = *rc::gen::inRange(1, 100);
        const auto most = *rc::gen::inRange<std::size_t>(1, 60);
        const auto bumpy = [&](const SearchPoint& p) {
            return std::sin(frequency * p[0]) * std::cos(p[0] + p[1]);
        };

        std::set<SearchPoint> tried;
        const auto cost = [&](const SearchPoint& p) -> Task<double> {
            RC_ASSERT(tried.insert(p).second);
            co_return bumpy(p);
        };
        const Minimum found = minimize(axes, cost, [&] { return tried.size() >= most; }).finish();
        RC_ASSERT(tried.size() <= most);
        RC_ASSERT(found.cost == bumpy(found.point));
        RC_ASSERT(found.cost <= bumpy({axes[0].start, axes[1].start}));
    }));
}

}  // namespace
}  // namespace ssao
