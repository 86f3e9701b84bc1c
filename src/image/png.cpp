#include "image/png.h"

#include <png.h>

#include <cmath>
#include <csetjmp>
#include <cstring>

#include "base/error.h"
#include "base/limits.h"

namespace ssao {
namespace {

// libpng reports errors by longjmp, so the functions that call setjmp own nothing with a destructor.
[[noreturn]] void on_png_error(png_structp png, png_const_charp message) {
    *static_cast<std::string*>(png_get_error_ptr(png)) = message;
    png_longjmp(png, 1);
}

void on_png_warning(png_structp /*png*/, png_const_charp /*message*/) {}

void append_bytes(png_structp png, png_bytep bytes, std::size_t count) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<const char*>(bytes), count);
}

void take_bytes(png_structp png, png_bytep bytes, std::size_t count) {
    auto& rest = *static_cast<std::string_view*>(png_get_io_ptr(png));
    if (rest.size() < count) png_error(png, "the file is cut short");
    std::memcpy(bytes, rest.data(), count);
    rest.remove_prefix(count);

    // libpng allocates what a text chunk declares, up to 2 GB, before it reads any of it.
    const bool is_header = (png_get_io_state(png) & PNG_IO_CHUNK_HDR) != 0;
    if (is_header && std::memcmp(bytes + 4, "IDAT", 4) != 0 && png_get_uint_32(bytes) > rest.size())
        png_error(png, "the file is cut short");
}

bool write_chunks(png_structp png, png_infop info, const Picture& picture, const std::vector<png_text>& texts,
                  png_uint_32 per_metre) {
    if (setjmp(png_jmpbuf(png)) != 0) return false;
    const bool has_alpha = !is_opaque(picture);
    png_set_IHDR(png, info, picture.size.x, picture.size.y, 8,
                 has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (per_metre > 0) png_set_pHYs(png, info, per_metre, per_metre, PNG_RESOLUTION_METER);
    png_set_compression_level(png, 4);
    png_set_text(png, info, texts.data(), static_cast<int>(texts.size()));
    png_write_info(png, info);
    if (!has_alpha) png_set_filler(png, 0, PNG_FILLER_AFTER);
    for (int y = 0; y < picture.size.y; ++y) png_write_row(png, &picture.at(0, y).r);
    png_write_end(png, nullptr);
    return true;
}

bool read_leading_chunks(png_structp png, png_infop info) {
    if (setjmp(png_jmpbuf(png)) != 0) return false;
    png_set_chunk_malloc_max(png, limits::kSettingsBytes);
    png_set_chunk_cache_max(png, 32);
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    png_read_info(png, info);
    return true;
}

}  // namespace

std::string encode_png(const Picture& picture, const PngNotes& notes, std::optional<PrintWidth> print_width) {
    const auto per_metre = static_cast<png_uint_32>(
        print_width ? std::ceil(print_resolution(picture.size.x, *print_width) / 0.0254) : 0.0);
    std::vector<png_text> texts;
    for (const auto& [keyword, text] : notes)
        texts.push_back({.compression = PNG_ITXT_COMPRESSION_NONE,
                         .key = const_cast<char*>(keyword.c_str()),
                         .text = const_cast<char*>(text.c_str())});

    std::string bytes;
    std::string failure = "out of memory";
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, &failure, on_png_error, on_png_warning);
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, &bytes, append_bytes, [](png_structp) {});
    const bool written = info != nullptr && write_chunks(png, info, picture, texts, per_metre);
    png_destroy_write_struct(&png, &info);
    if (!written) throw Error("cannot encode the PNG: {}", failure);
    return bytes;
}

PngNotes read_png_notes(std::string_view bytes) {
    std::string failure = "out of memory";
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &failure, on_png_error, on_png_warning);
    png_infop info = png_create_info_struct(png);
    png_set_read_fn(png, &bytes, take_bytes);
    const bool read = info != nullptr && read_leading_chunks(png, info);

    PngNotes notes;
    png_textp texts = nullptr;
    const int count = read ? png_get_text(png, info, &texts, nullptr) : 0;
    for (int i = 0; i < count; ++i) notes[texts[i].key] = texts[i].text;
    png_destroy_read_struct(&png, &info, nullptr);
    if (!read) throw Error("not a readable PNG: {}", failure);
    return notes;
}

}  // namespace ssao
