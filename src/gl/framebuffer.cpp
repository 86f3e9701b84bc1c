#include "gl/framebuffer.h"

#include <glad/gl.h>

#include <array>

#include "base/error.h"

namespace ssao::gl {
namespace {

void enable_if(GLenum capability, bool on) { (on ? glEnable : glDisable)(capability); }

}  // namespace

Framebuffer::Framebuffer() {
    GLuint id = 0;
    glGenFramebuffers(1, &id);
    handle_ = Handle(id, [](unsigned name) { glDeleteFramebuffers(1, &name); });
}

bool Framebuffer::attach(const Target& target) {
    glBindFramebuffer(GL_FRAMEBUFFER, handle_.id());
    const auto attach_one = [&](GLenum point, const Texture* texture) {
        glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, texture != nullptr ? texture->id() : 0,
                               target.level);
    };
    std::array<GLenum, 4> outputs{};
    for (GLenum i = 0; i < outputs.size(); ++i) {
        const Texture* color = i < target.colors.size() ? target.colors[i] : nullptr;
        attach_one(GL_COLOR_ATTACHMENT0 + i, color);
        outputs[i] = color != nullptr ? GL_COLOR_ATTACHMENT0 + i : GL_NONE;
    }
    attach_one(GL_DEPTH_ATTACHMENT, target.depth);
    glDrawBuffers(static_cast<GLsizei>(std::max<std::size_t>(target.colors.size(), 1)), outputs.data());
    glReadBuffer(outputs[0]);
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

void Framebuffer::bind(const Target& target) {
    const Texture& first = target.depth != nullptr ? *target.depth : *target.colors.front();
    if (!attach(target))
        throw Error("this driver cannot draw the {} at {}x{}; it may be out of GPU memory",
                    first.description().label, first.size().x, first.size().y);
    glViewport(0, 0, first.size(target.level).x, first.size(target.level).y);
    glEnable(GL_FRAMEBUFFER_SRGB);  // affects sRGB formats only
    enable_if(GL_DEPTH_TEST, target.depth != nullptr);
    glDepthMask(target.writes_depth ? GL_TRUE : GL_FALSE);
    enable_if(GL_CULL_FACE, target.faces != Faces::Both);
    glCullFace(target.faces == Faces::Back ? GL_FRONT : GL_BACK);

    enable_if(GL_BLEND, target.blend != Blend::Replace);
    glBlendEquation(target.blend == Blend::Least ? GL_MIN : GL_FUNC_ADD);
    if (target.blend == Blend::Average) {
        glBlendColor(0.0F, 0.0F, 0.0F, target.share);
        glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    } else if (target.blend == Blend::Saturate) {
        glBlendFunc(GL_SRC_ALPHA_SATURATE, GL_ONE);
    }
}

void clear_color(int location, glm::vec4 value) { glClearBufferfv(GL_COLOR, location, &value.x); }

void clear_depth() { glClear(GL_DEPTH_BUFFER_BIT); }

void copy_to_window(const Texture& picture) {
    const glm::ivec2 size = picture.size();
    Framebuffer source;
    source.bind({.colors = {&picture}});
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glDisable(GL_FRAMEBUFFER_SRGB);  // the picture is in sRGB already
    glBlitFramebuffer(0, 0, size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

}  // namespace ssao::gl
