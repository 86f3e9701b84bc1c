#pragma once

#include <glm/vec4.hpp>
#include <vector>

#include "gl/texture.h"

namespace ssao::gl {

enum class Faces { Both, Front, Back };

enum class Blend {
    Replace,
    Average,   // the new value counts for Target::share
    Saturate,  // colour counts for its alpha or for what is left below 1, whichever is less; alpha adds up
    Least,     // each channel keeps its lowest value
};

/// The render target of the next draws, with its depth, culling and blending state.
struct Target {
    std::vector<const Texture*> colors;  // by output location; null drops that output
    const Texture* depth = nullptr;      // the nearest fragment wins
    bool writes_depth = true;
    int level = 0;
    Faces faces = Faces::Both;
    Blend blend = Blend::Replace;
    float share = 1.0F;
};

class Framebuffer {
public:
    Framebuffer();

    /// Whether the driver can draw into these textures.
    bool attach(const Target& target);
    /// Attaches them and sets the viewport and all drawing state.
    void bind(const Target& target);

private:
    Handle handle_;
};

// These clear the bound framebuffer.
void clear_color(int location, glm::vec4 value);
void clear_depth();

/// Shows a picture in a window of its own size.
void copy_to_window(const Texture& picture);

/// A Target that takes frame number `frame`, from 0, into the mean of those before it.
inline Target averaging_into(const Texture& mean, int frame) {
    return {.colors = {&mean},
            .blend = frame == 0 ? Blend::Replace : Blend::Average,
            .share = 1.0F / static_cast<float>(frame + 1)};
}

}  // namespace ssao::gl
