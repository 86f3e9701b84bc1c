#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ssao {

constexpr int kGlslVersion = 330;

/// GLSL with its #include lines replaced by the files that they name. Each line remembers where it came
/// from, so that a compiler's message can name the file and line that the user wrote.
class ShaderSource {
public:
    struct Line {
        std::string text;
        std::size_t file = 0;
        int number = 0;
    };

    /// Appends a built-in shader such as "lib/camera.glsl". A file that is already here is passed over.
    void add_built_in(std::string_view name);

    /// Appends a user's file. Its includes are looked for beside it, then among the built-in shaders.
    void add_file(const std::string& path);

    /// Appends `text` as if it had been read from `path`.
    void add_text(const std::string& path, std::string_view text);

    /// `text` may be several lines, which all keep the place of the one that they replace.
    void replace_line(std::size_t index, const std::string& text);

    const std::vector<Line>& lines() const { return lines_; }

    /// The user's files that were read.
    const std::vector<std::string>& disk_files() const { return disk_files_; }

    /// What the user's #version line asks for, if that is above the 330 of our own shaders.
    int version() const { return version_; }

    /// The lines that the user wrote, with their includes in place.
    std::string user_text() const;

    /// Such as "my.glsl:12".
    std::string place(const Line& line) const;
    bool is_from_disk(const Line& line) const;

private:
    void include(const std::string& name, bool from_disk, int depth);
    void append(const std::string& name, std::string_view text, bool from_disk, int depth);

    std::vector<Line> lines_;
    std::vector<std::string> names_;
    std::vector<std::string> disk_files_;
    std::size_t bytes_ = 0;
    int version_ = kGlslVersion;
};

}  // namespace ssao
