#pragma once

#include <string>
#include <utility>

#include "study/studio.h"

namespace ssao {

/// The converged, anti-aliased picture, or the labelled A/B comparison if the settings have one on.
/// The error view comes without its legend, which a figure draws once for all tiles.
Task<Picture> capture(Studio& studio, const Setup& setup, Sequence sequence = Sequence::Still);

/// What capture() gave, with the legend that an error view or a difference needs.
Picture with_legend(Picture picture, const Setup& setup);

/// The bytes of a PNG of capture(), with any legend, that carries its complete settings. It will be
/// saved in `folder`.
Task<std::string> capture_png(Studio& studio, const Setup& setup, const fs::path& folder);
/// The same, for a picture that capture() has given already.
std::string encode_capture(Picture picture, const Setup& setup, const fs::path& folder);
/// The bytes of a PFM of the view's linear values.
Task<std::string> capture_pfm(Studio& studio, const Setup& setup, Sequence sequence = Sequence::Still);

/// Labels for sides A and B that name the settings in which they differ, such as "A: without AO".
std::pair<std::string, std::string> comparison_labels(const Setup& a, const Setup& b);

}  // namespace ssao
