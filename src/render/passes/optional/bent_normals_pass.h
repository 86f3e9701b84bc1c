#pragma once

#include <algorithm>

#include "gl/screen.h"
#include "render/ao_texel.h"
#include "study/frame/setup.h"

namespace ssao {

/// Whether the method's source calls note_bent_normal(). Otherwise the surface normal stands in.
inline bool notes_bent_normal(const Method& method) {
    const auto& lines = method.source.lines();
    return std::any_of(lines.begin(), lines.end(), [](const ShaderSource::Line& line) {
        const std::string_view code = std::string_view(line.text).substr(0, line.text.find("//"));
        return code.find("note_bent_normal") != std::string_view::npos &&
               !code.starts_with("void note_bent_normal(");
    });
}

/// Turns the noisy bends of pass 2 into a unit vector for each pixel of the picture.
class BentNormalsPass {
public:
    const gl::Texture& draw(const gl::Texture& bends, const GBuffer& surfaces, const Setup& setup) {
        constexpr int kWidestBox = 8;  // it is one pass, so its cost is the square of this
        constexpr double kToleranceInRadii = 0.05;
        normals_.fit({"bent normals", surfaces.camera.size, gl::Format::RGBA16F});
        return screen_.draw(set_ao_texels(programs_.use(), surfaces, setup.settings)
                                .set("bends", &bends)
                                .set("size", std::min(setup.settings.blur.size, kWidestBox))
                                .set("tolerance", static_cast<float>(kToleranceInRadii * setup.radius())),
                            normals_);
    }

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/bent_normals.frag"};
    gl::Screen screen_;
    gl::Texture normals_;
};

}  // namespace ssao
