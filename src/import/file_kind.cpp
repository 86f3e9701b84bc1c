#include "import/file_kind.h"

#include <algorithm>
#include <initializer_list>

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"

namespace ssao {
namespace {

struct FileSignature {
    std::string_view bytes;
    const char* name;
    std::size_t offset = 0;
};

std::optional<std::string> match_signature(std::string_view start,
                                           std::initializer_list<FileSignature> known) {
    for (const FileSignature& signature : known)
        if (start.size() >= signature.offset && start.substr(signature.offset).starts_with(signature.bytes))
            return signature.name;
    return std::nullopt;
}

bool looks_binary(std::string_view start) {
    const std::string text = decode_text(std::string(start));
    const auto controls = std::count_if(text.begin(), text.end(), [](char c) {
        const auto byte = static_cast<unsigned char>(c);
        return byte > 0 && byte < ' ' && (byte < '\t' || byte > '\r');
    });
    return text.starts_with('\0') || static_cast<std::size_t>(controls) > 2 + text.size() / 50;
}

}  // namespace

std::string first_bytes(std::istream& input, std::size_t count) {
    std::string start(count, '\0');
    input.clear();
    input.seekg(0);
    input.read(start.data(), static_cast<std::streamsize>(count));
    start.resize(static_cast<std::size_t>(input.gcount()));
    input.clear();
    input.seekg(0);
    return start;
}

std::optional<std::string> failed_download(std::string_view start) {
    if (start.empty()) return "empty";
    const std::string text = lower(trim(decode_text(std::string(start))));
    if (text.starts_with("version https://git-lfs"))
        return "a Git LFS pointer; `git lfs pull` fetches the real file";
    const auto has = [&](std::string_view tag) { return text.find(tag) != std::string::npos; };
    if (text.starts_with('<') && !has("<collada") && (has("<!doctype html") || has("<html") || has("<body")))
        return "a web page (HTML); download the raw file instead";
    return match_signature(start, {{"PK\x03\x04", "a ZIP archive; unpack it first"},
                                   {"\x1f\x8b", "a gzip archive; unpack it first"},
                                   {"Rar!\x1a", "a RAR archive; unpack it first"},
                                   {"7z\xbc\xaf", "a 7-Zip archive; unpack it first"}});
}

std::optional<std::string> picture_format(std::string_view start) {
    using namespace std::string_view_literals;
    return match_signature(start, {{"\x89PNG", "PNG"},
                                   {"\xff\xd8\xff", "JPEG"},
                                   {"GIF8", "GIF"},
                                   {"8BPS", "PSD"},
                                   {"WEBP", "WebP", 8},
                                   {"DDS ", "DDS"},
                                   {"\xabKTX 20", "KTX2"},
                                   {"\xabKTX", "KTX"},
                                   {"II*\0"sv, "TIFF"},
                                   {"MM\0*"sv, "TIFF"},
                                   {"v/1\x01", "OpenEXR"},
                                   {"ftypavi", "AVIF", 4},
                                   {"ftyphei", "HEIC", 4},
                                   {"jP  \r\n", "JPEG 2000", 4}});
}

void check_file_kind(std::string_view start, const std::string& file_name, std::string_view what,
                     bool must_be_text) {
    if (const auto kind = failed_download(start)) throw Error("{}: is {}", file_name, *kind);
    if (const auto format = picture_format(start))
        throw Error("{}: is a {} picture, not {}", file_name, *format, what);
    if (!must_be_text) return;
    const auto other = match_signature(start, {{"glTF", "a GLB file; rename it to .glb"},
                                               {"Kaydara FBX", "an FBX file; rename it to .fbx"},
                                               {"ply\n", "a PLY file; rename it to .ply"},
                                               {"ply\r", "a PLY file; rename it to .ply"},
                                               {"solid ", "an STL file; rename it to .stl"},
                                               {"BLENDER", "a Blender file; export it as glTF or OBJ"}});
    if (other) throw Error("{}: is {}", file_name, *other);
    if (looks_binary(start)) throw Error("{}: is binary data, not {}", file_name, what);
}

}  // namespace ssao
