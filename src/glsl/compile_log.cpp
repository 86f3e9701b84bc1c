#include "glsl/compile_log.h"

#include <algorithm>
#include <cctype>
#include <charconv>

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"
#include "glsl/pasted_text.h"

namespace ssao {
namespace {

struct LogEntry {
    int line = 0;  // from 1; 0 when the driver names none
    std::string_view cause;
};

/// Mesa writes "0:12(3): error: cause", NVIDIA "0(12) : error C1008: cause", others "ERROR: 0:12: cause".
LogEntry parse_log_entry(std::string_view text) {
    LogEntry entry;
    if (text.starts_with("ERROR: ")) text.remove_prefix(7);
    if (text.starts_with("0:") || text.starts_with("0(")) {
        std::from_chars(text.data() + 2, text.data() + text.size(), entry.line);
        if (const std::size_t colon = text.find(':', 2); colon != std::string_view::npos)
            text.remove_prefix(colon + 1);
    }
    entry.cause = trim(text);
    if (entry.cause.starts_with("error: ")) entry.cause.remove_prefix(7);
    return entry;
}

/// Drivers put headings and counts of errors round the entries, so one that names a line comes first.
LogEntry most_telling_error(std::string_view log) {
    std::vector<LogEntry> errors;
    const std::vector<std::string_view> lines = split(trim(log), '\n');
    for (const std::string_view text : lines) {
        const std::string words = lower(trim(text));
        if (words.find("error") < words.find("warning") && (!words.ends_with(':') || words.starts_with('0')))
            errors.push_back(parse_log_entry(text));
    }
    const auto placed =
        std::find_if(errors.begin(), errors.end(), [](const LogEntry& e) { return e.line > 0; });
    if (placed != errors.end()) return *placed;
    if (!errors.empty()) return errors.front();
    return {.cause =
                lines.front().empty() ? "the driver refused it and gave no reason" : trim(lines.front())};
}

}  // namespace

std::string main_file(const ShaderSource& source) {
    if (!source.disk_files().empty()) return source.disk_files().front();
    const std::string place = source.place(source.lines().back());
    return place.substr(0, place.rfind(':'));
}

std::string first_error(std::string_view log, const ShaderSource& source, int preamble) {
    const LogEntry entry = most_telling_error(log);
    const std::vector<ShaderSource::Line>& lines = source.lines();
    const int index = entry.line - preamble - 1;
    if (index < 0) return fmt::format("{}: {}", main_file(source), entry.cause);

    // A missing brace in the user's file is noticed only in what follows it: point at that file's end.
    auto line = lines.rend() - std::min<std::ptrdiff_t>(index + 1, std::ssize(lines));
    const auto users =
        std::find_if(line, lines.rend(), [&](const auto& l) { return source.is_from_disk(l); });
    if (users != lines.rend()) line = users;
    if (const char32_t stray = PastedText().next(line->text).stray; stray != 0) {
        std::string character;
        append_utf8(character, stray);
        return fmt::format("{}: GLSL has no character '{}' (U+{:04X}); if it was pasted, type it again",
                           source.place(*line), excerpt(character), static_cast<unsigned>(stray));
    }
    return fmt::format("{}: {}", source.place(*line), entry.cause);
}

}  // namespace ssao
