#pragma once

#include "study/frame/inspection.h"
#include "study/frame/method_runner.h"

namespace ssao {

struct FrameBuffers;

/// Not part of the frame: runs the method again for one pixel, and reads back what it noted.
class InspectionPass {
public:
    /// `buffers` were drawn for `setup`. Nothing on the background.
    std::optional<Inspection> inspect(MethodRunner& occlusion, const FrameBuffers& buffers,
                                      const Setup& setup, glm::ivec2 pixel);

private:
    GreyImage read_depths(const GBuffer& surfaces);

    gl::Programs depth_programs_{gl::kScreenVertexShader, "passes/linear_depth.frag"};
    gl::Screen screen_;
};

}  // namespace ssao
