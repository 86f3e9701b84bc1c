#include "gl/context.h"

#include <glad/gl.h>
// glad comes first, so that these leave the system's GL headers out.
#include <GLFW/glfw3.h>
#ifdef SSAO_LAB_EGL
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#endif

#include <array>

#include "base/error.h"

namespace ssao::gl {
namespace {

Error no_opengl(std::string_view found) {
#ifdef __linux__
    constexpr const char* kAdvice =
        "install your graphics driver, or Mesa (libgl1-mesa-dri, libegl-mesa0 and libglx-mesa0)";
#else
    constexpr const char* kAdvice = "install the newest driver for your graphics card";
#endif
    return Error("OpenGL 3.3 is needed, but found {}; {}", found, kAdvice);
}

/// The version and renderer of the current context, however old it is.
std::string describe_driver(GLADloadfunc load) {
    const auto get_string = reinterpret_cast<PFNGLGETSTRINGPROC>(load("glGetString"));
    if (get_string == nullptr || get_string(GL_VERSION) == nullptr) return "no driver";
    return fmt::format("OpenGL {} on {}", reinterpret_cast<const char*>(get_string(GL_VERSION)),
                       reinterpret_cast<const char*>(get_string(GL_RENDERER)));
}

void load_functions(GLADloadfunc load) {
    if (gladLoadGL(load) < GLAD_MAKE_VERSION(3, 3)) throw no_opengl(describe_driver(load));
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glDisable(GL_DITHER);
}

std::string last_glfw_error() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason given";
}

#ifdef SSAO_LAB_EGL
/// Makes a context on `display` current. Otherwise it returns null, and `found` says what there is instead.
std::shared_ptr<void> open_egl(EGLDisplay display, std::string& found) {
    if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE) return nullptr;
    std::shared_ptr<void> owner(display, [](EGLDisplay opened) {
        eglMakeCurrent(opened, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglTerminate(opened);
    });
    const auto make_current = [&](const EGLint* attributes) {
        EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
        return context != EGL_NO_CONTEXT &&
               eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE;
    };
    constexpr std::array<EGLint, 9> kCore33 = {EGL_CONTEXT_MAJOR_VERSION,
                                               3,
                                               EGL_CONTEXT_MINOR_VERSION,
                                               3,
                                               EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                               EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
                                               EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE,
                                               EGL_TRUE,
                                               EGL_NONE};
    eglBindAPI(EGL_OPENGL_API);
    if (make_current(kCore33.data())) return owner;
    if (make_current(nullptr)) found = describe_driver(eglGetProcAddress);
    return nullptr;
}
#endif

}  // namespace

Context Context::windowless() {
    std::string found;
#ifdef SSAO_LAB_EGL
    Context context;
    context.owner_ = open_egl(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr), found);
    if (!context.owner_) context.owner_ = open_egl(eglGetDisplay(EGL_DEFAULT_DISPLAY), found);
    if (context.owner_) {
        load_functions(eglGetProcAddress);
        return context;
    }
#endif
    if (glfwInit() == GLFW_FALSE) throw no_opengl(found.empty() ? "no driver" : found);
    return with_window({1, 1}, "ssao-lab");
}

Context Context::with_window(glm::ivec2 size, const std::string& title) {
    if (glfwInit() == GLFW_FALSE)
        throw Error("cannot open a window ({}); 'ssao-lab render' needs no display", last_glfw_error());
    Context context;
    context.owner_ = std::shared_ptr<void>(nullptr, [](void*) { glfwTerminate(); });

    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    // Linux desktops find the window's icon by this name.
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "ssao-lab");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "ssao-lab");
#endif
    context.window_ = glfwCreateWindow(size.x, size.y, title.c_str(), nullptr, nullptr);
    if (context.window_ == nullptr) {
        // Any older context will do to find out what there is.
        const std::string reason = last_glfw_error();
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        GLFWwindow* older = glfwCreateWindow(1, 1, "", nullptr, nullptr);
        if (older == nullptr) throw no_opengl(fmt::format("no driver ({})", reason));
        glfwMakeContextCurrent(older);
        throw no_opengl(describe_driver(glfwGetProcAddress));
    }
    glfwMakeContextCurrent(context.window_);
    load_functions(glfwGetProcAddress);
    return context;
}

}  // namespace ssao::gl
