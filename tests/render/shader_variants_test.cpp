// glslang runs through a POSIX shell.
#ifndef _WIN32

#include <random>
#include <set>

#include "base/resources.h"
#include "render/rig.h"
#include "study/frame/method_runner.h"

namespace ssao::test {
namespace {

/// The names that the source asks the preprocessor about.
std::vector<std::string> switches_of(const ShaderSource& source) {
    std::set<std::string> names;
    for (const ShaderSource::Line& line : source.lines()) {
        if (!line.text.starts_with("#if") && !line.text.starts_with("#elif")) continue;
        const std::string spaced =
            replace_all(replace_all(line.text.substr(0, line.text.find("//")), "(", " "), ")", " ");
        for (const std::string_view word : split(spaced, ' '))
            if (!word.empty() && word[0] >= 'A' && word[0] <= 'Z') names.emplace(word);
    }
    return {names.begin(), names.end()};
}

/// Each has a bit for each switch that is on.
std::set<unsigned> combinations_of(const std::vector<std::string>& switches) {
    constexpr int kSamples = 96;
    std::set<unsigned> combinations{0};
    for (std::size_t i = 0; i < switches.size(); ++i) combinations.insert(1U << i);
    std::mt19937 random(1);
    for (int i = 0; i < kSamples; ++i)
        combinations.insert(static_cast<unsigned>(random()) % (1U << switches.size()));
    return combinations;
}

/// Collects shaders as files, for glslang, which is stricter than Mesa.
class Validator {
public:
    /// The source with none of its switches, with each alone, and with a seeded sample of their combinations.
    void add(const std::string& name, const ShaderSource& source) {
        const std::vector<std::string> switches = switches_of(source);
        for (const unsigned chosen : combinations_of(switches)) {
            gl::Defines defines;
            for (std::size_t i = 0; i < switches.size(); ++i)
                if ((chosen >> i & 1) != 0) defines.push_back(switches[i] + " 4");  // one is a count
            for (const int version : {330, 410})
                folder_.write(fmt::format("{}-{}", ++count_, name),
                              gl::shader_text(source, defines, version));
        }
    }
    /// Empty if all are valid.
    std::string complaints() const {
        const std::string command =
            fmt::format("cd '{}' && glslangValidator *-* >log 2>&1", utf8(folder_.path()));
        if (std::system(command.c_str()) == 0) return {};
        const std::string log = read_file(folder_ / "log", 1 << 26);
        return log.substr(std::min(log.find("ERROR"), log.size()), 1000) + "glslangValidator failed";
    }
    int count() const { return count_; }

private:
    TemporaryFolder folder_;
    int count_ = 0;
};

TEST(ShaderVariants, AllAreValidAs330And410) {
    Validator validator;
    for (const Resource& resource : embedded_files()) {
        if (!resource.name.starts_with("shaders/passes/")) continue;
        ShaderSource source;
        source.add_built_in(resource.name.substr(resource.name.find('/') + 1));
        validator.add(utf8(path_from_utf8(resource.name).filename()), source);
    }
    // Other switches are constants in ordinary ifs, so one value of each has all of its code checked.
    for (const MethodPointer& method : built_in_methods())
        validator.add(method->name + ".frag", occlusion_source(*method, {}));
    validator.add("example.frag",
                  occlusion_source(*load_method(SSAO_LAB_SOURCE_DIR "/examples/rings.glsl"), {}));
    EXPECT_GT(validator.count(), 500);
    EXPECT_EQ(validator.complaints(), "");
}

TEST(ShaderVariants, TheValidatorRefusesAWordThat410Reserves) {
    ShaderSource source;
    source.add_text("bad.frag", "out vec4 c; void main() { float sample = 1.0; c = vec4(sample); }");
    Validator validator;
    validator.add("bad.frag", source);
    EXPECT_THAT(validator.complaints(), testing::HasSubstr("ERROR"));
}

}  // namespace
}  // namespace ssao::test

#endif
