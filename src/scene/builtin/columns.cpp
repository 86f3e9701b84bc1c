
#include <cmath>

#include "scene/builtin/furnishings.h"
#include "scene/builtin/modelling/shapes.h"

namespace ssao::builtin {
namespace {

constexpr int kFlutes = 16;
constexpr float kCapitalHeight = 0.56F;

Mesh attic_base() {
    Mesh base = chamfered_box(0.74F, 0.12F, 0.74F, 0.012F);
    base.add(lathe(joined({bead(0.31F, 0.118F, 0.22F), {{0.275F, 0.24F}}, bead(0.275F, 0.27F, 0.335F)}), 24));
    return base;
}

Mesh fluted_shaft(float bottom, float top) {
    const Profile profile{{0.268F, bottom},        {0.255F, bottom + 0.07F}, {0.254F, bottom + 0.13F},
                          {0.245F, bottom + 1.0F}, {0.216F, top - 0.09F},    {0.218F, top}};
    return lathe(profile, 4 * kFlutes, [&](float turns, glm::vec2 point) {
        const bool is_fluted = point.y > bottom + 0.1F && point.y < top;
        return is_fluted ? 1.0F - 0.115F * std::abs(std::sin(kHalfTurn * kFlutes * turns)) : 1.0F;
    });
}

Mesh corinthian_capital() {
    Mesh capital =
        lathe(joined({bead(0.22F, 0.0F, 0.05F), {{0.2F, 0.06F}, {0.21F, 0.3F}, {0.3F, 0.48F}}}), 16);
    Mesh leaves;
    leaves.add(curled_leaf(), at(0.0F, 0.04F, 0.215F) * scaled(0.24F, 0.19F, 0.22F));
    leaves.add(curled_leaf(),
               about_y(kFullTurn / 16.0F) * at(0.0F, 0.05F, 0.195F) * scaled(0.26F, 0.33F, 0.3F));
    capital.add(ring_of(leaves, 8));
    Mesh volute;
    volute.add(scroll(14), about_y(kFullTurn / 8.0F) * at(0.0F, 0.385F, 0.37F) * scaled(0.085F));
    capital.add(ring_of(volute, 4));
    capital.add(moulded_block(0.76F, 0.76F, {{-0.05F, 0.47F}, {0.0F, 0.52F}, {0.0F, kCapitalHeight}}));
    return capital;
}

}  // namespace

Mesh corinthian_column(float height) {
    const float neck = height - kCapitalHeight;
    Mesh column = attic_base();
    column.add(fluted_shaft(0.33F, neck + 0.01F));
    column.add(corinthian_capital(), at(0.0F, neck, 0.0F));
    return column;
}

Mesh tuscan_column(float height) {
    const float neck = height - 0.3F;
    Mesh column = box(0.4F, 0.1F, 0.4F);
    column.add(lathe(joined({bead(0.15F, 0.098F, 0.18F),
                             {{0.13F, 0.2F},
                              {0.128F, 0.7F},
                              {0.108F, neck},
                              {0.135F, neck + 0.02F},
                              {0.108F, neck + 0.04F},
                              {0.11F, neck + 0.11F},
                              {0.17F, neck + 0.15F},
                              {0.195F, neck + 0.21F}}}),
                     14));
    column.add(moulded_block(0.5F, 0.5F, {{-0.04F, neck + 0.2F}, {0.0F, neck + 0.26F}, {0.0F, height}}));
    return column;
}

Mesh pier(float width, float height) {
    return moulded_block(width, width,
                         {{0.07F, 0.0F},
                          {0.07F, 0.16F},
                          {0.03F, 0.2F},
                          {0.03F, 0.26F},
                          {0.0F, 0.29F},
                          {0.0F, height - 0.22F},
                          {0.03F, height - 0.19F},
                          {0.03F, height - 0.13F},
                          {0.08F, height - 0.07F},
                          {0.08F, height}});
}

}  // namespace ssao::builtin
