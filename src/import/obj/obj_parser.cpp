#include "import/obj/obj_parser.h"

#include <algorithm>
#include <map>
#include <utility>

#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "import/obj/obj_collector.h"
#include "import/statements.h"

namespace ssao {
namespace {

constexpr std::size_t kObjBatchBytes = 1 << 16;

/// How C libraries print the result of normalising a zero vector: "nan", "-nan(ind)", "1.#QNAN", "inf".
bool spells_non_finite(std::string_view word) {
    const std::string text = lower(word);
    return text.find('#') != std::string::npos || text.find("nan") != std::string::npos ||
           text.find("inf") != std::string::npos;
}

/// "v", "v/t", "v//n" or "v/t/n". tinyobjloader would read any other text as 0, and let an int overflow.
bool is_face_corner(std::string_view word) {
    constexpr std::int64_t kLargestIndex = 0x7fffffff;
    int slashes = 0;
    std::int64_t value = 0;
    char previous = '/';
    for (const char c : word) {
        if (c >= '0' && c <= '9') {
            value = value * 10 + (c - '0');
            if (value > kLargestIndex) return false;
        } else if (c == '/' && previous != '-' && previous != '+') {
            value = 0;
            ++slashes;
        } else if ((c != '-' && c != '+') || previous != '/') {
            return false;
        }
        previous = c;
    }
    return slashes <= 2 && word.front() != '/' && previous != '-' && previous != '+';
}

/// A quick pass that keeps nothing, so that too large a model is refused before it fills the memory.
void check_obj_counts(const ModelFile& file) {
    StatementReader reader(file.input, file.name);
    std::uint64_t triangles = 0;
    std::uint64_t statements = 0;
    while (const Statement* statement = reader.next()) {
        if (++statements % (1 << 16) == 0)
            file.progress("Counting faces",
                          static_cast<double>(reader.bytes_read()) / static_cast<double>(file.size));
        if (std::string_view(statement->keyword) != "f" && std::string_view(statement->keyword) != "fo")
            continue;
        std::string_view words = without_comment(statement->rest);
        for (int corner = 0; !take_word(words).empty(); ++corner) triangles += corner >= 2 ? 1 : 0;
        if (triangles > limits::kTriangles)
            throw Error("{}:{}: more triangles than the limit of {}", file.name, statement->line,
                        limits::kTriangles);
    }
    file.rewind();
}

/// Rewrites geometry in the one form that tinyobjloader reads rightly, and keeps track of the rest.
class ObjCleaner {
public:
    ObjCleaner(const std::string& file_name, Warnings& warnings)
        : file_name_(file_name), warnings_(warnings), collector_(file_name) {}

    void add(const Statement& statement) {
        const std::string_view keyword = statement.keyword;
        context_.line = statement.line;
        if (keyword == "v") {
            const std::string_view rest = add_numbers(statement, 3, 3);
            if (!rest.empty()) colors_.add_after_position(vertex_count_, rest);
            ++vertex_count_;
        } else if (keyword == "vt") {
            add_numbers(statement, 1, 2);
        } else if (keyword == "vn") {
            add_numbers(statement, 3, 3);
        } else if (keyword == "f" || keyword == "fo") {
            add_face(without_comment(statement.rest));
        } else if (keyword == "s") {
            set_smoothing(lower(trim(without_comment(statement.rest))));
        } else if (keyword == "usemtl") {
            material_name_ = name_in(statement.rest);
            material_is_listed_ = false;
        } else if (keyword == "mtllib") {
            content_.libraries.emplace_back(statement.rest);
        } else if (keyword == "#mrgb") {
            colors_.add_polypaint(statement.rest);
        } else if (keyword == "surf") {
            warnings_.add("{}: curved surfaces are not drawn; export them as polygons", file_name_);
        }
        if (batch_.size() >= kObjBatchBytes) flush();
    }

    ObjContent finish() {
        flush();
        content_.mesh = collector_.finish(warnings_);
        content_.mesh.colors = colors_.finish();
        return std::move(content_);
    }

private:
    /// Returns the words after the first `most`.
    std::string_view add_numbers(const Statement& statement, int least, int most) {
        std::string_view words = without_comment(statement.rest);
        batch_ += statement.keyword;
        for (int count = 0; count < most; ++count) {
            const std::string_view word = take_word(words);
            if (append_number(batch_, word) || (word.empty() && count >= least)) continue;
            if (word.empty())
                throw Error("{}:{}: '{}' has {} of its {} numbers", file_name_, statement.line,
                            statement.keyword, count, most);
            if (statement.keyword != "vn" || !spells_non_finite(word))
                throw Error("{}:{}: '{}' is not a number", file_name_, statement.line, excerpt(word));
            batch_ += " 1e999";  // stays non-finite, so this normal is made anew
        }
        end_statement();
        return words;
    }

    void add_face(std::string_view words) {
        const std::size_t start = batch_.size();
        batch_ += 'f';
        std::size_t corners = 0;
        for (std::string_view word = take_word(words); !word.empty(); word = take_word(words), ++corners) {
            if (word.size() > 1 && word.ends_with(',')) word.remove_suffix(1);
            if (!is_face_corner(word))
                throw Error("{}:{}: '{}' is not a valid index", file_name_, context_.line, excerpt(word));
            // After "1//" tinyobjloader would take the next corner for this one's normal.
            while (word.ends_with('/')) word.remove_suffix(1);
            batch_ += ' ';
            batch_ += word;
        }
        if (corners < 3) {
            warnings_.add("{}:{}: left out a face with fewer than 3 corners", file_name_, context_.line);
            batch_.resize(start);
            return;
        }
        if (!material_is_listed_) list_material();
        end_statement();
    }

    void list_material() {
        const auto [entry, is_new] =
            materials_.try_emplace(material_name_, static_cast<std::uint32_t>(materials_.size()));
        if (is_new) content_.material_names.push_back(material_name_);
        context_.material = entry->second;
        material_is_listed_ = true;
    }

    void set_smoothing(const std::string& group) {
        const auto next_group = static_cast<std::uint32_t>(groups_.size() + 1);
        const bool is_off = group.empty() || group == "off" || group == "0";
        context_.smoothing = is_off ? kFlatShaded : groups_.try_emplace(group, next_group).first->second;
    }

    void end_statement() {
        batch_ += '\n';
        contexts_.push_back(context_);
    }

    void flush() {
        collector_.parse(batch_, contexts_);
        batch_.clear();
        contexts_.clear();
    }

    const std::string& file_name_;
    Warnings& warnings_;
    ObjCollector collector_;
    ObjColors colors_;
    ObjContent content_;
    std::string batch_;
    std::vector<ObjContext> contexts_;
    ObjContext context_;
    std::size_t vertex_count_ = 0;
    std::string material_name_;
    bool material_is_listed_ = false;  // a material counts from its first face, not from its `usemtl`
    std::map<std::string, std::uint32_t> materials_;
    std::map<std::string, std::uint32_t> groups_;
};

}  // namespace

ObjContent parse_obj(const ModelFile& file) {
    // A triangle takes at least two bytes, so a smaller file cannot be over the limit.
    if (file.size > 2 * limits::kTriangles) check_obj_counts(file);

    StatementReader reader(file.input, file.name);
    ObjCleaner cleaner(file.name, file.warnings);
    std::uint64_t reported = 0;
    while (const Statement* statement = reader.next()) {
        cleaner.add(*statement);
        if (reader.bytes_read() == reported) continue;
        reported = reader.bytes_read();
        file.report_position(std::min(reported, file.size));
    }
    return cleaner.finish();
}

}  // namespace ssao
