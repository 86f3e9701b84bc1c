#pragma once

#include "gl/texture.h"
#include "study/explain/diagram.h"
#include "viewer/state/draft.h"
#include "viewer/tools/inspect/inspector.h"

namespace ssao::viewer {

/// A pick's cross-section, in the panel.
class SectionCard {
public:
    /// Fills the panel's width, and up to `height`. A new diagram is drawn between this frame and the next.
    void draw(const Draft& draft, const std::shared_ptr<const Pick>& pick, DiagramDetail detail,
              float height);
    void clear() { *this = {}; }

private:
    std::shared_ptr<const Pick> pick_;
    DiagramDetail detail_ = DiagramDetail::Everything;
    gl::Texture diagram_;
};

/// The lines that lead from the pick's samples to its AO.
void draw_sum(const Pick& pick);
float sum_height(const Pick& pick);

}  // namespace ssao::viewer
