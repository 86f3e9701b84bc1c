#include "gl/texture.h"

#include <glad/gl.h>

#include <algorithm>
#include <array>
#include <glm/common.hpp>

#include "base/error.h"
#include "gl/device.h"
#include "gl/framebuffer.h"

namespace ssao::gl {
namespace {

struct Layout {
    GLint internal;
    GLenum channels;
    GLenum type;
};

/// In the order of Format.
constexpr auto kLayouts = std::to_array<Layout>({
    {GL_R8, GL_RED, GL_UNSIGNED_BYTE},
    {GL_RG8, GL_RG, GL_UNSIGNED_BYTE},
    {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_SRGB8, GL_RGB, GL_UNSIGNED_BYTE},
    {GL_SRGB8_ALPHA8, GL_RGBA, GL_UNSIGNED_BYTE},
    {GL_R32F, GL_RED, GL_FLOAT},
    {GL_RG32F, GL_RG, GL_FLOAT},
    {GL_RGB32F, GL_RGB, GL_FLOAT},
    {GL_RGBA32F, GL_RGBA, GL_FLOAT},
    {GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT},
    {GL_RGBA16F, GL_RGBA, GL_FLOAT},
    {GL_RG32UI, GL_RG_INTEGER, GL_UNSIGNED_INT},
});

void set_sampling(Sampling sampling) {
    const bool is_linear = sampling == Sampling::Smooth || sampling == Sampling::Mipmapped;
    const GLint filter = is_linear ? GL_LINEAR : GL_NEAREST;
    const GLint wrap = is_linear || sampling == Sampling::Tiled ? GL_REPEAT : GL_CLAMP_TO_EDGE;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER,
                    sampling == Sampling::Mipmapped ? GL_LINEAR_MIPMAP_LINEAR
                    : sampling == Sampling::Levels  ? GL_NEAREST_MIPMAP_NEAREST
                                                    : filter);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
}

template <class Pixel>
Image<Pixel> read_texture(const Texture& texture, GLenum channels, GLenum type) {
    Image<Pixel> image(texture.size());
    glBindTexture(GL_TEXTURE_2D, texture.id());
    glGetTexImage(GL_TEXTURE_2D, 0, channels, type, image.pixels.data());
    check_errors(fmt::format("reading the {}", texture.description().label));
    image.flip_rows();
    return image;
}

}  // namespace

Texture::Texture(const TextureDescription& description, const void* texels) : description_(description) {
    const glm::ivec2 extent = description.size;
    if (std::max(extent.x, extent.y) > max_texture_side())
        throw Error("size: the {} would be {}x{}, and this driver stops at {} a side", description.label,
                    extent.x, extent.y, max_texture_side());
    GLuint id = 0;
    glGenTextures(1, &id);
    handle_ = Handle(id, [](unsigned name) { glDeleteTextures(1, &name); });
    glBindTexture(GL_TEXTURE_2D, id);
    set_sampling(description.sampling);

    const Layout& layout = kLayouts[static_cast<std::size_t>(description.format)];
    for (int level = 0; level < description.levels; ++level)
        glTexImage2D(GL_TEXTURE_2D, level, layout.internal, size(level).x, size(level).y, 0, layout.channels,
                     layout.type, level == 0 ? texels : nullptr);
    if (description.sampling == Sampling::Mipmapped) {
        glGenerateMipmap(GL_TEXTURE_2D);
    } else {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, description.levels - 1);
    }
    check_errors(fmt::format("making the {} ({}x{})", description.label, extent.x, extent.y));
}

Texture& Texture::fit(const TextureDescription& description) {
    if (id() != 0 && description == description_) return *this;
    *this = {};  // frees the old memory first
    return *this = Texture(description);
}

glm::ivec2 Texture::size(int level) const { return glm::max(description_.size >> level, 1); }

void Texture::set_sampler(Wrap along_u, Wrap along_v, bool is_blocky) const {
    constexpr std::array<GLint, 3> kModes{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
    glBindTexture(GL_TEXTURE_2D, id());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, kModes[static_cast<std::size_t>(along_u)]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, kModes[static_cast<std::size_t>(along_v)]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, is_blocky ? GL_NEAREST : GL_LINEAR);
}

Picture Texture::read_picture() const { return read_texture<Color>(*this, GL_RGBA, GL_UNSIGNED_BYTE); }
FloatImage Texture::read_floats() const { return read_texture<glm::vec4>(*this, GL_RGBA, GL_FLOAT); }
GreyImage Texture::read_first_channel() const { return read_texture<float>(*this, GL_RED, GL_FLOAT); }

glm::vec4 Texture::read_pixel(glm::ivec2 pixel) const {
    const bool is_depth = description_.format == Format::Depth32F;
    Framebuffer framebuffer;
    if (is_depth) {
        framebuffer.bind({.depth = this});
    } else {
        framebuffer.bind({.colors = {this}});
    }
    const glm::ivec2 at = glm::clamp(pixel, glm::ivec2(0), size() - 1);
    glm::vec4 value(0.0F);
    glReadPixels(at.x, size().y - 1 - at.y, 1, 1, is_depth ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, &value);
    return value;
}

Texture white_texture() {
    const float one = 1.0F;
    return Texture({"white texel", {1, 1}, Format::R32F}, &one);
}

Format vector_format() {
    const Texture trial({.label = "trial target", .size = {1, 1}, .format = Format::RGB32F});
    return Framebuffer().attach({.colors = {&trial}}) ? Format::RGB32F : Format::RGBA32F;
}

}  // namespace ssao::gl
