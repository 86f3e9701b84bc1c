#pragma once

#include "base/error.h"
#include "cli/console.h"
#include "gl/context.h"
#include "gl/device.h"
#include "study/studio.h"

namespace ssao::cli {

/// The context that a command draws in. If that falls back to software, the user is told.
inline gl::Context command_context() {
    gl::Context context = gl::Context::windowless();
    if (gl::is_software_renderer() && !gl::is_software_asked_for())
        note_when_fit(fmt::format("no graphics card could be used, so drawing is done in software, by {}",
                                  gl::renderer_name()));
    return context;
}

/// A studio that needs no display and reports to the console.
struct HeadlessStudio {
    gl::Context context = command_context();  // first, so that it outlives the studio's GL objects
    Studio studio{show_progress, warn};
};

}  // namespace ssao::cli
