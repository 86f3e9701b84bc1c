#include "image/metrics.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <cmath>

#include "base/random.h"

namespace ssao {
namespace {

/// Waves, and a dimmer copy with a pattern on it.
std::pair<GreyImage, GreyImage> image_and_reference() {
    GreyImage image({23, 17});
    GreyImage reference({23, 17});
    for (int y = 0; y < 17; ++y) {
        for (int x = 0; x < 23; ++x) {
            const double wave = 0.5 + 0.4 * std::sin(0.5 * x) * std::cos(0.3 * y);
            reference.at(x, y) = static_cast<float>(wave);
            image.at(x, y) = static_cast<float>(0.9 * wave + (7 * x + 13 * y) % 11 / 100.0);
        }
    }
    return {image, reference};
}

// The expected scores were computed in NumPy from the paper's definition, window by window in doubles.
TEST(Metrics, MatchAnIndependentComputation) {
    const auto [image, reference] = image_and_reference();
    EXPECT_NEAR(rmse(image, reference), 0.0372153, 1e-6);
    EXPECT_NEAR(ssim(image, reference), 0.9609145, 1e-5);
}

TEST(Metrics, LeaveTheBackgroundOut) {
    auto [image, reference] = image_and_reference();
    for (int y = 0; y < 12; ++y)
        for (int x = 0; x + y < 12; ++x) reference.at(x, y) = kBackground;
    EXPECT_NEAR(rmse(image, reference), 0.0372051, 1e-6);
    EXPECT_NEAR(ssim(image, reference), 0.9653673, 1e-5);
}

TEST(Metrics, FlatImagesDifferInLuminanceAlone) {
    const Scores scores = score(GreyImage({3, 2}, 0.5F), GreyImage({3, 2}, 0.75F));
    EXPECT_DOUBLE_EQ(scores.rmse, 0.25);
    EXPECT_NEAR(scores.ssim, (2 * 0.5 * 0.75 + 1e-4) / (0.5 * 0.5 + 0.75 * 0.75 + 1e-4), 1e-4);
}

TEST(Metrics, NoSurfaceMeansNoError) {
    const Scores scores = score(GreyImage({4, 4}, 0.3F), GreyImage({4, 4}, kBackground));
    EXPECT_EQ(scores.rmse, 0.0);
    EXPECT_EQ(scores.ssim, 1.0);
}

RC_GTEST_PROP(Metrics, SsimIsSymmetricAndOneOnlyForTheSameImage, (std::uint32_t seed)) {
    GreyImage a({*rc::gen::inRange(2, 16), *rc::gen::inRange(1, 16)});
    GreyImage b(a.size);
    Random random(seed);
    for (float& pixel : a.pixels) pixel = random.uniform();
    for (float& pixel : b.pixels) pixel = random.uniform();
    RC_ASSERT(std::abs(ssim(a, a) - 1.0) < 1e-6);
    RC_ASSERT(std::abs(ssim(a, b) - ssim(b, a)) < 1e-4);
    RC_ASSERT(std::abs(ssim(a, b)) < 1.0);
}

}  // namespace
}  // namespace ssao
