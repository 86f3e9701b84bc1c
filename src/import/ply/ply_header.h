#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "import/model_file.h"
#include "import/statements.h"

namespace ssao {

enum class PlyFormat { Text, LittleEndian, BigEndian };

struct PlyType {
    enum Kind { Signed, Unsigned, Real } kind = Signed;
    std::size_t bytes = 0;
};

struct PlyProperty {
    std::string name;  // in lower case
    PlyType type;
    std::optional<PlyType> length_type;  // a list has one
};

struct PlyElement {
    std::string name;  // in lower case
    std::uint64_t count = 0;
    std::vector<PlyProperty> properties;

    /// The place of the first list, or of the first single value, that has one of these names.
    std::optional<std::size_t> find_list(std::initializer_list<std::string_view> names) const;
    std::optional<std::size_t> find_value(std::initializer_list<std::string_view> names) const;
};

struct PlyHeader {
    PlyFormat format = PlyFormat::Text;
    std::vector<PlyElement> elements;
    std::vector<std::string> textures;  // from "comment TextureFile NAME"
};

/// Leaves `reader` after the header.
PlyHeader read_ply_header(StatementReader& reader, const ModelFile& file);

/// Where the data of a binary file begins.
std::uint64_t ply_data_start(const ModelFile& file);

}  // namespace ssao
