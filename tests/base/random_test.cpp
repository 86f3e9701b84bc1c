#include "base/random.h"

#include <gtest/gtest.h>

namespace ssao {
namespace {

TEST(Random, FollowsTheSequenceThatTheStandardFixes) {
    // [rand.predef]: the 10000th value of mt19937 from seed 5489 is 4123659995.
    Random random(5489);
    for (int i = 1; i < 10000; ++i) random.uniform();
    EXPECT_NEAR(random.uniform(-1.0F, 3.0F), -1.0 + 4.0 * 4123659995.0 / 4294967296.0, 1e-6);
}

TEST(Random, ScrambleIsMurmurHash3OfNoBytes) {
    EXPECT_EQ(scramble(1), 0x514e28b7U);
    EXPECT_EQ(scramble(0xffffffffU), 0x81f16f39U);
}

}  // namespace
}  // namespace ssao
