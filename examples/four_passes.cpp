// SSAO in four passes, with nothing else: the built-in room, a camera and a window.
// These are the passes that ssao-lab itself draws with.
//
//     four_passes            opens the window: arrow keys orbit, and Space, held, turns AO off
//     four_passes FILE.png   saves the first frame, with no window
#include <GLFW/glfw3.h>

#include <glm/gtc/quaternion.hpp>
#include <iostream>

#include "base/files.h"
#include "gl/context.h"
#include "image/png.h"
#include "render/method_shader.h"
#include "render/passes/blur_pass.h"
#include "render/passes/composite_pass.h"
#include "render/passes/gbuffer_pass.h"
#include "render/passes/occlusion_pass.h"

using namespace ssao;

namespace {

constexpr glm::ivec2 kPictureSize(1280, 720);

// The five sliders. The radius comes with the scene, and lengths are shares of it.
constexpr int kKernelSize = 48;
constexpr float kRadiusScale = 1.0F;
constexpr float kBias = 0.005F;
constexpr int kBlurSize = 4;
constexpr float kPower = 2.0F;

constexpr float kBlurTolerance = 0.03F;  // a neighbour farther from the pixel's plane is another surface

/// The scene, and the passes with the textures that they draw into. It needs an OpenGL context.
class FourPasses {
public:
    /// One frame. The result is the 8-bit picture.
    const gl::Texture& draw(const Camera& camera, bool with_ao) {
        const float radius = kRadiusScale * room_.stage().radius;

        // 1. G-buffer: the position, normal and albedo of the surface that each pixel shows.
        const GBuffer surfaces = gbuffer_.draw(room_, camera, {});

        // 2. Occlusion: sample the hemisphere above each pixel. The SSAO loop is in
        //    shaders/methods/hemisphere.glsl.
        const gl::Texture& noisy =
            occlusion_.draw(surfaces, hemisphere_,
                            {.kernel = {.size = kKernelSize}, .radius = radius, .bias = kBias * radius});

        // 3. Blur: a box as wide as the noise tile cancels its pattern. The power then darkens the mean.
        const gl::Texture& ao = blur_.draw(
            noisy, surfaces, {.size = kBlurSize, .tolerance = kBlurTolerance * radius, .power = kPower});

        // 4. Composite: Blinn-Phong lighting, with the ambient term scaled by the AO.
        return *composite_.draw(surfaces, {.ao = with_ao ? &ao : nullptr}, room_.stage(), {}).colors;
    }

    /// The room's own view, turned by `angle` radians round what it looks at.
    Camera camera(glm::ivec2 size, float angle) const {
        const Stage& stage = room_.stage();
        const auto [start, target] = *stage.inside;
        const glm::vec3 arm = start - target;
        const glm::vec3 eye = start + (glm::angleAxis(angle, stage.up) * arm - arm);
        return {eye, target, stage.up, stage.fov, near_plane_for(stage.bounds, eye, target), size};
    }

private:
    GpuScene room_{built_in_stage("room", {}), ignore_progress};
    gl::Programs hemisphere_ = method_with_defaults("methods/hemisphere.glsl");
    GBufferPass gbuffer_;
    OcclusionPass occlusion_;
    BlurPass blur_;
    CompositePass composite_;
};

void show_window() {
    constexpr float kRadiansPerKeyPress = 0.05F;
    const gl::Context context = gl::Context::with_window(kPictureSize, "SSAO in four passes");
    GLFWwindow* window = context.window();
    const auto is_down = [&](int key) { return glfwGetKey(window, key) == GLFW_PRESS; };
    FourPasses passes;
    float angle = 0.0F;

    glfwShowWindow(window);
    while (glfwWindowShouldClose(window) == GLFW_FALSE && !is_down(GLFW_KEY_ESCAPE)) {
        if (is_down(GLFW_KEY_LEFT)) angle -= kRadiansPerKeyPress;
        if (is_down(GLFW_KEY_RIGHT)) angle += kRadiansPerKeyPress;
        glm::ivec2 size;
        glfwGetFramebufferSize(window, &size.x, &size.y);
        if (size.x > 0 && size.y > 0) {  // it is zero while the window is minimised
            gl::copy_to_window(passes.draw(passes.camera(size, angle), !is_down(GLFW_KEY_SPACE)));
            glfwSwapBuffers(window);
        }
        glfwWaitEvents();
    }
}

void save_picture(const fs::path& path) {
    const gl::Context context = gl::Context::windowless();
    FourPasses passes;
    write_file(path, encode_png(passes.draw(passes.camera(kPictureSize, 0.0F), true).read_picture()));
}

}  // namespace

int main(int count, char** words) {
    try {
        if (count > 1) {
            save_picture(words[1]);
        } else {
            show_window();
        }
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
