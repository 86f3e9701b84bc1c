#pragma once

#include <string_view>

#include "base/files.h"
#include "base/text.h"

namespace ssao {

enum class FileRole { Model, Settings, Shader };

inline bool is_shader_name(std::string_view name) {
    const std::string lowered = lower(name);
    return lowered.ends_with(".glsl") || lowered.ends_with(".frag") || lowered.ends_with(".fs");
}

/// What opening a file means. A picture is opened for its settings. Whatever is not known to be something
/// else is left for the model loader to judge.
inline FileRole role_of(const fs::path& path) {
    const std::string extension = extension_of(path);
    if (extension == ".json" || extension == ".png") return FileRole::Settings;
    return is_shader_name(extension) ? FileRole::Shader : FileRole::Model;
}

}  // namespace ssao
