#include "import/readers.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "import/binary_numbers.h"
#include "import/file_kind.h"
#include "import/statements.h"

namespace ssao {
namespace {

constexpr std::uint64_t kStlTitleBytes = 80;
constexpr std::uint64_t kStlHeaderBytes = 84;
constexpr std::uint64_t kStlFacetBytes = 50;  // a normal, three corners, and 16 bits to spare
constexpr std::uint64_t kShortestTextFacet = 3 * std::string_view("vertex 0 0 0 ").size();

/// Calls `visit(position)` for every corner. Returns whether the last solid was closed.
template <class Visit>
bool for_each_text_corner(const ModelFile& file, const Visit& visit) {
    file.rewind();
    StatementReader reader(file.input, file.name, Backslash::IsText);
    std::uint64_t corners = 0;
    bool has_ended = false;
    while (const Statement* statement = reader.next()) {
        const std::string& keyword = statement->keyword;
        const bool ends = keyword.starts_with("endsolid") ||
                          (keyword == "end" && lower(statement->rest).starts_with("solid"));
        has_ended = ends || (has_ended && keyword != "solid");
        if (has_ended || keyword == "solid") continue;
        std::string_view words = statement->rest;
        for (std::string word = keyword; !word.empty(); word = lower(take_word(words))) {
            if (word == "endloop" && corners % 3 != 0)
                throw Error("{}:{}: a facet does not have 3 corners", file.name, statement->line);
            if (word != "vertex") continue;
            glm::dvec3 position(0.0);
            for (int axis = 0; axis < 3; ++axis) {
                const std::string_view text = take_word(words);
                const std::optional<double> number = number_in(text);
                if (!number)
                    throw Error("{}:{}: '{}' is not a number", file.name, statement->line, excerpt(text));
                position[axis] = *number;
            }
            file.check_position(position);
            file.check_count(++corners / 3, limits::kTriangles, "triangles");
            if (corners % (1 << 16) == 0) file.report_position(reader.bytes_read());
            visit(position);
        }
    }
    if (corners % 3 != 0) throw Error("{}: is cut short in the middle of a facet", file.name);
    return has_ended;
}

RawMesh read_text_stl(const ModelFile& file) {
    // A file that could be past the limit is counted before any of it is kept.
    if (file.size / kShortestTextFacet > limits::kTriangles)
        for_each_text_corner(file, [](const glm::dvec3&) {});
    RawMesh mesh;
    if (!for_each_text_corner(file, [&](const glm::dvec3& position) { mesh.positions.push_back(position); }))
        file.warnings.add("{}: has no 'endsolid', so it may be cut short", file.name);
    return mesh;
}

/// Two conventions put five bits of each colour in a facet's spare bits. Materialise's has "COLOR=" and the
/// part's colour in the title, red in the low bits, and the top bit set where the part's colour holds.
/// VisCAM's has blue in the low bits, and the top bit set where there is a colour. Empty if none has one.
std::vector<glm::u8vec4> stl_facet_colors(std::string_view title, const std::vector<std::uint16_t>& spares) {
    const std::size_t mark = title.substr(0, kStlTitleBytes - 3).find("COLOR=");
    const bool is_materialise = mark != std::string_view::npos;
    const auto has_top_bit = [](std::uint16_t spare) { return spare >= 0x8000; };
    if (!is_materialise && std::none_of(spares.begin(), spares.end(), has_top_bit)) return {};

    glm::u8vec4 part_color(231, 231, 231, 255);  // as a material with no colour is
    if (is_materialise) part_color = glm::u8vec4(title[mark + 6], title[mark + 7], title[mark + 8], 255);
    // Many programs copy the title and leave the bits at zero, which would say black.
    const bool is_unused =
        std::all_of(spares.begin(), spares.end(), [](std::uint16_t spare) { return spare == 0; });

    std::vector<glm::u8vec4> colors(spares.size(), part_color);
    for (std::size_t i = 0; i < spares.size() && !is_unused; ++i) {
        if (has_top_bit(spares[i]) == is_materialise) continue;
        const auto channel = [&](int shift) { return ((spares[i] >> shift & 31) * 255 + 15) / 31; };
        colors[i] =
            glm::u8vec4(channel(is_materialise ? 0 : 10), channel(5), channel(is_materialise ? 10 : 0), 255);
    }
    return colors;
}

RawMesh read_binary_stl(const ModelFile& file, std::string_view title, std::uint64_t declared) {
    const std::uint64_t room = (std::max(file.size, kStlHeaderBytes) - kStlHeaderBytes) / kStlFacetBytes;
    if (declared > room || file.size < kStlHeaderBytes)
        throw Error(
            "{}: is cut short, or not an STL file: it is too small for the triangles that it declares",
            file.name);
    // A program that writes as it goes may never come back to fill in the count.
    const std::uint64_t facets = declared == 0 ? room : declared;
    file.check_count(facets, limits::kTriangles, "triangles");
    if (facets < room && file.size == kStlHeaderBytes + room * kStlFacetBytes)
        file.warnings.add("{}: declares {} triangles, but has room for {}; the rest is left out", file.name,
                          facets, room);

    RawMesh mesh;
    mesh.positions.reserve(3 * facets);
    std::vector<std::uint16_t> spares;
    constexpr std::uint64_t kFacetsAtOnce = 1 << 15;
    for (std::uint64_t first = 0; first < facets; first += kFacetsAtOnce) {
        const std::uint64_t start = kStlHeaderBytes + first * kStlFacetBytes;
        file.report_position(start);
        const std::string block =
            file.bytes_at(start, std::min(kFacetsAtOnce, facets - first) * kStlFacetBytes);
        for (std::size_t facet = 0; facet < block.size(); facet += kStlFacetBytes) {
            for (const std::size_t corner : {12, 24, 36})
                file.check_position(
                    mesh.positions.emplace_back(number_at<glm::vec3>(&block[facet + corner])));
            spares.push_back(number_at<std::uint16_t>(&block[facet + 48]));
        }
    }
    mesh.face_colors = stl_facet_colors(title, spares);
    return mesh;
}

}  // namespace

RawModel read_stl(const ModelFile& file) {
    const std::string start = first_bytes(file.input);
    const std::uint64_t declared =
        file.size < kStlHeaderBytes ? 0 : number_at<std::uint32_t>(&start[kStlTitleBytes]);

    // Many binary files start with "solid" too.
    const std::string text = lower(decode_text(start));
    const bool is_text = kStlHeaderBytes + declared * kStlFacetBytes != file.size &&
                         (trim(text).starts_with("solid") || trim(text).starts_with("facet")) &&
                         text.find('\0') >= kStlHeaderBytes;
    RawMesh mesh = is_text ? read_text_stl(file) : read_binary_stl(file, start, declared);

    mesh.corners.reserve(mesh.positions.size());
    mesh.faces.reserve(mesh.positions.size() / 3);
    for (std::uint32_t i = 0; i < mesh.positions.size(); ++i) {
        if (i % 3 == 0) mesh.faces.push_back({.first_corner = i, .corner_count = 3});
        mesh.corners.push_back({.position = i});
    }
    return {.mesh = std::move(mesh), .materials = {{.name = "default"}}};
}

}  // namespace ssao
