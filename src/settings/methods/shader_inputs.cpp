#include "settings/methods/shader_inputs.h"

#include <algorithm>
#include <array>

#include "base/error.h"
#include "base/text.h"

namespace ssao {
namespace {

struct InputEntry {
    WholeInput input;
    std::string_view name;
    std::string_view meaning;
    std::string_view types;      // an array has [] after its type, and an `in` variable has in: before it
    std::string_view spellings;  // in lower case, without underscores or the words below; * is any beginning
    std::string_view hints;      // parts of a name; + joins parts that must all be there
};

// A scalar that no spelling matches is an option, and saved files name it. So scalars gain only hints.
constexpr auto kInputs = std::to_array<InputEntry>({
    {WholeInput::PositionsAndDepth, "positions-and-depth", "view-space positions, with depth in alpha",
     "sampler2D", "positiondepth posdepth positionanddepth positionlineardepth", "pos+depth"},
    {WholeInput::Positions, "positions", "view-space positions", "sampler2D",
     "position positions pos fragpos fragposition vertexposition", "pos"},
    {WholeInput::NormalsAndDepth, "normals-and-depth", "view-space normals, with depth in alpha", "sampler2D",
     "", "norm+depth"},
    {WholeInput::Normals, "normals", "view-space normals", "sampler2D",
     "normal normals norm nor nrm fragnormal", "norm"},
    {WholeInput::LinearDepth, "linear-depth", "linear depth", "sampler2D", "lineardepth lindepth linearz",
     "lin+depth"},
    {WholeInput::Depth, "depth", "the depth buffer", "sampler2D", "depth z", "depth zbuf"},
    {WholeInput::Albedo, "albedo", "the albedo", "sampler2D", "albedo albedospec diffuse color colour",
     "albedo"},
    {WholeInput::Noise, "noise", "the tile of noise", "sampler2D",
     "*noise *random rand rot *rotation *rotations randomvec randomvecs randomvector randomvectors "
     "randomnormal",
     "nois rand rnd rot jitter dither"},
    {WholeInput::Kernel, "kernel", "the kernel", "vec3[] vec4[] sampler2D",
     "*samples *sample *kernel *kernels *offsets *points *vectors samplepos samplepositions *hemisphere",
     "kern samples sphere"},
    {WholeInput::InverseViewProjection, "inverse-view-projection", "the inverse of projection * view", "mat4",
     "invviewproj invviewprojection inverseviewprojection invvp", "inv+view+proj inv+vp cliptoworld"},
    {WholeInput::InverseProjection, "inverse-projection", "the inverse projection", "mat4",
     "invprojection inverseprojection invproj inverseproj projectioninverse projectioninv projinv "
     "projinverse invp pinv ip iproj iprojection cliptoview viewfromclip",
     "inv+proj unproj inv+persp"},
    {WholeInput::ViewProjection, "view-projection", "projection * view", "mat4",
     "vp pv viewproj viewprojection projview projectionview clipfromworld", "view+proj"},
    {WholeInput::Projection, "projection", "the projection", "mat4",
     "projection proj project p perspective cliptransform toclip clipfromview", "proj persp"},
    {WholeInput::InverseView, "inverse-view", "the inverse view matrix", "mat4 mat3",
     "invview inverseview viewinverse viewinv invv iview viewtoworld worldfromview", "inv+view"},
    {WholeInput::View, "view", "the view matrix", "mat4 mat3", "view v worldtoview viewfromworld normal",
     "view"},
    {WholeInput::Eye, "eye", "the camera's position", "vec3 vec4",
     "viewpos viewposition camerapos cameraposition campos eyepos eyeposition", "cam+pos eye"},
    {WholeInput::Forward, "forward", "the direction in which the camera looks", "vec3 vec4", "",
     "cam+dir view+dir front forward"},
    {WholeInput::Radius, "radius", "the option radius", "float",
     "radius rad sampleradius samplerad samplingradius kernelradius occlusionradius hemisphereradius",
     "radius"},
    {WholeInput::Bias, "bias", "the option bias", "float", "bias depthbias samplebias occlusionbias",
     "bias eps"},
    {WholeInput::KernelSize, "kernel-size", "the option kernel-size", "int uint float",
     "kernelsize kernalsize kernellength samples samplecount samplescount samplenum samplenumber samplesize "
     "kernelcount kernelsamples kernelsamplecount samplekernelsize",
     "num+sampl num+kern count+sampl size+kern"},
    {WholeInput::Power, "power", "the option power", "float", "power"},
    {WholeInput::Intensity, "intensity", "the option intensity", "float", "intensity"},
    {WholeInput::NoiseScale, "noise-scale", "size / noise-size", "vec2 vec4",
     "noisescale noisetiling noisetile noiseuvscale noisetexscale noisetexturescale randscale randomscale",
     "nois rand rot til"},
    {WholeInput::NoiseSize, "noise-size", "the option noise-size", "int uint float vec2 ivec2",
     "noisesize noisetexsize noisetexturesize noisedim", "nois+size nois+width nois+dim"},
    {WholeInput::ScreenSize, "size", "the size in pixels", "vec2 ivec2 uvec2 vec3 vec4",
     "screensize resolution res screenresolution screenres screenparams viewport viewportsize windowsize "
     "winsize scrsize screen dimensions screendimensions screendim screendims windowdimensions size "
     "framebuffersize framesize buffersize rendersize",
     "screen window resol viewport size"},
    {WholeInput::ScreenWidth, "width", "the width in pixels", "int uint float",
     "width screenwidth scrwidth windowwidth winwidth viewportwidth screenw screenx",
     "scr+width win+width view+width buf+width"},
    {WholeInput::ScreenHeight, "height", "the height in pixels", "int uint float",
     "height screenheight scrheight windowheight winheight viewportheight screenh screeny",
     "scr+height win+height view+height buf+height"},
    {WholeInput::TexelSize, "texel-size", "1 / the size in pixels", "vec2",
     "texelsize pixelsize invscreensize invres invresolution inversescreenresolution inverseresolution",
     "texel pixel"},
    {WholeInput::Near, "near", "the near plane", "float", "near nearplane znear nearz nearclip", "near"},
    {WholeInput::Far, "far", "the far plane", "float", "far farplane zfar farz farclip", "far"},
    {WholeInput::NearAndFar, "near-and-far", "the near and far planes", "vec2", "", "near+far planes range"},
    {WholeInput::Aspect, "aspect", "width / height", "float", "", "aspect"},
    {WholeInput::TanHalfFov, "tan-half-fov", "the tangent of half the field of view", "float", "", "tan+fov"},
    {WholeInput::Uv, "uv", "the texture coordinates", "in:vec2 in:vec3 in:vec4", "", "tex uv coord"},
    {WholeInput::Ndc, "ndc", "the place on the screen, from -1 to 1", "in:vec2 in:vec3 in:vec4", "",
     "ndc clip"},
    {WholeInput::ViewRay, "view-ray", "the view ray, to depth 1", "in:vec2 in:vec3 in:vec4", "",
     "ray dir eye frustum corner"},
    {WholeInput::FarRay, "far-ray", "the view ray, to the far plane", "in:vec2 in:vec3 in:vec4"},
    {WholeInput::BackwardRay, "backward-ray", "the view ray, reversed", "in:vec2 in:vec3 in:vec4"},
    {WholeInput::Own, "own", "its own slider or value"},
});

// What people put before and after a name, which says nothing of what it is.
constexpr auto kPrefixes = std::to_array<std::string_view>(
    {"gbuffer", "gbuf",   "g",      "uniform", "u",      "texture",   "tex",  "t",  "sampler",
     "s",       "input",  "in",     "ssao",    "ao",     "viewspace", "view", "vs", "eye",
     "world",   "scene",  "camera", "cam",     "matrix", "mat",       "m",    "i",  "f",
     "num",     "number", "nof",    "of",      "nr",     "nb",        "n"});
constexpr auto kSuffixes =
    std::to_array<std::string_view>({"texture", "tex", "map", "sampler", "buffer", "buf", "image", "data",
                                     "matrix", "mat", "vs", "viewspace", "view", "ssao", "2d"});

bool is_listed(std::string_view word, std::string_view list) {
    const std::vector<std::string_view> words = split(list, ' ');
    return std::any_of(words.begin(), words.end(), [&](std::string_view listed) {
        return listed.starts_with('*') ? word.ends_with(listed.substr(1)) : word == listed;
    });
}

bool suits(const InputEntry& entry, const Declaration& variable) {
    return is_listed(
        (variable.storage == "in" ? "in:" : "") + variable.type + (variable.array_size ? "[]" : ""),
        entry.types);
}

std::optional<WholeInput> input_spelt(const std::string& written, const Declaration& variable) {
    constexpr std::size_t kMostReadings = 64;
    const std::string whole = replace_all(replace_all(lower(written), "_", ""), ".", "");
    std::vector<std::string_view> readings = {whole};  // those with the fewest words taken off first
    for (std::size_t i = 0; i < std::min(readings.size(), kMostReadings); ++i) {
        const std::string_view name = readings[i];
        for (const InputEntry& entry : kInputs)
            if (!name.empty() && suits(entry, variable) && is_listed(name, entry.spellings))
                return entry.input;
        for (const std::string_view prefix : kPrefixes)
            if (name.starts_with(prefix)) readings.push_back(name.substr(prefix.size()));
        for (const std::string_view suffix : kSuffixes)
            if (name.ends_with(suffix)) readings.push_back(name.substr(0, name.size() - suffix.size()));
    }
    return std::nullopt;
}

const InputEntry* entry_of(WholeInput input) {
    const auto found =
        std::find_if(kInputs.begin(), kInputs.end(), [&](const InputEntry& e) { return e.input == input; });
    return found == kInputs.end() ? nullptr : &*found;
}

std::optional<WholeInput> input_called(std::string_view name) {
    for (const InputEntry& entry : kInputs)
        if (entry.name == lower(name)) return entry.input;
    return std::nullopt;
}

Binding parse_binding(const std::string& text) {
    if (const std::optional<WholeInput> input = input_called(text)) return {*input};
    Binding binding{WholeInput::Numbers};
    const std::vector<std::string_view> parts = split(text, ',');
    for (int i = 0; i < 4; ++i) {
        const std::string_view part = parts[std::min<std::size_t>(i, parts.size() - 1)];
        const std::optional<WholeInput> input = input_called(part);
        const std::optional<double> number = parse_number(part);
        if (input >= WholeInput::Radius && input < WholeInput::Uv && parts.size() <= 4) {
            binding.parts[i] = input;
        } else if (number && std::abs(*number) <= 1e9 && parts.size() <= 4) {
            binding.numbers[i] = static_cast<float>(*number);
        } else {
            std::vector<std::string> names(kInputs.size());
            std::transform(kInputs.begin(), kInputs.end(), names.begin(),
                           [](const InputEntry& e) { return e.name; });
            throw UsageError(
                "bind: '{}' is not an input; give up to four numbers or scalar inputs, or one of {}",
                excerpt(text), join(names, ", "));
        }
    }
    return binding;
}

}  // namespace

std::optional<WholeInput> input_named(const Declaration& variable) {
    const std::optional<WholeInput> input = input_spelt(variable.own_name(), variable);
    return input ? input : input_spelt(variable.name, variable);
}

std::optional<WholeInput> input_hinted(const Declaration& variable) {
    for (const std::string& name : {lower(variable.own_name()), lower(variable.name)})
        for (const InputEntry& entry : kInputs)
            for (const std::string_view hint : split(entry.hints, ' ')) {
                const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
                const std::vector<std::string_view> parts = split(hint, '+');
                if (!hint.empty() && suits(entry, variable) && std::all_of(parts.begin(), parts.end(), has))
                    return entry.input;
            }
    return std::nullopt;
}

std::vector<WholeInput> inputs_for(const Declaration& variable) {
    std::vector<WholeInput> inputs;
    for (const InputEntry& entry : kInputs)
        if (suits(entry, variable)) inputs.push_back(entry.input);
    return inputs;
}

std::string name_of(const Binding& binding) {
    if (const InputEntry* entry = entry_of(binding.input)) return std::string(entry->name);
    if (binding.input == WholeInput::Nothing) return "nothing";
    std::vector<std::string> parts(4);
    for (int i = 0; i < 4; ++i)
        parts[i] = binding.parts[i] ? name_of({*binding.parts[i]}) : fmt::format("{}", binding.numbers[i]);
    // The last stands for those left out, but an input alone would stand for the whole variable.
    while (parts.size() > (binding.parts[0] ? 2U : 1U) && parts.back() == parts[parts.size() - 2])
        parts.pop_back();
    return join(parts, ",");
}

std::string meaning_of(const Binding& binding) {
    const InputEntry* entry = entry_of(binding.input);
    return entry != nullptr ? std::string(entry->meaning) : name_of(binding);
}

std::vector<std::pair<std::string, std::string>> split_pairs(std::string_view option, std::string_view text) {
    std::vector<std::pair<std::string, std::string>> pairs;
    for (const std::string_view piece : split(text, ',')) {
        const std::size_t equals = piece.find('=');
        if (trim(piece) == "auto") continue;
        if (equals != std::string_view::npos && equals > 0) {
            pairs.emplace_back(trim(piece.substr(0, equals)), trim(piece.substr(equals + 1)));
        } else if (!pairs.empty() && equals == std::string_view::npos) {
            pairs.back().second += "," + std::string(trim(piece));
        } else {
            throw UsageError("{}: '{}' is not of the form NAME=VALUE", option, excerpt(piece));
        }
    }
    return pairs;
}

std::map<std::string, Binding> parse_bindings(std::string_view text) {
    std::map<std::string, Binding> bindings;
    for (const auto& [name, input] : split_pairs("bind", text)) bindings[name] = parse_binding(input);
    return bindings;
}

std::string write_bindings(const std::map<std::string, Binding>& bindings) {
    std::vector<std::string> pairs;
    pairs.reserve(bindings.size());
    for (const auto& [name, binding] : bindings) pairs.push_back(name + "=" + name_of(binding));
    return pairs.empty() ? "auto" : join(pairs, ",");
}

}  // namespace ssao
