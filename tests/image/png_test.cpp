#include "image/png.h"

#include <gmock/gmock.h>
#include <png.h>
#include <rapidcheck/gtest.h>

#include "image/pictures.h"
#include "support/files.h"

namespace ssao {
namespace {

Picture decode_png(const std::string& bytes) {
    png_image png{.version = PNG_IMAGE_VERSION};
    if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) return {};
    png.format = PNG_FORMAT_RGBA;
    Picture picture(glm::ivec2(png.width, png.height));
    png_image_finish_read(&png, nullptr, picture.pixels.data(), 0, nullptr);
    return picture;
}

RC_GTEST_PROP(Png, KeepsEveryPixel, (std::uint32_t seed)) {
    const Picture picture = test::noise_picture({*rc::gen::inRange(1, 20), *rc::gen::inRange(1, 20)}, seed);
    RC_ASSERT(decode_png(encode_png(picture)) == picture);
}

TEST(Png, KeepsNotesAsUtf8InITxtChunks) {
    const PngNotes notes = {{"ssao-lab", "{\"scene\": \"Linköping 模型\"}\n"},
                            {"Empty", ""},
                            {"Long", std::string(8'100'000, 'x')}};  // libpng's own limit is 8 MB
    const std::string bytes = encode_png(Picture({2, 2}), notes);
    EXPECT_TRUE(read_png_notes(bytes) == notes);
    EXPECT_NE(bytes.find("iTXtssao-lab"), std::string::npos);
    EXPECT_TRUE(read_png_notes(encode_png(Picture({2, 2}))).empty());
}

TEST(Png, RefusesNotesThatAreCutShortOrDamaged) {
    std::string bytes = encode_png(Picture({2, 2}), {{"key", "radius 60"}});
    const auto refusal = [](std::string_view file) { return test::error_of([&] { read_png_notes(file); }); };
    for (std::size_t size = 0; size < bytes.find("IDAT"); ++size)
        EXPECT_THAT(refusal(bytes.substr(0, size)), testing::HasSubstr("cut short")) << size;
    bytes[bytes.find("radius 60") + 7] = '9';
    EXPECT_THAT(refusal(bytes), testing::HasSubstr("CRC error"));
    EXPECT_THAT(refusal("<!DOCTYPE html>"), testing::StartsWith("not a readable PNG"));
}

TEST(Png, RefusesAChunkThatClaimsMoreThanTheFileHolds) {
    std::string bytes = encode_png(Picture({2, 2}), {{"key", "value"}});
    bytes[bytes.find("iTXt") - 4] = '\x7f';  // a length of 2 GB
    EXPECT_THAT(test::error_of([&] { read_png_notes(bytes); }), testing::HasSubstr("cut short"));
}

TEST(Png, AnEmptyPictureIsAnError) { EXPECT_THROW(encode_png(Picture()), Error); }

}  // namespace
}  // namespace ssao
