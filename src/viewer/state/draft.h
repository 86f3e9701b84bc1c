#pragma once

#include <algorithm>
#include <functional>
#include <string_view>
#include <vector>

#include "study/frame/setup.h"

namespace ssao::viewer {

struct Workspace;

/// Work that loads, draws, saves or may fail. It starts once the interface's frame has ended, and the loop
/// then advances its task.
using Request = std::function<Task<>(Workspace&)>;

/// What a widget is handed. It can edit settings and post requests, and so can start no work.
struct Draft {
    Settings& settings;                         // edits take effect after the frame
    const Setup& setup;                         // what is in effect now
    const std::vector<const Option*>& options;  // those that bear on its picture
    const Settings& defaults;                   // what its preset and method start from
    std::vector<Request>& requests;

    /// `work` takes the Workspace. If it is quick, it may return nothing in place of a task.
    template <class Work>
    void post(Work work) const {
        requests.emplace_back([work](Workspace& workspace) -> Task<> {
            if constexpr (std::is_void_v<decltype(work(workspace))>) {
                work(workspace);
                return {};
            } else {
                return work(workspace);
            }
        });
    }

    /// Null if the option has no effect at present.
    const Option* option(std::string_view name) const {
        const auto found =
            std::find_if(options.begin(), options.end(), [&](const Option* o) { return o->name == name; });
        return found != options.end() ? *found : nullptr;
    }
};

}  // namespace ssao::viewer
