#pragma once

#include <gmock/gmock.h>

#include <algorithm>
#include <glm/trigonometric.hpp>

#include "base/text.h"
#include "settings/assign.h"
#include "study/frame/renderer.h"
#include "support/files.h"
#include "support/opengl.h"
#include "support/quads.h"

namespace ssao::test {

/// `options` is NAME=VALUE words.
inline Setup with(Setup setup, std::string_view options) {
    std::vector<Assignment> assignments;
    for (const std::string_view word : split(options, ' '))
        if (!word.empty()) assignments.push_back(parse_assignment(word));
    assign(setup.settings, assignments);
    setup.method = load_method(setup.settings.occlusion.method);
    return setup;
}

inline Setup setup_of(const StagePointer& stage, std::string_view options) {
    Setup setup;
    setup.use_stage(stage);
    return with(setup, options);
}

inline Setup setup_of(const std::vector<Quad>& quads, std::string_view options, float scale = 1.0F) {
    return with(setup_of(make_stage(scene_of_quads(quads, scale)), "size=160x120 radius=1"), options);
}

/// A floor that meets a wall along the X axis, in the middle of the picture.
inline Setup corner_setup(std::string_view options) {
    return with(setup_of({ground(), wall_at({0, 0, 0})}, "eye=1,3,4 target=0,0,0"), options);
}

inline glm::ivec2 pixel_of(const Setup& setup, glm::vec3 point) {
    return setup.camera().to_picture(point).value_or(glm::vec2(-1.0F));
}

/// Of the 8 x 8 pixels round `center`, which hold whole tiles of noise.
inline double mean_near(const GreyImage& image, glm::ivec2 center) {
    double sum = 0.0;
    for (int i = 0; i < 64; ++i) sum += image.at(center.x - 4 + i % 8, center.y - 4 + i / 8);
    return sum / 64.0;
}

inline float darkest(const GreyImage& image) {
    return *std::min_element(image.pixels.begin(), image.pixels.end());
}

inline void draw_for_saving(Renderer& renderer, const Setup& setup) {
    for (int frame = 0; frame < setup.antialias(); ++frame)
        renderer.draw_antialias_frame(setup, frame, Sequence::Still);
}

class RenderTest : public OpenGlTest {
protected:
    GreyImage ao_of(const ssao::Setup& setup) {
        renderer.draw_converged(setup);
        return renderer.read_ao();
    }
    FloatImage values_of(const ssao::Setup& setup) {
        renderer.draw_converged(setup);
        return renderer.read_values();
    }
    glm::vec4 value_at(const ssao::Setup& setup, glm::vec3 point) {
        const glm::ivec2 pixel = pixel_of(setup, point);
        return values_of(setup).at(pixel.x, pixel.y);
    }
    GreyImage reference_of(const ssao::Setup& setup, int rays) {
        ReferenceTracer tracer(setup.ray_scene(), renderer.surface_points(setup),
                               static_cast<float>(setup.radius()));
        tracer.trace_to(rays, ignore_progress).finish();
        return tracer.image();
    }

    Renderer renderer;
};

}  // namespace ssao::test
