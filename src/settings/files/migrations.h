#pragma once

#include "settings/files/json.h"
#include "settings/methods/method.h"

namespace ssao {

constexpr int kFormatVersion = 3;

/// Whether `json` is all of an old file's settings, as a release saved them, and not a few
/// that someone wrote. A few change only what they name.
bool is_whole_file(const Json& json);

/// Gives the options that version 2 lacked the values that draw its picture. Its files name the kernel, the
/// range check, the lights and the staging, whose defaults have changed too.
void keep_version_2_look(Settings& settings);

/// Applies a preset as version 2 had it. The labels of its A/B pictures name what differs from that.
void apply_version_2_preset(Settings& settings, std::string_view name);

/// What `assume` is for a file from before that option: a whole shader's constants were left alone, and its
/// view matrix was the identity.
constexpr std::string_view kOldAssumptions = "space=camera,constants=kept";
/// `method` is the one that the settings name, or null to read it from its file.
void keep_old_whole_shader(Settings& settings, const MethodPointer& method);

/// Gives the options that version 1 lacked the values that draw its picture.
void keep_version_1_look(Settings& settings);

/// Applies a preset as version 1 had it.
void apply_version_1_preset(Settings& settings, std::string_view name);

/// A version 1 picture wrote out its automatic values, and did not say which they were. This makes auto again
/// those that auto gives too.
void recover_version_1_autos(Settings& settings);

}  // namespace ssao
