#pragma once

#include "viewer/tools/motion/player.h"
#include "viewer/tools/tool.h"

namespace ssao::viewer {

/// Plays the camera move that `animate` makes, and saves it.
class PlayTool : public Tool {
public:
    ToolLabel label() const override;
    void draw_section(const Draft& draft) override;

    void pick_up(const Draft& draft) override { player_.start(draft.setup); }
    void put_down(const Draft& draft) override { player_.stop(draft.settings); }
    void advance(const Draft& draft) override;

    bool is_playing() const override { return player_.move() != nullptr; }
    bool borrows_settings() const override { return is_playing(); }

private:
    void draw_length_row();
    Task<> save_move(Workspace& workspace) const;

    Player player_;
    double advanced_at_ = 0.0;
};

}  // namespace ssao::viewer
