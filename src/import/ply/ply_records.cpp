#include "import/ply/ply_records.h"

#include <algorithm>
#include <array>

#include "base/error.h"
#include "base/text.h"
#include "import/binary_numbers.h"

namespace ssao {

PlyRecords::PlyRecords(const ModelFile& file)
    : file_(file), lines_(file.input, file.name, Backslash::IsText) {
    file.rewind();
    header_ = read_ply_header(lines_, file);
    if (header_.format != PlyFormat::Text) position_ = ply_data_start(file);
}

std::string PlyRecords::place() const {
    return header_.format == PlyFormat::Text ? fmt::format("{}:{}", file_.name, line_) : file_.name;
}

void PlyRecords::start_record() {
    const bool is_text = header_.format == PlyFormat::Text;
    if (records_++ % (1 << 16) == 0) file_.report_position(is_text ? lines_.bytes_read() : position_);
    if (!is_text) return;
    const Statement* statement = lines_.next();
    while (statement != nullptr && (statement->keyword == "comment" || statement->keyword.starts_with('#')))
        statement = lines_.next();
    if (statement == nullptr) file_.refuse_as_cut_short();
    word_ = statement->keyword;
    words_ = statement->rest;
    line_ = statement->line;
}

double PlyRecords::take_binary(const PlyType& type) {
    if (position_ + type.bytes > block_start_ + block_.size()) {
        block_start_ = position_;
        block_ =
            file_.bytes_at(position_, std::clamp<std::uint64_t>(file_.size - position_, type.bytes, 1 << 20));
    }
    std::array<char, 8> bytes{};
    std::copy_n(&block_[position_ - block_start_], type.bytes, bytes.begin());
    position_ += type.bytes;
    if (header_.format == PlyFormat::BigEndian) std::reverse(bytes.begin(), bytes.begin() + type.bytes);

    if (type.kind == PlyType::Real)
        return type.bytes == 4 ? number_at<float>(bytes.data()) : number_at<double>(bytes.data());
    if (type.kind == PlyType::Unsigned) return static_cast<double>(number_at<std::uint64_t>(bytes.data()));
    if ((bytes[type.bytes - 1] & 0x80) != 0) std::fill(bytes.begin() + type.bytes, bytes.end(), '\xff');
    return static_cast<double>(number_at<std::int64_t>(bytes.data()));
}

double PlyRecords::take_number(const PlyType& type, const PlyElement& element) {
    if (header_.format != PlyFormat::Text) return take_binary(type);
    if (word_.empty()) throw Error("{}: too few numbers for a {}", place(), excerpt(element.name));
    const std::optional<double> number = number_in(word_);
    if (!number) throw Error("{}: '{}' is not a number", place(), excerpt(word_));
    word_ = take_word(words_);
    return *number;
}

void PlyRecords::read(const PlyElement& element) {
    start_record();
    numbers_.clear();
    starts_.assign(1, 0);
    for (const PlyProperty& property : element.properties) {
        const double length = property.length_type ? take_number(*property.length_type, element) : 1.0;
        if (!(length >= 0.0)) throw Error("{}: a list's length is {}", place(), length);
        if (length > static_cast<double>(file_.size)) file_.refuse_as_cut_short();
        file_.check_count(static_cast<std::uint64_t>(length) / 4, limits::kTriangles, "triangles");
        for (auto left = static_cast<std::uint64_t>(length); left > 0; --left)
            numbers_.push_back(take_number(property.type, element));
        starts_.push_back(numbers_.size());
    }
}

void PlyRecords::skip(const PlyElement& element) {
    if (header_.format == PlyFormat::Text) {
        start_record();
    } else {
        read(element);
    }
}

}  // namespace ssao
