#pragma once

#include <future>
#include <optional>

#include "image/metrics.h"
#include "study/frame/renderer.h"

namespace ssao::viewer {

/// RMSE and SSIM of the picture on screen. SSIM takes longer than a frame, so it runs on another thread.
class LiveScores {
public:
    void picture_changed() { scored_reference_ = nullptr; }
    /// With no reference there are no scores.
    void follow(const Renderer& renderer, const std::shared_ptr<const GreyImage>& reference);

    const std::optional<Scores>& scores() const { return scores_; }
    bool is_busy() const { return worker_.valid(); }

private:
    std::optional<Scores> scores_;
    std::shared_ptr<const GreyImage> scored_reference_;
    std::future<Scores> worker_;
};

}  // namespace ssao::viewer
