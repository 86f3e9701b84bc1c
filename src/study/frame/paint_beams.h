#pragma once

#include "reference/reach.h"
#include "render/passes/optional/paint_pass.h"
#include "study/frame/setup.h"

namespace ssao {

/// Turns a setup's shots of paint into beams, tracing only those that it has not seen before.
class BeamTracer {
public:
    Beams beams_of(const Setup& setup);

private:
    void trace_new_shots(const Setup& setup);

    std::weak_ptr<const RayScene> traced_scene_;
    std::vector<PaintShot> traced_shots_;
    std::vector<Reach> reaches_;
};

}  // namespace ssao
