#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <string>
#include <string_view>

// Queries and commands for the current context as a whole.
namespace ssao::gl {

std::string renderer_name();
bool is_software_renderer();
/// Through Mesa's LIBGL_ALWAYS_SOFTWARE.
bool is_software_asked_for();
int max_texture_side();
/// The highest GLSL version that the driver compiles, such as 410.
int glsl_version();
/// Lines of "Name: value" with the driver and the limits that matter here.
std::string describe_device();

/// Waits until all that was asked for has been drawn.
void finish();

/// Throws an Error if OpenGL has reported one, such as running out of memory, since the last check.
void check_errors(std::string_view doing);

/// Binds the window's framebuffer again, and clears it.
void clear_window(glm::ivec2 size, glm::vec3 color);

}  // namespace ssao::gl
