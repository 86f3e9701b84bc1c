#pragma once

#include <gtest/gtest.h>

#include <cstdlib>
#include <random>

#include "base/error.h"
#include "base/files.h"

namespace ssao::test {

/// A fresh folder that is removed with all it holds.
class TemporaryFolder {
public:
    TemporaryFolder()
        : path_(fs::temp_directory_path() / fmt::format("ssao-lab-test-{:08x}", std::random_device()())) {
        fs::create_directories(path_);
    }
    TemporaryFolder(const TemporaryFolder&) = delete;
    TemporaryFolder& operator=(const TemporaryFolder&) = delete;
    ~TemporaryFolder() {
        std::error_code ignored;
        fs::remove_all(path_, ignored);
    }

    const fs::path& path() const { return path_; }
    fs::path operator/(std::string_view name) const { return path_ / path_from_utf8(name); }
    fs::path write(std::string_view name, std::string_view bytes) const {
        write_file(*this / name, bytes);
        return *this / name;
    }

private:
    fs::path path_;
};

/// A file under SSAO_LAB_SCENES, or an empty path when it is not there and the test should skip.
inline fs::path real_scene(std::string_view name) {
    const char* folder = std::getenv("SSAO_LAB_SCENES");
    if (folder == nullptr || !fs::exists(fs::path(folder) / name)) return {};
    return fs::path(folder) / name;
}

/// The message of the Error that `action` throws, or "no error".
template <class Action>
std::string error_of(const Action& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

}  // namespace ssao::test
