#include "study/motion/animation.h"

#include <cstdint>
#include <string>

#include <string_view>
#include "base/error.h"
#include "image/webp.h"
#include "study/capture.h"
#include "study/motion/film.h"

namespace ssao {
namespace {

/// Nothing for a WebP.
std::optional<FrameNames> numbered_names(const fs::path& path) {
    std::optional<FrameNames> names = frame_names_in(path);
    const bool is_webp = extension_of(path) == ".webp";
    if (is_webp && names)
        throw UsageError("{}: a .webp holds all the frames; numbered ones are .png or .pfm", utf8(path));
    if (!is_webp && !names)
        throw UsageError("{}: put %04d in the file's name for the frame's number, or save a .webp",
                         utf8(path));
    return names;
}

Task<> add_webp(FileBatch& batch, Studio& studio, const Setup& setup, const CameraMove& move,
                const fs::path& path, const AnimationOptions& options) {
    WebpAnimation webp(setup.settings.size, options.frames_per_second, options.quality);
    batch.add(path, webp.header());
    std::uint64_t end = webp.header().size();
    const FrameTaker take = [&](int /*frame*/, const Setup& posed, Sequence sequence) -> Task<> {
        const std::string chunk = webp.add(with_legend(co_await capture(studio, posed, sequence), posed));
        batch.write_at(end, chunk);
        end += chunk.size();
    };
    co_await film(studio, setup, move, options.frames, take);
    batch.write_at(0, webp.header());
}

Task<> add_numbered(FileBatch& batch, Studio& studio, const Setup& setup, const CameraMove& move,
                    const FrameNames& names, int frames) {
    const FrameTaker take = [&](int frame, const Setup& posed, Sequence sequence) -> Task<> {
        const fs::path path = names.of(frame);
        if (extension_of(path) == ".pfm") {
            batch.add(path, co_await capture_pfm(studio, posed, sequence));
        } else {
            batch.add(path, encode_capture(co_await capture(studio, posed, sequence), posed, names.folder));
        }
    };
    co_await film(studio, setup, move, frames, take);
}

}  // namespace

void check_animation_path(const fs::path& path, const Settings& settings) {
    const std::optional<FrameNames> names = numbered_names(path);
    if (!names) WebpAnimation::check_size(settings.size);
    check_writable(names ? names->of(0) : path);
}

Task<> save_animation(Studio& studio, const Setup& setup, const CameraMove& move, const fs::path& path,
                      const AnimationOptions& options) {
    const std::optional<FrameNames> names = numbered_names(path);
    FileBatch batch;
    if (names) {
        co_await add_numbered(batch, studio, setup, move, *names, options.frames);
    } else {
        co_await add_webp(batch, studio, setup, move, path, options);
    }
    studio.progress()("Saving", 1.0);
    batch.commit();

    std::error_code ignored;
    if (names && fs::exists(names->of(options.frames), ignored))
        studio.warn(
            fmt::format("{} is left from a longer run, and a video made from these frames would take it in",
                        utf8(names->of(options.frames))));
}

fs::path FrameNames::of(int frame) const {
    return folder / path_from_utf8(fmt::format("{}{:0{}}{}", before, frame, digits, after));
}

std::optional<FrameNames> frame_names_in(const fs::path& pattern) {
    const std::string name = utf8(pattern.filename());
    std::optional<FrameNames> names;
    for (std::size_t at = name.find('%'); at != std::string::npos; at = name.find('%', at + 1)) {
        const std::string_view rest = std::string_view(name).substr(at + 1);
        const bool is_padded =
            rest.size() > 2 && rest[0] == '0' && rest[1] >= '1' && rest[1] <= '9' && rest[2] == 'd';
        if (!is_padded && !rest.starts_with('d')) continue;
        if (names) throw UsageError("{}: has two places for the frame's number; keep one", utf8(pattern));
        names = {pattern.parent_path(), name.substr(0, at), is_padded ? rest[1] - '0' : 1,
                 std::string(rest.substr(is_padded ? 3 : 1))};
    }
    return names;
}

}  // namespace ssao
