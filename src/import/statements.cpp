#include "import/statements.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"

namespace ssao {
namespace {

constexpr std::size_t kTextBlockBytes = 1 << 16;
constexpr std::size_t kLongestStatement = 256 << 20;

/// Control characters count too: DOS ended files with Ctrl+Z, and some writers pad with zeros.
bool is_padding(char c) { return static_cast<unsigned char>(c) <= ' '; }

std::string_view without_padding(std::string_view text) {
    while (!text.empty() && is_padding(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_padding(text.back())) text.remove_suffix(1);
    return text;
}

bool is_all_ascii(std::string_view text) {
    unsigned bits = 0;
    for (const char c : text) bits |= static_cast<unsigned char>(c);
    return bits < 0x80;
}

/// Text pasted from a web page has no-break spaces, and joined files have byte-order marks in the middle.
std::string decode_line(std::string_view line) {
    std::string text;
    for (const char32_t c : code_points(line))
        append_utf8(text, c == 0xa0 || c == 0x202f || c == 0x3000 || c == 0xfeff || c == 0x200b ? U' ' : c);
    return text;
}

/// A comment that ends in a backslash names a Windows folder, and does not swallow the next line.
bool is_continued(std::string_view line) {
    return line.ends_with('\\') && !line.starts_with('#') && line.find(" # ") == std::string_view::npos;
}

}  // namespace

StatementReader::StatementReader(std::istream& input, std::string file_name, Backslash backslash)
    : input_(input), file_name_(std::move(file_name)), backslash_(backslash) {}

bool StatementReader::read_block() {
    std::string block(kTextBlockBytes, '\0');
    input_.read(block.data(), static_cast<std::streamsize>(block.size()));
    if (input_.bad()) throw Error("{}: cannot read", file_name_);
    block.resize(static_cast<std::size_t>(input_.gcount()));
    if (block.empty()) return false;

    const bool is_first = bytes_read_ == 0;
    bytes_read_ += block.size();
    if (is_first) {
        const std::string start = block.substr(0, 4);
        if (start.find_first_of(std::string_view("\0\xff", 2)) != std::string::npos) wide_start_ = start;
        if (!wide_start_.empty()) block = decode_text(std::move(block));
    } else if (!wide_start_.empty()) {
        // The file's first bytes tell decode_text() the encoding of a later block.
        block = decode_text(wide_start_ + block).erase(0, decode_text(wide_start_).size());
    }
    buffer_.erase(0, at_).append(block);
    at_ = 0;
    return true;
}

void StatementReader::check_length(std::size_t length) const {
    if (length > kLongestStatement)
        throw Error("{}:{}: the line is over the limit of {} MB", file_name_, lines_read_ + 1,
                    kLongestStatement >> 20);
}

bool StatementReader::take_line(std::string_view& line) {
    std::size_t length = 0;
    do {
        const char* const start = buffer_.data() + at_;
        const std::size_t available = buffer_.size() - at_;
        while (length < available && start[length] != '\n' && start[length] != '\r') ++length;
        if (length + 1 < available) break;  // one more character tells CR from CR LF
        check_length(length);
    } while (read_block());
    if (at_ == buffer_.size()) return false;

    const std::string_view rest = std::string_view(buffer_).substr(at_);
    line = rest.substr(0, length);
    at_ += std::min(rest.size(), length + (rest.substr(length).starts_with("\r\n") ? 2 : 1));
    ++lines_read_;
    if (!is_all_ascii(line)) {
        decoded_ = decode_line(line);
        line = decoded_;
    }
    line = without_padding(line);
    return true;
}

const Statement* StatementReader::next() {
    for (std::string_view line; take_line(line);) {
        statement_.line = lines_read_;
        if (backslash_ == Backslash::Continues && is_continued(line)) {
            joined_ = line;
            while (is_continued(line)) {
                joined_.back() = ' ';
                if (!take_line(line)) break;
                joined_ += line;
                check_length(joined_.size());
            }
            line = joined_;
        }
        statement_.keyword = lower(take_word(line));
        statement_.rest = without_padding(line);
        if (!statement_.keyword.empty()) return &statement_;
    }
    return nullptr;
}

std::string_view take_word(std::string_view& text) {
    std::size_t start = 0;
    while (start < text.size() && is_padding(text[start])) ++start;
    std::size_t end = start;
    while (end < text.size() && !is_padding(text[end])) ++end;
    const std::string_view word = text.substr(start, end - start);
    text.remove_prefix(end);
    return word;
}

std::string_view without_comment(std::string_view text) {
    for (std::size_t at = text.find('#'); at != std::string_view::npos; at = text.find('#', at + 1))
        if (at == 0 || (text[at - 1] != '.' && text[at - 1] != ',')) return text.substr(0, at);
    return text;
}

std::string_view name_in(std::string_view text) {
    text = without_padding(text);
    if (text.starts_with('"') || text.starts_with('\'')) {
        const std::size_t close = text.find(text.front(), 1);
        if (close != std::string_view::npos && trim(without_comment(text.substr(close + 1))).empty())
            return text.substr(1, close - 1);
    }
    for (std::size_t at = 1; at < text.size(); ++at)
        if (text[at] == '#' && is_padding(text[at - 1]) &&
            (at + 1 == text.size() || is_padding(text[at + 1])))
            return without_padding(text.substr(0, at));
    return text;
}

std::string_view before_hash(std::string_view name) {
    return without_padding(name.substr(0, name.find('#', 1)));
}

bool append_number(std::string& text, std::string_view word) {
    if (word.ends_with(',')) word.remove_suffix(1);  // as in "1.5, 2, 3"
    std::size_t at = 0;
    const auto skip_either = [&](char a, char b) {
        const bool found = at < word.size() && (word[at] == a || word[at] == b);
        if (found) ++at;
        return found;
    };
    const auto skip_digits = [&] {
        const std::size_t start = at;
        while (at < word.size() && word[at] >= '0' && word[at] <= '9') ++at;
        return at - start;
    };

    skip_either('-', '+');
    std::size_t digits = skip_digits();
    const std::size_t point = at;
    const bool has_point = skip_either('.', ',');
    digits += skip_digits();
    if (skip_either('e', 'E')) {
        skip_either('-', '+');
        const std::size_t exponent_digits = skip_digits();
        if (exponent_digits == 0 || exponent_digits > 4) return false;
    }
    if (digits == 0 || at != word.size()) return false;

    text += ' ';
    text += word;
    if (has_point) text[text.size() - word.size() + point] = '.';
    return true;
}

std::optional<double> number_in(std::string_view word) {
    if (const std::optional<double> number = parse_number(word)) return number;
    if (std::string mended; append_number(mended, word)) return parse_number(trim(mended));
    const std::string text = lower(word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0));
    if (text.starts_with("nan") || text == "inf" || text == "infinity" || text.starts_with("1.#"))
        return std::numeric_limits<double>::quiet_NaN();
    return std::nullopt;
}

}  // namespace ssao
