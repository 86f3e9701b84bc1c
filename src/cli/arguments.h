#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/files.h"
#include "image/png.h"
#include "study/measure/views.h"
#include "study/variation.h"

namespace ssao::cli {

/// What a command was given.
struct Arguments {
    std::vector<Assignment> options;  // option flags, -D and SCENE, in the order given
    std::map<std::string, std::vector<std::string>> flags;

    bool has(const std::string& flag) const { return flags.contains(flag); }
    std::vector<std::string> all(const std::string& flag) const;
    std::optional<std::string> last(const std::string& flag) const;
    std::optional<double> number(const std::string& flag, const Domain& domain) const;
    std::optional<int> count(const std::string& flag, int most) const;
    int frames(int fallback) const { return count("frames", 10000).value_or(fallback); }
    std::optional<std::string> option(std::string_view name) const;

    /// The path after -o, which must end in one of `extensions` unless there are none.
    fs::path output(const std::vector<std::string>& extensions) const;

    std::vector<Variation> variations() const;
    /// The defaults with each --config applied.
    Settings configured() const;
    /// If the last --config is a PNG, gives `read` its notes and its folder. An Error then names the file.
    void read_configured_notes(const std::function<void(const PngNotes&, const fs::path&)>& read) const;
    /// One for each combination of --vary, with all the options applied.
    std::vector<Variant> variants() const;
    /// The same for each view of --views, or for the one view that there is without it.
    std::vector<BenchView> views() const;
    fs::path reference_cache() const { return path_from_utf8(last("reference-cache").value_or("")); }
    Settings settings() const { return variants().front().settings; }
};

}  // namespace ssao::cli
