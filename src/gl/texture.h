#pragma once

#include <string_view>

#include "gl/handle.h"
#include "image/image.h"

namespace ssao::gl {

enum class Format { R8, RG8, RGBA8, SRGB8, SRGBA8, R32F, RG32F, RGB32F, RGBA32F, Depth32F, RGBA16F, RG32UI };

enum class Sampling {
    Nearest,    // clamped to the edge
    Tiled,      // nearest, repeating
    Levels,     // nearest, clamped, with smaller levels that the caller draws
    Smooth,     // linear, repeating
    Mipmapped,  // trilinear, repeating
};

/// What a material's texture shows outside 0 to 1.
enum class Wrap { Repeat, Clamp, Mirror };

struct TextureDescription {
    std::string_view label;
    glm::ivec2 size{0};
    Format format = Format::RGBA8;
    Sampling sampling = Sampling::Nearest;
    int levels = 1;  // for Sampling::Levels

    bool operator==(const TextureDescription&) const = default;
};

/// The first row is the bottom one, as OpenGL has it. What is read back has the top row first.
class Texture {
public:
    Texture() = default;
    /// `texels` are tightly packed: bytes for the 8-bit formats, else floats.
    explicit Texture(const TextureDescription& description, const void* texels = nullptr);

    /// Reallocates the texture unless it already fits the description.
    Texture& fit(const TextureDescription& description);

    unsigned id() const { return handle_.id(); }
    glm::ivec2 size(int level = 0) const;
    const TextureDescription& description() const { return description_; }

    /// For a Smooth or Mipmapped texture. `is_blocky` magnifies with nearest filtering.
    void set_sampler(Wrap along_u, Wrap along_v, bool is_blocky) const;

    Picture read_picture() const;
    FloatImage read_floats() const;
    GreyImage read_first_channel() const;
    /// `pixel` is from the top left.
    glm::vec4 read_pixel(glm::ivec2 pixel) const;

private:
    TextureDescription description_;
    Handle handle_;
};

/// One texel of 1.
Texture white_texture();

/// RGB32F, or RGBA32F where the driver cannot draw into that: OpenGL 3.3 does not promise it.
Format vector_format();

}  // namespace ssao::gl
