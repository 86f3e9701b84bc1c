#include "viewer/tools/tour/shader_excerpt.h"

#include <algorithm>

#include "base/resources.h"
#include "base/text.h"

namespace ssao::viewer {

std::vector<std::string> ShaderExcerpt::lines() const {
    const Resource* shader = find_resource("shaders/" + std::string(file));
    if (shader == nullptr) return {};
    std::vector<std::string> found;
    std::size_t indent = 0;
    for (std::string_view line : split(shader->bytes, '\n')) {
        line = line.substr(0, line.find("//"));
        const std::string_view code = trim(line);
        if (code.empty() || code.starts_with("note_")) continue;
        if (found.empty() && code.find(first) == std::string_view::npos) continue;

        const std::size_t spaces = line.find_first_not_of(' ');
        if (found.empty()) indent = spaces;
        found.push_back(std::string(spaces - std::min(spaces, indent), ' ').append(code));
        if (code.find(last) != std::string_view::npos) return found;
    }
    return {};
}

}  // namespace ssao::viewer
