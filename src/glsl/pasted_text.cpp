#include "glsl/pasted_text.h"

#include <algorithm>
#include <array>
#include <optional>

#include "base/encoding.h"
#include "base/text.h"

namespace ssao {
namespace {

struct Lookalikes {
    char32_t first;
    char32_t last;
    std::string_view ascii;
};

constexpr auto kLookalikes = std::to_array<Lookalikes>({
    {0x00A0, 0x00A0, " "},   {0x2000, 0x200A, " "},   {0x2028, 0x2029, " "},  {0x202F, 0x202F, " "},
    {0x3000, 0x3000, " "},   {0x00AD, 0x00AD, ""},    {0x200B, 0x200F, ""},   {0x2060, 0x2060, ""},
    {0xFEFF, 0xFEFF, ""},    {0x2010, 0x2013, "-"},   {0x2212, 0x2212, "-"},  {0x00D7, 0x00D7, "*"},
    {0x2217, 0x2217, "*"},   {0x201C, 0x201D, "\""},  {0x2260, 0x2260, "!="}, {0x2264, 0x2264, "<="},
    {0x2265, 0x2265, ">="},  {0xFB00, 0xFB00, "ff"},  {0xFB01, 0xFB01, "fi"}, {0xFB02, 0xFB02, "fl"},
    {0xFB03, 0xFB03, "ffi"}, {0xFB04, 0xFB04, "ffl"},
});

std::optional<std::string> as_ascii(char32_t c) {
    constexpr char32_t kFullWidthShift = 0xFEE0;
    if (c >= U'!' + kFullWidthShift && c <= U'~' + kFullWidthShift) c -= kFullWidthShift;
    if (c < 0x80) return std::string(1, static_cast<char>(c));
    for (const Lookalikes& range : kLookalikes)
        if (c >= range.first && c <= range.last) return std::string(range.ascii);
    return std::nullopt;
}

}  // namespace

PastedText::Line PastedText::next(std::string_view line) {
    Line result;
    const std::u32string characters = code_points(line);
    bool in_line_comment = false;
    for (std::u32string_view rest = characters; !rest.empty(); rest.remove_prefix(1)) {
        in_line_comment = in_line_comment || (!in_comment_ && rest.starts_with(U"//"));
        const std::optional<std::string> ascii = as_ascii(rest[0]);
        if (!in_line_comment && rest.starts_with(in_comment_ ? U"*/" : U"/*")) {
            result.text += in_comment_ ? "*/" : "/*";
            in_comment_ = !in_comment_;
            rest.remove_prefix(1);
        } else if (in_comment_ || in_line_comment || !ascii) {
            append_utf8(result.text, rest[0]);
            if (!in_comment_ && !in_line_comment && result.stray == 0) result.stray = rest[0];
        } else {
            result.text += *ascii;
            result.code += *ascii;
        }
    }
    // A Shift JIS character may end in the byte of a backslash, which would take the next line into the
    // comment.
    while (in_line_comment && result.text.ends_with('\\')) result.text.pop_back();
    return is_skipped(result.code) ? Line{.text = result.text} : result;
}

bool PastedText::is_skipped(std::string_view code) {
    const std::string words = replace_all(replace_all(code, " ", ""), "\t", "");
    if (skipped_ifs_ == 0) {
        skipped_ifs_ = words == "#if0" ? 1 : 0;
    } else if (words.starts_with("#if")) {
        ++skipped_ifs_;
    } else if (words.starts_with("#endif") || (skipped_ifs_ == 1 && words.starts_with("#el"))) {
        --skipped_ifs_;
    }
    return skipped_ifs_ > 0;
}

}  // namespace ssao
