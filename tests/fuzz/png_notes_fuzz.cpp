#include <zlib.h>

#include <cstdint>
#include <string>

#include "base/error.h"
#include "image/png.h"

namespace {

/// libpng drops a chunk whose checksum is wrong, which would stop nearly every mutation at the door.
void mend_checksums(std::string& png) {
    for (std::size_t at = 8; at + 12 <= png.size();) {
        std::size_t length = 0;
        for (int i = 0; i < 4; ++i) length = (length << 8) | static_cast<unsigned char>(png[at + i]);
        if (length > png.size() - at - 12) return;
        const uLong sum =
            crc32(0, reinterpret_cast<const Bytef*>(&png[at + 4]), static_cast<uInt>(length + 4));
        at += length + 12;
        for (int i = 0; i < 4; ++i) png[at - 1 - i] = static_cast<char>(sum >> (8 * i));
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string png(data, data + size);
    mend_checksums(png);
    try {
        ssao::read_png_notes(png);
    } catch (const ssao::Error&) {
        // Refusing the file is a right answer.
    }
    return 0;
}
