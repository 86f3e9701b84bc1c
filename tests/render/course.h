#pragma once

#include <gmock/gmock.h>

#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"

namespace ssao::test {

using Edits = std::vector<std::pair<std::string, std::string>>;

inline std::string example_text(const std::string& name) {
    return read_file(SSAO_LAB_SOURCE_DIR "/examples/" + name, limits::kShaderBytes);
}

/// An example, with each piece of text replaced wherever it stands.
inline std::string course_with(const Edits& edits, const std::string& name = "course.fs") {
    std::string text = example_text(name);
    for (const auto& [from, to] : edits) {
        EXPECT_THAT(text, testing::HasSubstr(from));
        text = replace_all(text, from, to);
    }
    return text;
}

}  // namespace ssao::test
