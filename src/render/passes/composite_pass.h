#pragma once

#include "gl/screen.h"
#include "render/backdrop.h"
#include "render/gbuffer.h"
#include "settings/choices.h"

namespace ssao {

/// What the composite reads besides the G-buffer. Each is null for none.
struct CompositeInputs {
    const gl::Texture* ao = nullptr;
    const gl::Texture* bent_normals = nullptr;
    const gl::Texture* paint = nullptr;
};

struct CompositeOptions {
    Shading shading = Shading::BlinnPhong;
    float ambient = 0.8F;            // the only light that AO scales
    float ambient_direction = 0.9F;  // 0 is even; 1 is a bright, cool sky over a dark, warm ground
    float light = 0.15F;             // scales the stage's point lights
    float shininess = 32.0F;
    float exposure = 1.0F;
    ToneCurve tone_curve = ToneCurve::Soft;
    bool multi_bounce = false;
    Background background;
    int frame = 0;  // for anti-aliasing: frame 0 replaces the result, and later ones are averaged into it
    bool operator==(const CompositeOptions&) const = default;
};

/// The output of pass 4.
struct LitPicture {
    const gl::Texture* values = nullptr;  // linear; alpha is the share of the pixel that the scene covers
    const gl::Texture* colors = nullptr;  // 8-bit sRGB, as shown and saved
};

/// Pass 4: lights the surfaces. The shader is passes/composite.frag.
class CompositePass {
public:
    LitPicture draw(const GBuffer& surfaces, const CompositeInputs& inputs, const Stage& stage,
                    const CompositeOptions& options);

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/composite.frag"};
    gl::Programs tone_programs_{gl::kScreenVertexShader, "passes/tone_mapping.frag"};
    gl::Screen screen_;
    gl::Texture white_ = gl::white_texture();  // stands in for the AO when there is none
    gl::Texture values_;
    gl::Texture colors_;
};

}  // namespace ssao
