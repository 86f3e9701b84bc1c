#include "glsl/declarations.h"

#include <algorithm>
#include <set>

#include "base/text.h"

namespace ssao {
namespace {

/// Reads the statements outside functions, from tokens that hold no directive.
class StatementReader {
public:
    StatementReader(const Tokens& code, Declarations& found) : code_(code), found_(found) {}

    /// The variables that the statements up to the token `end` declare.
    std::vector<Declaration> read_until(std::size_t end, int depth = 0) {
        std::vector<Declaration> variables;
        while (at_ < end) read_statement(variables, depth);
        return variables;
    }

private:
    static constexpr int kDeepestStruct = 4;
    static constexpr std::size_t kMostVariables = 4096;  // structs of structs multiply

    std::string take() { return std::string(code_[at_++]); }
    std::size_t index_of(std::size_t at) const {
        return at < code_.size() ? code_.list[at].index : found_.tokens.size();
    }

    /// What stands between `open` and `close`, if the next token is `open`.
    std::optional<std::string> take_brackets(std::string_view open, std::string_view close) {
        if (code_[at_] != open) return std::nullopt;
        const std::size_t from = at_ + 1;
        at_ = code_.find(from, close) + 1;
        return code_.joined(from, at_ - 1);
    }

    void take_qualifiers(Declaration& variable) {
        static const std::set<std::string_view> storage = {"uniform", "in", "out", "const"};
        static const std::set<std::string_view> others = {"layout", "highp", "mediump", "lowp", "invariant"};
        while (storage.contains(code_[at_]) || others.contains(code_[at_])) {
            if (storage.contains(code_[at_])) {
                variable.storage = code_[at_];
                variable.storage_at = index_of(at_);
            }
            ++at_;
            take_brackets("(", ")");
        }
    }

    void take_value(Declaration& variable) {
        if (code_[at_] == "=") ++at_;
        const std::size_t end = code_.find(at_, ",;");
        variable.initial_value = code_.joined(at_, end);
        variable.value_at = index_of(at_);
        variable.value_end = index_of(end);
        at_ = end;
    }

    void read_function_body() {
        for (const std::size_t end = code_.find(at_ + 1, "}"); at_ <= end;) {
            Declaration local{.type = take()};
            if ((local.type != "float" && local.type != "int") || code_[at_ + 1] != "=") continue;
            local.name = take();
            take_value(local);
            found_.locals.push_back(local);
        }
    }

    void add(const Declaration& variable, std::vector<Declaration>& variables) const {
        const auto members = structs_.find(variable.type);
        if (members == structs_.end() || variable.array_size) return variables.push_back(variable);
        for (Declaration member : members->second) {
            member.name.insert(0, variable.name + ".");
            member.storage = variable.storage;
            member.storage_at = variable.storage_at;
            member.value_at = member.value_end = variable.value_end;
            if (variables.size() < kMostVariables) variables.push_back(member);
        }
    }

    void read_statement(std::vector<Declaration>& variables, int depth) {
        Declaration variable{.line = code_.list[at_].line};
        take_qualifiers(variable);
        variable.type = take();
        if (variable.type == ";") return;
        if (variable.type == "struct" && code_[at_ + 1] == "{" && depth < kDeepestStruct) {
            variable.type = take();
            const std::size_t close = code_.find(++at_, "}");
            structs_[variable.type] = read_until(close, depth + 1);
            at_ = close + 1;
        }
        const std::optional<std::string> size_of_type = take_brackets("[", "]");
        while (variable.type != "precision" && at_ < code_.size() && code_[at_] != ";") {
            variable.name = take();
            if (take_brackets("(", ")")) {
                if (code_[at_] != "{") return;
                found_.mains += variable.name == "main" ? 1 : 0;
                return read_function_body();
            }
            variable.array_size = size_of_type ? size_of_type : take_brackets("[", "]");
            take_value(variable);
            add(variable, variables);
            if (code_[at_] == ",") ++at_;
        }
        at_ = code_.find(at_, ";") + 1;
    }

    const Tokens& code_;
    Declarations& found_;
    std::size_t at_ = 0;
    std::map<std::string, std::vector<Declaration>> structs_;
};

/// `at` is the # of a #define.
Declaration macro_at(const Tokens& tokens, std::size_t at) {
    Declaration macro{.storage = "#define", .type = "float", .name = std::string(tokens[at + 2])};
    macro.value_at = macro.value_end = at + 3;
    while (macro.value_end < tokens.size() && tokens.list[macro.value_end].line == tokens.list[at].line)
        ++macro.value_end;
    macro.initial_value = tokens.joined(macro.value_at, macro.value_end);
    return macro;
}

/// What a macro, or a variable other than a uniform, is set to.
std::string_view definition_of(std::string_view name, const Declarations& all) {
    for (const std::vector<Declaration>* list : {&all.variables, &all.locals})
        for (const Declaration& variable : *list)
            if (variable.name == name)
                return variable.storage == "uniform" ? std::string_view() : variable.initial_value;
    return {};
}

}  // namespace

std::optional<double> Declarations::number(std::string_view text, int depth) const {
    constexpr int kDeepest = 8;
    constexpr std::size_t kLongest = 80;
    if (text.empty() || depth > kDeepest || text.size() > kLongest) return std::nullopt;
    if (text == "true" || text == "false") return text == "true" ? 1.0 : 0.0;

    std::size_t sign = std::string_view::npos;  // the last * or / outside brackets
    int open = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        open += static_cast<int>(text[i] == '(') - static_cast<int>(text[i] == ')');
        if (open == 0 && (text[i] == '*' || text[i] == '/')) sign = i;
    }
    if (sign != std::string_view::npos) {
        const std::optional<double> left = number(text.substr(0, sign), depth + 1);
        const std::optional<double> right = left ? number(text.substr(sign + 1), depth + 1) : std::nullopt;
        if (!right || (text[sign] == '/' && *right == 0.0)) return std::nullopt;
        return text[sign] == '*' ? *left * *right : *left / *right;
    }
    for (const std::string_view start : {"(", "float("})
        if (text.starts_with(start) && text.ends_with(')'))
            return number(text.substr(start.size(), text.size() - start.size() - 1), depth + 1);
    if (const auto literal = parse_number(text.substr(0, text.find_last_not_of("fFuU") + 1))) return literal;
    return number(definition_of(text, *this), depth + 1);
}

Declarations find_declarations(const ShaderSource& source, std::size_t first_line) {
    Declarations found{.tokens = Tokens(source, first_line)};
    Tokens code;
    for (const Token& token : found.tokens.list) {
        ++found.mentions[token.text];
        if (!token.is_in_directive) code.list.push_back(token);
        if (token.text == "#" && found.tokens[token.index + 1] == "define")
            found.locals.push_back(macro_at(found.tokens, token.index));
    }
    found.variables = StatementReader(code, found).read_until(code.size());

    std::map<std::size_t, int> on_line;
    for (const Declaration& variable : found.variables) ++on_line[variable.line];
    for (Declaration& variable : found.variables) {
        if (const auto comment = found.tokens.comments.find(variable.line);
            comment != found.tokens.comments.end())
            variable.comment = comment->second;
        variable.has_line_to_itself = on_line[variable.line] == 1;
    }
    return found;
}

}  // namespace ssao
