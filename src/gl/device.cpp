#include "gl/device.h"

#include <glad/gl.h>

#include "base/error.h"
#include "base/text.h"

namespace ssao::gl {

std::string renderer_name() { return reinterpret_cast<const char*>(glGetString(GL_RENDERER)); }

bool is_software_renderer() {
    const std::string name = lower(renderer_name());
    for (const char* mark : {"llvmpipe", "softpipe", "swiftshader", "software", "basic render"})
        if (name.find(mark) != std::string::npos) return true;
    return false;
}

int max_texture_side() {
    int side = 0;
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &side);
    return side;
}

void finish() { glFinish(); }

void check_errors(std::string_view doing) {
    const GLenum error = glGetError();
    if (error == GL_NO_ERROR) return;
    // A driver may hold one of each kind, and none should be blamed on the next caller.
    for (int i = 0; i < 8; ++i) glGetError();
    if (error == GL_OUT_OF_MEMORY)
        throw Error("out of GPU memory while {}; try a smaller size or scene", doing);
    throw Error("OpenGL error {:#06x} while {}", error, doing);
}

void clear_window(glm::ivec2 size, glm::vec3 color) {
    glUseProgram(0);  // ImGui puts back the program that it finds in use, which may have been deleted
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDisable(GL_FRAMEBUFFER_SRGB);
    glViewport(0, 0, size.x, size.y);
    glClearColor(color.r, color.g, color.b, 1.0F);
    glClear(GL_COLOR_BUFFER_BIT);
}

}  // namespace ssao::gl
