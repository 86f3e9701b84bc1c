#pragma once

#include "gl/screen.h"
#include "render/gbuffer.h"
#include "study/frame/setup.h"

namespace ssao {

/// The output of pass 3. All are null without a method.
struct AoBuffers {
    const gl::Texture* noisy = nullptr;         // before the blur, for the view that shows it
    const gl::Texture* smooth = nullptr;        // of the picture's size
    const gl::Texture* bent_normals = nullptr;  // null unless they are asked for
};

struct CompositeInputs {
    GBuffer surfaces;
    AoBuffers ao;
    const gl::Texture* paint = nullptr;  // these two are null for none
    const gl::Texture* reference = nullptr;
};

/// The output of pass 4.
struct LitPicture {
    const gl::Texture* values = nullptr;  // linear
    const gl::Texture* colors = nullptr;  // as shown and saved
};

/// Pass 4: lights the surfaces, or picks out the view's values.
class CompositePass {
public:
    CompositePass();

    /// Frame 0 replaces the result, and later ones are averaged into it.
    LitPicture draw(const CompositeInputs& inputs, const Setup& setup, int frame);

private:
    gl::Programs programs_{gl::kScreenVertexShader, "passes/composite.frag"};
    gl::Programs display_{gl::kScreenVertexShader, "passes/display.frag"};
    gl::Screen screen_;
    gl::Texture open_;  // AO of 1
    gl::Texture values_;
    gl::Texture colors_;
};

}  // namespace ssao
