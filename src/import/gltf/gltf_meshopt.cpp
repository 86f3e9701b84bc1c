#include "import/gltf/gltf_buffers.h"

#include <meshoptimizer.h>

#include "base/error.h"

namespace ssao {
namespace {

/// What a run of equal vertices shrinks by, in the codec that shrinks it most.
constexpr std::uint64_t kLargestMeshoptRatio = 1024;

[[noreturn]] void refuse_newer_meshopt(const ModelFile& file) {
    throw Error(
        "{}: uses a newer meshopt compression than this build can decode; export it with "
        "EXT_meshopt_compression, or uncompressed",
        file.name);
}

/// The library asserts what is checked here.
void check_meshopt_layout(const GltfValue& packing, std::uint64_t count, std::uint64_t stride) {
    const std::string_view mode = packing["mode"].text_or("");
    const std::string_view filter = packing["filter"].text_or("NONE");
    if (mode != "ATTRIBUTES" && mode != "TRIANGLES" && mode != "INDICES")
        packing["mode"].refuse("is no meshopt mode");
    if (mode == "TRIANGLES" && count % 3 != 0) packing["count"].refuse("is not three for each triangle");
    const bool fits_mode =
        mode == "ATTRIBUTES" ? stride > 0 && stride <= 256 && stride % 4 == 0 : stride == 2 || stride == 4;
    const bool fits_filter = filter == "NONE" || (filter == "EXPONENTIAL" && stride % 4 == 0) ||
                             stride == 8 || (stride == 4 && filter != "QUATERNION");
    if (!fits_mode || !fits_filter) packing["byteStride"].refuse("does not suit its meshopt mode or filter");
}

void undo_meshopt_filter(const GltfValue& filter, std::string& bytes, std::size_t stride,
                         const ModelFile& file) {
    const std::string_view name = filter.text_or("NONE");
    const std::size_t count = bytes.size() / stride;
    if (name == "OCTAHEDRAL") {
        meshopt_decodeFilterOct(bytes.data(), count, stride);
    } else if (name == "QUATERNION") {
        meshopt_decodeFilterQuat(bytes.data(), count, stride);
    } else if (name == "EXPONENTIAL") {
        meshopt_decodeFilterExp(bytes.data(), count, stride);
#if MESHOPTIMIZER_VERSION >= 1000
    } else if (name == "COLOR") {
        meshopt_decodeFilterColor(bytes.data(), count, stride);
#endif
    } else if (name != "NONE") {
        refuse_newer_meshopt(file);
    }
}

}  // namespace

std::string unpack_meshopt(const GltfValue& packing, std::string_view packed, std::uint64_t most_bytes,
                           const ModelFile& file) {
    const std::uint64_t count = packing["count"].whole();
    const std::uint64_t stride = packing["byteStride"].whole();
    check_meshopt_layout(packing, count, stride);
    file.check_count(count, kMostModelVertices, "vertices");
    if (count * stride > kLargestMeshoptRatio * packed.size()) file.refuse_as_cut_short();
    if (count * stride > most_bytes)
        throw Error("{}: unpacks to more than the limit of {} MB", file.name, limits::kModelBytes >> 20);

    std::string bytes((count + 3) / 4 * 4 * stride, '\0');  // old versions filter four at a time
    const std::string_view mode = packing["mode"].text_or("");
    using Decoder = int (*)(void*, std::size_t, std::size_t, const unsigned char*, std::size_t);
    const Decoder decode = mode == "ATTRIBUTES"  ? meshopt_decodeVertexBuffer
                           : mode == "TRIANGLES" ? Decoder{meshopt_decodeIndexBuffer}
                                                 : Decoder{meshopt_decodeIndexSequence};
    if (decode(bytes.data(), count, stride, reinterpret_cast<const unsigned char*>(packed.data()),
               packed.size()) != 0) {
        if (MESHOPTIMIZER_VERSION < 230 && packed.starts_with('\xa1')) refuse_newer_meshopt(file);
        throw Error("{}: its meshopt data is damaged", file.name);
    }
    undo_meshopt_filter(packing["filter"], bytes, stride, file);
    bytes.resize(count * stride);
    return bytes;
}

}  // namespace ssao
