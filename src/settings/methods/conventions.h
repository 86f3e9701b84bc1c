#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

// What a whole shader takes for granted about the program that runs it.
namespace ssao {

// conventions.cpp lists the choices of each in this order. The first is the tutorial's.
enum class NormalCoding { Signed, ZeroToOne, Octahedral, OctahedralZeroToOne, Spheremap, Stereographic };
enum class DepthCoding { Standard, Linear, ViewZ, OverFar, NearToFar, Reversed };
enum class ClipDepth { MinusOneToOne, ZeroToOne };
enum class CameraAxis { MinusZ, PlusZ };
enum class GBufferSpace { View, World, WorldNormals, WorldPositions, Camera };
enum class NoiseCoding { Signed, ZeroToOne, Turns, Radians };
enum class KernelCoding { Hemisphere, Sphere, HemisphereZeroToOne, SphereZeroToOne };
enum class OutputCoding { Visibility, Occlusion, Alpha };
enum class Constants { Follow, Kept };

/// One thing that programs differ in.
struct Topic {
    struct Choice {
        std::string_view name;
        std::string_view sentence;
    };
    std::string_view name;
    std::vector<Choice> choices;
};
constexpr std::size_t kTopics = 9;
const std::array<Topic, kTopics>& topics();

// The place of each enum's topic in topics().
constexpr std::size_t topic_of(NormalCoding /*choice*/) { return 0; }
constexpr std::size_t topic_of(DepthCoding /*choice*/) { return 1; }
constexpr std::size_t topic_of(ClipDepth /*choice*/) { return 2; }
constexpr std::size_t topic_of(CameraAxis /*choice*/) { return 3; }
constexpr std::size_t topic_of(GBufferSpace /*choice*/) { return 4; }
constexpr std::size_t topic_of(NoiseCoding /*choice*/) { return 5; }
constexpr std::size_t topic_of(KernelCoding /*choice*/) { return 6; }
constexpr std::size_t topic_of(OutputCoding /*choice*/) { return 7; }
constexpr std::size_t topic_of(Constants /*choice*/) { return 8; }

struct Conventions {
    std::array<std::optional<int>, kTopics> choices;  // an open one counts as the first
    std::optional<double> near_plane;                 // in the shader's units
    std::optional<double> far_plane;
    std::optional<double> radius;  // that it has fixed in its text

    template <class Choice>
    Choice get() const {
        return static_cast<Choice>(choices[topic_of(Choice())].value_or(0));
    }
    template <class Choice>
    bool is(Choice choice) const {
        return get<Choice>() == choice;
    }
    template <class Choice>
    bool is_open() const {
        return !choices[topic_of(Choice())];
    }
    template <class Choice>
    void set(Choice choice) {
        choices[topic_of(choice)] = static_cast<int>(choice);
    }
    bool operator==(const Conventions&) const = default;
};

/// Reads the option `assume`: "auto", or TOPIC=CHOICE with commas between. Throws a UsageError.
Conventions parse_conventions(std::string_view text);
std::string write_conventions(const Conventions& conventions);

}  // namespace ssao
