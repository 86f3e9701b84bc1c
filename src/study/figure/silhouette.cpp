#include <algorithm>

#include "image/drawing.h"
#include "image/regions.h"
#include "study/figure/drawn_tile.h"

namespace ssao {

void outline_lone_model(Studio& studio, DrawnTile& tile) {
    constexpr Color kSilhouetteColor{96, 128, 184, 255};
    const Settings& settings = tile.setup.settings;
    const Stage& stage = tile.setup.stage();
    const bool shows_ao =
        settings.view == View::Ao || settings.view == View::AoRaw || settings.view == View::Reference;
    if (!shows_ao || stage.inside || settings.comparison != Comparison::Off) return;

    const Image<SurfacePoint> points = studio.renderer().surface_points(tile.setup);
    GreyImage model(points.size);
    std::transform(points.pixels.begin(), points.pixels.end(), model.pixels.begin(),
                   [&](const SurfacePoint& point) {
                       const bool is_floor = stage.is_on_added_floor(point.position);
                       return point.normal == glm::vec3(0.0F) || is_floor ? 0.0F : 1.0F;
                   });
    // The share of the model nearby fades away from its edge, which anti-aliases the line.
    const GreyImage nearby = box_mean(model, std::max(model.size.y / 500, 1));
    for (int y = 0; y < model.size.y; ++y) {
        for (int x = 0; x < model.size.x; ++x) {
            const Color pixel = tile.picture.at(x, y);
            const int ink = (255 - std::min({pixel.r, pixel.g, pixel.b})) * pixel.a / 255;
            if (model.at(x, y) == 0.0F && ink < 40)
                blend_pixel(tile.picture, {x, y}, kSilhouetteColor, std::min(2.5F * nearby.at(x, y), 1.0F));
        }
    }
}

}  // namespace ssao
