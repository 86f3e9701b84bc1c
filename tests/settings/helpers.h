#pragma once

#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "settings/assign.h"
#include "settings/files/settings_file.h"
#include "settings/options.h"
#include "support/files.h"

namespace ssao::test {

/// `settings` after assignments of the form NAME=VALUE.
inline Settings assigned(const std::vector<std::string>& texts, Settings settings = {}) {
    std::vector<Assignment> assignments(texts.size());
    std::transform(texts.begin(), texts.end(), assignments.begin(), parse_assignment);
    assign(settings, assignments);
    return settings;
}

inline std::string written(const Settings& settings) {
    return write_settings(settings, *load_method(settings.occlusion.method), {});
}

inline double any_number(double min, double max) {
    return std::min(max, min + (max - min) * *rc::gen::inRange(0, 1001) / 1000.0);
}

/// Inside a RapidCheck property: any value of a domain that is neither JSON nor free text.
inline Value any_value(const Domain& domain) {
    const auto number = [&] { return any_number(domain.min, domain.max); };
    if (domain.allows_auto && *rc::gen::arbitrary<bool>()) return Auto();
    if (!domain.choices.empty()) return *rc::gen::elementOf(domain.choices);
    if (domain.kind == Kind::Pairs) return *rc::gen::element<std::string>("auto", "near=2");  // suits both
    if (domain.kind == Kind::Boolean) return *rc::gen::arbitrary<bool>();
    if (domain.kind == Kind::Point) return glm::dvec3{number(), number(), number()};
    if (domain.kind == Kind::Size) return glm::ivec2{*rc::gen::inRange(1, 8193), *rc::gen::inRange(1, 8193)};
    return domain.kind == Kind::Integer ? std::floor(number()) : number();
}

/// Inside a RapidCheck property: any preset and method, with about half of the other options changed.
inline Settings any_settings() {
    Settings settings;
    const auto change = [&](const Option& option) {
        if (*rc::gen::arbitrary<bool>()) option.set(settings, any_value(option.domain));
    };
    change(find_option("preset", {}));
    change(find_option("method", {}));
    const MethodPointer method = load_method(settings.occlusion.method);
    for (const Option* option : options_for(*method))
        if (option->name != "preset" && option->domain.kind != Kind::Text &&
            option->domain.kind != Kind::Json)
            change(*option);
    if (*rc::gen::arbitrary<bool>())
        settings.paint.shots.push_back({.origin = glm::dvec3(any_number(-1e7, 1e7)), .radius = 0.1});
    return settings;
}

}  // namespace ssao::test
