#pragma once

#include "study/check/checks.h"
#include "viewer/state/draft.h"
#include "viewer/state/shader_status.h"
#include "viewer/tools/figures/figure_card.h"

namespace ssao::viewer {

/// The part of the panel for a user's shader: what was assumed and found on loading it, the Check button with
/// its results, and its inputs.
class ShaderSection {
public:
    void draw(const Draft& draft, const ShaderStatus& status);

private:
    Task<> check(Workspace& workspace);
    void draw_report() const;

    std::vector<std::string> dismissed_notes_;
    std::map<std::string, Binding> chosen_for_refused_;

    std::optional<CheckReport> report_;
    MethodPointer checked_method_;  // the report goes once these change
    std::string checked_given_;
    FigureCard failures_;
};

}  // namespace ssao::viewer
