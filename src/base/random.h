#pragma once

#include <cstdint>
#include <random>

namespace ssao {

/// Gives the same numbers everywhere: the standard fixes mt19937's output, but not its distributions'.
class Random {
public:
    explicit Random(std::uint32_t seed) : engine_(seed) {}

    /// Uniform in [low, high).
    float uniform(float low = 0.0F, float high = 1.0F) {
        return low + (high - low) * (static_cast<float>(engine_() >> 8) * 0x1p-24F);
    }

private:
    std::mt19937 engine_;
};

/// Scatters neighbouring integers over all 32 bits (the MurmurHash3 finaliser).
constexpr std::uint32_t scramble(std::uint32_t x) {
    x = (x ^ (x >> 16)) * 0x85ebca6bU;
    x = (x ^ (x >> 13)) * 0xc2b2ae35U;
    return x ^ (x >> 16);
}

}  // namespace ssao
