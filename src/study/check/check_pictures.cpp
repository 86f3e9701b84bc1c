#include "study/check/check_pictures.h"

#include <cmath>

#include "image/figure.h"
#include "settings/presets.h"

namespace ssao {

GreyImage blurred_ao(TestBench& bench, const Setup& setup, const TestScene& scene) {
    GreyImage raw = bench.draw(setup, scene, kTrialTile);
    raw.flip_rows();
    GreyImage ao(raw.size, 0.0F);
    for (int y = 0; y < ao.size.y; ++y)
        for (int x = 0; x < ao.size.x; ++x) {
            const int left = std::clamp(x - kTrialTile / 2, 0, ao.size.x - kTrialTile);
            const int top = std::clamp(y - kTrialTile / 2, 0, ao.size.y - kTrialTile);
            float sum = 0.0F;
            for (int row = top; row < top + kTrialTile; ++row)
                for (const float value : std::span(&raw.at(left, row), kTrialTile))
                    sum += value > 0.0F ? std::min(value, 1.0F) : 0.0F;
            ao.at(x, y) = std::isfinite(raw.at(x, y)) ? sum / (kTrialTile * kTrialTile) : raw.at(x, y);
        }
    return ao;
}

Picture ao_picture(const GreyImage& ao) {
    Picture picture(ao.size);
    std::transform(ao.pixels.begin(), ao.pixels.end(), picture.pixels.begin(), [](float value) {
        if (!std::isfinite(value)) return Color(255, 0, 255, 255);
        const auto grey = static_cast<std::uint8_t>(std::lround(255.0F * value));
        return Color(grey, grey, grey, 255);
    });
    return picture;
}

Picture failure_figure(TestBench& bench, const Setup& setup, const CheckReport& report) {
    constexpr std::size_t kMostScenes = 2;
    Setup tutorial;
    apply_preset(tutorial.settings, "learnopengl");
    tutorial.method = load_method(tutorial.settings.occlusion.method);

    std::vector<FigureTile> tiles;
    std::vector<TestScene> shown;
    for (const CheckResult& check : report.checks) {
        if (check.passed || !check.scene || shown.size() == kMostScenes ||
            std::count(shown.begin(), shown.end(), *check.scene) > 0)
            continue;
        shown.push_back(*check.scene);
        tiles.push_back({ao_picture(blurred_ao(bench, setup, *check.scene)), check.name + ": this shader"});
        tiles.push_back({ao_picture(blurred_ao(bench, tutorial, *check.scene)), "the tutorial's shader"});
    }
    return tiles.empty() ? Picture() : compose_figure(tiles, {.columns = 2}).picture;
}

}  // namespace ssao
