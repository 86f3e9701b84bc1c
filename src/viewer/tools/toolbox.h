#pragma once

#include <memory>
#include <vector>

#include "viewer/tools/tool.h"

namespace ssao::viewer {

/// Every tool, in the order of their buttons.
class Toolbox {
public:
    Toolbox();

    const std::vector<std::unique_ptr<Tool>>& all() const { return tools_; }
    Tool& tour() const { return *tools_.front(); }
    /// Null if none is.
    Tool* in_hand() const { return in_hand_; }
    /// Whether a tool is in hand, and answers yes.
    bool asks(bool (Tool::*question)() const) const { return in_hand_ != nullptr && (in_hand_->*question)(); }

    PanelUse panel_use() const { return in_hand_ != nullptr ? in_hand_->panel_use() : PanelUse::Section; }

    void pick_up(Tool& tool, const Draft& draft);
    void put_down(const Draft& draft);

private:
    std::vector<std::unique_ptr<Tool>> tools_;
    Tool* in_hand_ = nullptr;
};

}  // namespace ssao::viewer
