#include "glsl/shader_source.h"

#include <algorithm>
#include <optional>

#include "base/encoding.h"
#include "base/error.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/resources.h"
#include "base/text.h"
#include "glsl/pasted_text.h"

namespace ssao {
namespace {

constexpr std::string_view kHostIncludes =
    "an engine's own includes are out of scope, unless they are beside the shader";

/// What follows the keyword, if `line` is that preprocessor directive.
std::optional<std::string_view> directive(std::string_view line, std::string_view keyword) {
    line = trim(line);
    if (!line.starts_with('#') || !trim(line.substr(1)).starts_with(keyword)) return std::nullopt;
    return trim(trim(line.substr(1)).substr(keyword.size()));
}

const Resource* built_in_shader(std::string_view name) {
    return find_resource("shaders/" + std::string(name));
}

}  // namespace

void ShaderSource::add_built_in(std::string_view name) { include(std::string(name), false, 0); }

void ShaderSource::add_file(const std::string& path) {
    include(utf8(path_from_utf8(path).lexically_normal()), true, 0);
}

void ShaderSource::add_text(const std::string& path, std::string_view text) {
    disk_files_.push_back(path);
    append(path, text, true, 0);
}

void ShaderSource::replace_line(std::size_t index, const std::string& text) {
    const std::vector<std::string_view> pieces = split(text, '\n');
    lines_.insert(lines_.begin() + static_cast<std::ptrdiff_t>(index), pieces.size() - 1,
                  Line(lines_[index]));
    for (const std::string_view piece : pieces) lines_[index++].text = piece;
}

std::string ShaderSource::user_text() const {
    const auto first =
        std::find_if(lines_.begin(), lines_.end(), [&](const Line& l) { return is_from_disk(l); });
    std::string text = version_ > kGlslVersion ? fmt::format("#version {}\n", version_) : "";
    for (auto line = first; line != lines_.end(); ++line) text += (line == first ? "" : "\n") + line->text;
    return text;
}

std::string ShaderSource::place(const Line& line) const {
    return fmt::format("{}:{}", names_[line.file], line.number);
}

bool ShaderSource::is_from_disk(const Line& line) const {
    return std::find(disk_files_.begin(), disk_files_.end(), names_[line.file]) != disk_files_.end();
}

void ShaderSource::include(const std::string& name, bool from_disk, int depth) {
    if (std::find(names_.begin(), names_.end(), name) != names_.end()) return;
    if (from_disk) {
        disk_files_.push_back(name);
        append(name, decode_text(read_file(path_from_utf8(name), limits::kShaderBytes)), true, depth);
    } else if (const Resource* resource = built_in_shader(name)) {
        append(name, resource->bytes, false, depth);
    } else {
        throw Error("{}: no such built-in shader", name);
    }
}

void ShaderSource::append(const std::string& name, std::string_view text, bool from_disk, int depth) {
    bytes_ += text.size();
    if (bytes_ > limits::kShaderBytes)
        throw Error("{}: the shader and its includes are over the limit of {} MB", name,
                    limits::kShaderBytes >> 20);
    const std::size_t file = names_.size();
    names_.push_back(name);

    const std::string unix_text = replace_all(replace_all(text, "\r\n", "\n"), "\r", "\n");
    int number = 0;
    PastedText pasted;
    for (const std::string_view written : split(unix_text, '\n')) {
        ++number;
        const auto [line, code, stray] = pasted.next(written);
        if (const std::optional<std::string_view> asked = directive(code, "version")) {
            version_ = std::max(version_, static_cast<int>(std::clamp(
                                              parse_number(asked->substr(0, 3)).value_or(0.0), 0.0, 999.0)));
            continue;  // the renderer writes that line
        }
        const std::optional<std::string_view> argument = directive(code, "include");
        if (!argument) {
            lines_.push_back({line, file, number});
            continue;
        }
        const std::vector<std::string_view> quoted = split(*argument, '"');
        if (quoted.size() < 3 || quoted[1].empty())
            throw Error("{}:{}: #include needs a file name in double quotes; {}", name, number,
                        kHostIncludes);
        if (depth >= limits::kIncludeDepth)
            throw Error("{}:{}: includes nest deeper than the limit of {}", name, number,
                        limits::kIncludeDepth);

        const fs::path beside =
            (path_from_utf8(name).parent_path() / path_from_utf8(quoted[1])).lexically_normal();
        std::error_code ignored;
        if (from_disk && fs::exists(beside, ignored)) {
            include(utf8(beside), true, depth + 1);
        } else if (built_in_shader(quoted[1]) != nullptr) {
            include(std::string(quoted[1]), false, depth + 1);
        } else {
            throw Error("{}:{}: cannot find the included file '{}'; {}", name, number, excerpt(quoted[1]),
                        kHostIncludes);
        }
    }
}

}  // namespace ssao
