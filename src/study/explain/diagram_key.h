#pragma once

#include <functional>

#include "study/explain/diagram.h"

namespace ssao {

struct KeyEntry {
    std::string_view text;
    std::function<void(Pen&, glm::vec2 center)> draw_sign;
};

/// What the signs in a diagram mean, in as many rows as its width needs.
class DiagramKey {
public:
    DiagramKey(const CrossSection& section, const DiagramStyle& style, int width);

    int height() const;
    void draw(Picture& picture, int top) const;

private:
    DiagramStyle style_;
    std::vector<KeyEntry> entries_;
    std::vector<glm::ivec2> places_;
};

}  // namespace ssao
