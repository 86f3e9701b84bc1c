#pragma once

#include <string>
#include <string_view>

namespace ssao {

/// Turns what a web page, a PDF or a word processor makes of code back into ASCII, a line at a time: no-break
/// and zero-width spaces, minus signs and dashes, ligatures, curly quotes and full-width forms.
class PastedText {
public:
    struct Line {
        std::string text;
        std::string code;    // without its comments; empty under #if 0
        char32_t stray = 0;  // a character in the code that GLSL lacks and that has no ASCII form
    };
    Line next(std::string_view line);

private:
    bool is_skipped(std::string_view code);

    bool in_comment_ = false;
    int skipped_ifs_ = 0;  // open since an #if 0, which counts too
};

}  // namespace ssao
