#pragma once

#include <optional>
#include <string>

#include "viewer/state/canvas.h"
#include "viewer/state/draft.h"

// The parts of the panel, from the top. Each is handed only what it may touch.
namespace ssao::viewer {

void draw_sliders(const Draft& draft);
/// The four passes, the view and the surface.
void draw_view_section(const Draft& draft);
void draw_more_settings(const Draft& draft, std::string& bookmark_name);
void draw_times_section(const LiveTimes& times);
/// Returns whether it shows scores, which the canvas must then measure.
bool draw_error_section(const Draft& draft, const std::optional<Scores>& scores);
void draw_output_section(const Draft& draft, std::optional<glm::ivec2>& capture_size);
void draw_model_section(const Draft& draft);

/// Such as "12.3 ms".
std::string ao_time_text(const LiveTimes& times);

}  // namespace ssao::viewer
