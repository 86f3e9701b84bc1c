
#include "base/error.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/console.h"
#include "gl/context.h"
#include "import/load_model.h"
#include "import/open_stage.h"
#include "scene/triangles.h"
#include "settings/files/json.h"
#include "study/check/checks.h"
#include "study/measure/table.h"

namespace ssao::cli {
namespace {

struct SceneTotals {
    std::size_t triangles = 0;
    double area = 0.0;
    glm::dvec3 min{0.0};  // in the file's own coordinates
    glm::dvec3 max{0.0};
};

/// The doubles that print as the floats do: 0.1, not 0.10000000149.
glm::dvec3 as_decimals(glm::vec3 floats) {
    glm::dvec3 decimals(0.0);
    for (int i = 0; i < 3; ++i) decimals[i] = parse_number(fmt::format("{}", floats[i])).value_or(0.0);
    return decimals;
}

SceneTotals add_up(const Scene& scene) {
    const Bounds bounds = bounds_of(scene);
    SceneTotals totals{triangle_count(scene), 0.0, scene.origin + as_decimals(bounds.min),
                       scene.origin + as_decimals(bounds.max)};
    for (const Part& part : scene.parts) totals.area += area_of(scene, part);
    return totals;
}

Json info_json(const Scene& scene) {
    const auto triple = [](glm::dvec3 v) { return value_to_json(v, Kind::Point); };
    Json materials = Json::array();
    for (const auto& [material, indices] : scene.parts)
        materials.push_back(
            {{"name", material.name},
             {"triangles", indices.size() / 3},
             {"diffuse", triple(as_decimals(material.diffuse))},
             {"texture", material.diffuse_map_name ? Json(*material.diffuse_map_name) : Json()}});
    const SceneTotals totals = add_up(scene);
    return {{"triangles", totals.triangles},
            {"area", totals.area},
            {"bounds", {{"min", triple(totals.min)}, {"max", triple(totals.max)}}},
            {"materials", materials},
            {"warnings", scene.warnings}};
}

std::string info_text(const Scene& scene) {
    TextTable materials{{"material", "triangles", "diffuse", "texture"}};
    for (const auto& [material, indices] : scene.parts)
        materials.rows.push_back({material.name, std::to_string(indices.size() / 3),
                                  to_label(as_decimals(material.diffuse)),
                                  material.diffuse_map_name.value_or("")});
    const SceneTotals totals = add_up(scene);
    return fmt::format("Triangles: {}\nArea:      {:.6g}\nBounds:    {} to {}\n\n{}", totals.triangles,
                       totals.area, to_label(totals.min), to_label(totals.max), table_to_text(materials));
}

/// What trying a whole shader shows its variables to be, or else what its text suggests.
std::vector<Binding> bindings_of(const Variant& given) {
    try {
        const gl::Context context = gl::Context::windowless();
        TestBench bench;
        const Setup setup{given.settings, given.method};
        std::vector<Binding> bindings = bench.fit(setup).bindings;
        for (const std::string& note : loading_notes(bench, setup)) warn(note);
        return bindings;
    } catch (const Error& error) {
        warn(error.what());
    }
    std::vector<Binding> bindings;
    for (const WholeShader::Variable& variable : given.method->whole->variables) {
        const bool is_unknown = variable.evidence == WholeShader::Evidence::Type &&
                                variable.candidates[0].input != WholeInput::Own;
        bindings.push_back(is_unknown ? Binding() : variable.candidates[0]);
    }
    return bindings;
}

/// What each uniform of a user's shader is given.
TextTable uniforms_of(const Variant& given) {
    const Method& method = *given.method;
    TextTable table{{"uniform", "gets"}};
    const std::vector<Binding> bindings = method.whole ? bindings_of(given) : std::vector<Binding>();
    for (std::size_t n = 0; n < bindings.size(); ++n)
        if (bindings[n].input != WholeInput::Own && bindings[n].input != WholeInput::Uv)
            table.rows.push_back({method.whole->variables[n].name, meaning_of(bindings[n])});
    for (const Parameter& parameter : method.parameters)
        if (std::none_of(table.rows.begin(), table.rows.end(),
                         [&](const auto& row) { return row[0] == parameter.identifier; }))
            table.rows.push_back({parameter.identifier, "the option " + parameter.option.name});
    return table;
}

void run_info(const Arguments& arguments) {
    const Variant given = arguments.variants().front();
    const std::string name = given.settings.scene.path;
    const fs::path path = path_from_utf8(name);
    // Staging a large model takes long, and adds nothing that is listed here.
    const Scene scene =
        path.has_extension() ? load_model(path, show_progress) : open_stage(name, {}, show_progress)->scene;
    for (const std::string& warning : scene.warnings) warn(warning);

    Json json = info_json(scene);
    std::string text = info_text(scene);
    if (!is_built_in(*given.method)) {
        const TextTable uniforms = uniforms_of(given);
        json["uniforms"] = Json::object();
        for (const std::vector<std::string>& row : uniforms.rows) json["uniforms"][row[0]] = row[1];
        const bool is_alone = !arguments.option("scene") && !arguments.has("config");
        text = (is_alone ? "" : text + "\n") + table_to_text(uniforms);
    }
    print_result(arguments.has("json") ? dump_json(json, 2) + "\n" : text);
}

}  // namespace

Command info_command() {
    return {.name = "info",
            .usage = "info SCENE [--json]",
            .summary = "List a scene's triangles, bounds and materials, or what a shader's uniforms get.",
            .flags = {{"json", "", "Print JSON."}},
            .examples = {"info atrium", "info model.obj --json", "info ssao.fs"},
            .takes_options = false,
            .run = run_info};
}

}  // namespace ssao::cli
