#include "glsl/annotations.h"

#include <algorithm>

#include "base/text.h"

namespace ssao {

std::optional<Annotation> parse_annotation(std::string_view comment) {
    const std::size_t colon = comment.find(':');
    std::string head(comment.substr(0, colon));
    const auto take_tag = [&](std::string_view tag) {
        const std::size_t place = head.find(tag);
        if (place != std::string::npos) head.erase(place, tag.size());
        return place != std::string::npos;
    };
    Annotation annotation{.is_expert = take_tag("[expert]"), .switches_pyramid = take_tag("[depth pyramid]")};
    std::replace_if(
        head.begin(), head.end(), [](char c) { return c == '\t' || c == ',' || c == '|'; }, ' ');
    std::vector<std::string> words;
    for (const std::string_view word : split(head, ' '))
        if (!word.empty()) words.emplace_back(word);
    if (words.size() < 2 || words[0] != "default") return std::nullopt;

    annotation.default_text = words[1];
    if (colon != std::string_view::npos) annotation.help = trim(comment.substr(colon + 1));
    if (words.size() > 3 && words[2] == "choices") annotation.choices = {words.begin() + 3, words.end()};
    if (words.size() == 6 && words[2] == "range" && words[4] == "to") {
        const std::optional<double> min = parse_number(words[3]);
        const std::optional<double> max = parse_number(words[5]);
        if (min && max && *min < *max && *min >= -1e9 && *max <= 1e9) annotation.range = {*min, *max};
    }
    return annotation;
}

}  // namespace ssao
