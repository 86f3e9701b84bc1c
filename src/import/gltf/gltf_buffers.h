#pragma once

#include <map>
#include <memory>
#include <optional>

#include "import/file_finder.h"
#include "import/gltf/gltf_document.h"
#include "import/gltf/gltf_value.h"

namespace ssao {

/// A stretch of a buffer, which it keeps alive.
struct GltfBytes {
    std::shared_ptr<const std::string> holder;
    std::string_view bytes;

    static GltfBytes holding(std::string all) {
        auto holder = std::make_shared<const std::string>(std::move(all));
        return {holder, *holder};
    }
};

/// What a "data:" URI holds. Nothing for any other URI.
std::optional<GltfBytes> bytes_of_data_uri(const GltfValue& uri);

/// Reads each buffer, and unpacks each view, when it is first wanted.
class GltfBuffers {
public:
    GltfBuffers(const GltfDocument& document, FileFinder& finder) : document_(document), finder_(finder) {}

    const GltfBytes& view(const GltfValue& index);

private:
    const GltfBytes& buffer(std::uint64_t index);
    GltfBytes read_buffer_file(std::string_view uri);
    /// `range` has a buffer, an offset and a length.
    GltfBytes bytes_in(const GltfValue& range);

    const GltfDocument& document_;
    FileFinder& finder_;
    std::map<std::uint64_t, GltfBytes> buffers_;
    std::map<std::uint64_t, GltfBytes> views_;
    std::map<fs::path, GltfBytes> files_;
    std::uint64_t unpacked_bytes_ = 0;
};

/// Decodes a buffer view whose meshopt extension is `packing`. Refuses one that would be over `most_bytes`.
std::string unpack_meshopt(const GltfValue& packing, std::string_view packed, std::uint64_t most_bytes,
                           const ModelFile& file);

}  // namespace ssao
