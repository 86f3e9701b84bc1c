#include "import/gltf/gltf_buffers.h"

#include <array>

#include "base/error.h"
#include "import/file_kind.h"

namespace ssao {
namespace {

/// Passes over line ends and padding, and takes the alphabet of URLs too.
std::string from_base64(std::string_view text) {
    static const std::array<int, 256> values = [] {
        constexpr std::string_view kDigits =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        std::array<int, 256> table{};
        table.fill(-1);
        for (int i = 0; i < 64; ++i) table[kDigits[i]] = i;
        table['-'] = 62;
        table['_'] = 63;
        return table;
    }();
    std::string bytes;
    bytes.reserve(text.size() / 4 * 3 + 2);
    unsigned bits = 0;
    int count = 0;
    for (const char c : text) {
        const int value = values[static_cast<unsigned char>(c)];
        if (value < 0) continue;
        bits = (bits & 0xffffU) << 6 | value;
        count += 6;
        if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
    }
    return bytes;
}

}  // namespace

std::optional<GltfBytes> bytes_of_data_uri(const GltfValue& uri) {
    const std::string_view text = uri.text_or("");
    if (!text.starts_with("data:")) return std::nullopt;
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos) uri.refuse("has no data");
    const std::string_view data = text.substr(comma + 1);
    return GltfBytes::holding(text.substr(0, comma).ends_with("base64") ? from_base64(data)
                                                                        : without_uri_escapes(data));
}

GltfBytes GltfBuffers::read_buffer_file(std::string_view uri) {
    const ModelFile& file = document_.file;
    try {
        const std::optional<fs::path> path = finder_.find(uri, file.path);
        if (!path) throw Error("{}: no such file", path_excerpt(without_uri_escapes(uri)));
        GltfBytes& content = files_[path->lexically_normal()];
        if (!content.holder) content = GltfBytes::holding(read_file(*path, limits::kModelBytes));
        // Numbers may happen to start as an archive does, but not as these long texts do.
        const std::optional<std::string> kind = failed_download(content.bytes.substr(0, 4096));
        if (kind && kind->find("archive") == std::string::npos) throw Error("{}: is {}", utf8(*path), *kind);
        return content;
    } catch (const Error& error) {
        throw Error("{}: needs another file: {}", file.name, error.what());
    }
}

const GltfBytes& GltfBuffers::buffer(std::uint64_t index) {
    if (const auto known = buffers_.find(index); known != buffers_.end()) return known->second;
    const GltfValue uri = document_["buffers"].at(index)["uri"];
    if (std::optional<GltfBytes> inside = bytes_of_data_uri(uri)) return buffers_[index] = std::move(*inside);
    if (!uri.text_or("").empty()) return buffers_[index] = read_buffer_file(uri.text_or(""));

    GltfBytes& chunk = files_[fs::path()];
    if (!chunk.holder) chunk = GltfBytes::holding(document_.binary_chunk());
    return buffers_[index] = chunk;
}

GltfBytes GltfBuffers::bytes_in(const GltfValue& range) {
    const GltfBytes& whole = buffer(range["buffer"].whole());
    const std::uint64_t offset = range["byteOffset"].whole_or(0);
    const std::uint64_t length = range["byteLength"].whole();
    if (offset + length > whole.bytes.size()) {
        const std::string_view uri = document_.entry("buffers", range["buffer"])["uri"].text_or("");
        if (uri.empty() || uri.starts_with("data:")) document_.file.refuse_as_cut_short();
        throw Error("{}: its buffer '{}' is cut short, or belongs to another model", document_.file.name,
                    path_excerpt(uri));
    }
    return {whole.holder, whole.bytes.substr(offset, length)};
}

const GltfBytes& GltfBuffers::view(const GltfValue& index) {
    if (const auto known = views_.find(index.whole()); known != views_.end()) return known->second;
    const GltfValue entry = document_.entry("bufferViews", index);
    GltfValue packing = entry.extension("EXT_meshopt_compression");
    if (!packing) packing = entry.extension("KHR_meshopt_compression");
    if (!packing) return views_[index.whole()] = bytes_in(entry);

    std::string unpacked = unpack_meshopt(packing, bytes_in(packing).bytes,
                                          limits::kModelBytes - unpacked_bytes_, document_.file);
    unpacked_bytes_ += unpacked.size();
    return views_[index.whole()] = GltfBytes::holding(std::move(unpacked));
}

}  // namespace ssao
