#include "scene/builtin/furnishings.h"

#include <algorithm>
#include <cmath>

#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr float kTieHeight = 0.36F;  // as a share of the drop
constexpr float kTiedWidth = 0.24F;

/// Hangs from x = 0 to `width`, and is gathered towards x = 0. A `side` of -1 mirrors it.
Mesh curtain(float width, float drop, float side) {
    constexpr float kFolds = 6.5F;
    constexpr int kRows = 14;
    const auto point = [&](float u, float v) {
        const float above_tie = std::max(v - kTieHeight, 0.0F) / (1.0F - kTieHeight);
        const float below_tie = std::max(kTieHeight - v, 0.0F) / kTieHeight;
        const float spread =
            glm::mix(kTiedWidth, width, std::sin(kQuarterTurn * above_tie)) + 0.2F * std::sqrt(below_tie);
        const float phase = kFullTurn * kFolds * u + 0.9F * std::sin(11.0F * u + 1.4F * v);
        const float depth = 0.055F + 0.05F * std::sin(kHalfTurn * above_tie) + 0.05F * below_tie;
        const float sag = 0.3F * u * u * std::sin(kHalfTurn * std::sqrt(above_tie));
        return glm::vec3(side * u * spread, drop * (v - 1.0F) - sag, depth * std::sin(phase));
    };
    return loft(sample_rows(52, kRows, point), Edges::Soft);
}

/// Runs from the origin along +Y, and ends in a ball.
Mesh pole(float length) {
    Mesh pole = rod(0.022F, length, 8);
    pole.add(sphere(0.055F, 10), at(0.0F, length, 0.0F));
    return pole;
}

}  // namespace

Assembly tied_curtains(float width, float drop) {
    Assembly pair;
    pair.add(Finish::Gold, rod(0.025F, width + 0.2F, 8),
             at(width / 2.0F + 0.1F, 0.0F, 0.0F) * about_z(kQuarterTurn));
    for (const float side : {-1.0F, 1.0F}) {
        const glm::mat4 edge = at(-side * width / 2.0F, 0.0F, 0.0F);
        pair.add(Finish::Curtain, curtain(0.49F * width, drop, side), edge);
        pair.add(
            Finish::Gold, torus(0.15F, 0.05F, 14, 5),
            edge * at(side * kTiedWidth / 2.0F, drop * (kTieHeight - 1.0F), 0.0F) * scaled(1.0F, 1.0F, 0.6F));
    }
    return pair;
}

Assembly banner_on_pole(float sway) {
    constexpr float kWidth = 1.05F;
    constexpr float kDrop = 2.5F * kWidth;
    constexpr float kFromWall = 0.55F;
    const auto point = [&](float u, float v) {
        const float fall = 1.0F - v;
        const float fold = std::sin(3.0F * kFullTurn * u + sway + 1.3F * fall) +
                           0.5F * std::sin(8.0F * u - 2.5F * fall + sway);
        const float tip = 0.3F * fall * fall * (1.0F - std::abs(2.0F * u - 1.0F));
        return glm::vec3(0.075F * std::sqrt(fall) * fold, -kDrop * fall - tip,
                         kFromWall + kWidth * (0.5F + (u - 0.5F) * (1.0F - 0.08F * fall)));
    };
    Assembly banner;
    banner.add(Finish::Banner, loft(sample_rows(30, 12, point), Edges::Soft));
    banner.add(Finish::Gold, pole(kFromWall + kWidth + 0.12F), about_x(kQuarterTurn));
    return banner;
}

}  // namespace ssao::builtin
