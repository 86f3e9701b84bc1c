#pragma once

#include <algorithm>
#include <functional>
#include <string_view>
#include <vector>

#include "study/frame/setup.h"

namespace ssao::viewer {

class Actions;

/// Work that loads, draws, saves or may fail. It waits until the interface's frame has ended.
using Request = std::function<void(Actions&)>;

/// What a widget is handed. It can edit settings and post requests, and so can start no work.
struct Draft {
    Settings& settings;                         // edits take effect after the frame
    const Setup& setup;                         // what is in effect now
    const std::vector<const Option*>& options;  // those that bear on its picture
    const Settings& defaults;                   // what its preset and method start from
    std::vector<Request>& requests;

    void post(Request request) const { requests.push_back(std::move(request)); }

    /// Null if the option has no effect at present.
    const Option* option(std::string_view name) const {
        const auto found =
            std::find_if(options.begin(), options.end(), [&](const Option* o) { return o->name == name; });
        return found != options.end() ? *found : nullptr;
    }
};

}  // namespace ssao::viewer
