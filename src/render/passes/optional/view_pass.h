#pragma once

#include "render/passes/composite_pass.h"

namespace ssao {

struct ViewOptions {
    View view = View::Ao;   // any but Final
    int ao_step = 1;        // pixels across one texel of the AO that is shown
    float ao_power = 1.0F;  // for the raw AO, when the blur would have applied it
    Background background;
    int frame = 0;                      // as in CompositeOptions
    glm::vec2 depth_range{0.0F, 1.0F};  // from black to white
    bool is_depth_logarithmic = false;
    float error_range = 1.0F;
    bool operator==(const ViewOptions&) const = default;
};

/// Takes the place of the composite, and shows one buffer: the AO, the normals, the error and so on.
class ViewPass {
public:
    /// `reference` is the ray-traced AO, which the error view subtracts. Null counts as 1.
    LitPicture draw(const GBuffer& surfaces, const CompositeInputs& inputs, const gl::Texture* reference,
                    const Stage& stage, const ViewOptions& options);

    /// Shows where `picture` is darker or brighter than `other`, in the colours of the error view.
    const gl::Texture& draw_difference(const gl::Texture& picture, const gl::Texture& other, float range);

private:
    gl::Programs value_programs_{gl::kScreenVertexShader, "passes/view_values.frag"};
    gl::Programs color_programs_{gl::kScreenVertexShader, "passes/view_colors.frag"};
    gl::Programs difference_programs_{gl::kScreenVertexShader, "passes/difference.frag"};
    gl::Screen screen_;
    gl::Texture white_ = gl::white_texture();
    gl::Texture values_;
    gl::Texture colors_;
    gl::Texture difference_;
};

}  // namespace ssao
