// The chunks are those of the WebP Container Specification.
#include "image/webp.h"

#include <webp/encode.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <string_view>

#include "base/error.h"

namespace ssao {
namespace {

constexpr std::size_t kRiffHeaderBytes = 12;
constexpr std::size_t kVp8xChunkBytes = 18;
constexpr std::uint64_t kMostFrameBytes = (1ULL << 32) - 100;

std::string low_bytes_first(std::uint64_t value, int count) {
    std::string bytes;
    for (int i = 0; i < count; ++i) bytes.push_back(static_cast<char>(value >> (8 * i) & 0xff));
    return bytes;
}

std::string extent_field(glm::ivec2 size) {
    return low_bytes_first(size.x - 1, 3) + low_bytes_first(size.y - 1, 3);
}

/// `contents` is of an even length, so needs no padding.
std::string riff_chunk(std::string_view name, const std::string& contents) {
    return std::string(name) + low_bytes_first(contents.size(), 4) + contents;
}

std::string encode_still_webp(const Picture& picture, int quality) {
    WebPConfig config;
    WebPPicture source;
    if (WebPConfigInit(&config) == 0 || WebPPictureInit(&source) == 0)
        throw Error("the installed libwebp is not the version that this program was built for");
    const bool is_lossless = quality == WebpAnimation::kLossless;
    config.lossless = is_lossless ? 1 : 0;
    config.quality = is_lossless ? 25.0F : static_cast<float>(quality);  // for lossless, it is the effort
    config.method = 3;

    WebPMemoryWriter writer;
    WebPMemoryWriterInit(&writer);
    const std::unique_ptr<WebPMemoryWriter, void (*)(WebPMemoryWriter*)> frees_writer(&writer,
                                                                                      WebPMemoryWriterClear);
    const std::unique_ptr<WebPPicture, void (*)(WebPPicture*)> frees_source(&source, WebPPictureFree);
    source.use_argb = config.lossless;
    source.width = picture.size.x;
    source.height = picture.size.y;
    source.writer = WebPMemoryWrite;
    source.custom_ptr = &writer;
    if (WebPPictureImportRGBA(&source, &picture.pixels.front().r, 4 * picture.size.x) == 0 ||
        WebPEncode(&config, &source) == 0)
        throw Error("libwebp cannot encode a frame of {}x{} (its error {}); try a smaller size",
                    picture.size.x, picture.size.y, static_cast<int>(source.error_code));
    return {reinterpret_cast<const char*>(writer.mem), writer.size};
}

}  // namespace

WebpAnimation::WebpAnimation(glm::ivec2 size, double frames_per_second, int quality)
    : size_(size), frames_per_second_(frames_per_second), quality_(quality) {
    check_size(size);
}

void WebpAnimation::check_size(glm::ivec2 size) {
    if (std::max(size.x, size.y) > WEBP_MAX_DIMENSION)
        throw UsageError("size: a WebP is at most {} pixels a side; save numbered frames",
                         WEBP_MAX_DIMENSION);
}

std::string WebpAnimation::add(const Picture& picture) {
    // A frame holds the chunks of a still, without that file's own headers.
    std::string image = encode_still_webp(picture, quality_).substr(kRiffHeaderBytes);
    if (image.starts_with("VP8X")) image.erase(0, kVp8xChunkBytes);

    // Durations are whole milliseconds. Rounding the moments, and not each duration, keeps the total right.
    const auto moment = [&](int frame) { return std::llround(1000.0 * frame / frames_per_second_); };
    const std::string corner = low_bytes_first(0, 6);
    constexpr char kReplacesCanvas = 0x02;
    std::string chunk = riff_chunk("ANMF", corner + extent_field(size_) +
                                               low_bytes_first(moment(frames_ + 1) - moment(frames_), 3) +
                                               kReplacesCanvas + image);

    if (frame_bytes_ + chunk.size() > kMostFrameBytes)
        throw Error("a WebP holds at most 4 GB, which frame {} passes; save numbered frames", frames_);
    ++frames_;
    frame_bytes_ += chunk.size();
    has_alpha_ = has_alpha_ || !is_opaque(picture);
    return chunk;
}

std::string WebpAnimation::header() const {
    constexpr unsigned kAnimated = 0x02;
    constexpr unsigned kHasAlpha = 0x10;
    const std::string backdrop = low_bytes_first(has_alpha_ ? 0 : 0xffffffff, 4);
    const std::string endless = low_bytes_first(0, 2);
    const std::string chunks =
        "WEBP" +
        riff_chunk("VP8X",
                   low_bytes_first(kAnimated | (has_alpha_ ? kHasAlpha : 0), 4) + extent_field(size_)) +
        riff_chunk("ANIM", backdrop + endless);
    return "RIFF" + low_bytes_first(chunks.size() + frame_bytes_, 4) + chunks;
}

}  // namespace ssao
