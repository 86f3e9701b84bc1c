#pragma once

#include "gl/screen.h"
#include "render/display.h"

namespace ssao {

/// Shows where `picture` is darker or brighter than `other`.
class DifferencePass {
public:
    const gl::Texture& draw(const gl::Texture& picture, const gl::Texture& other) {
        difference_.fit({"difference", picture.size(), gl::Format::RGBA8});
        return screen_.draw(
            set_error_colors(programs_.use({})).set("picture", &picture).set("other_picture", &other),
            difference_);
    }

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/difference.frag"};
    gl::Screen screen_;
    gl::Texture difference_;
};

}  // namespace ssao
