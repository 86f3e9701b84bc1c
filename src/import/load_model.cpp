#include "import/load_model.h"

#include <array>
#include <utility>

#include "base/encoding.h"
#include "base/error.h"
#include "base/limits.h"
#include "base/text.h"
#include "import/file_kind.h"
#include "import/mesh/geometry.h"
#include "import/readers.h"
#include "import/texture/materials.h"

namespace ssao {
namespace {

RawModel read_model(const ModelFile& file) {
    const std::string extension = extension_of(file.path);
    check_file_kind(first_bytes(file.input), file.name, "a model", extension == ".obj");
    if (extension == ".obj") return read_obj(file);
    if (extension == ".gltf" || extension == ".glb") return read_gltf(file);
    if (extension == ".ply") return read_ply(file);
    if (extension == ".stl") return read_stl(file);
    if (extension == ".fbx" || extension == ".dae") {
#if SSAO_LAB_ASSIMP
        return read_with_assimp(file, extension == ".fbx" ? AssimpFormat::Fbx : AssimpFormat::Collada);
#else
        throw Error(
            "{}: this build has no Assimp, so it cannot open FBX or Collada; export the model as glTF, or "
            "build with -DSSAO_LAB_ASSIMP=ON",
            file.name);
#endif
    }
    if (extension == ".mtl")
        throw Error("{}: is a material library; open the .obj file that uses it", file.name);
    throw Error("{}: is not in a model format that can be opened ({})", file.name,
                join(model_extensions(), ", "));
}

}  // namespace

std::span<const std::string> model_extensions() {
    static const std::array<std::string, 7> extensions{".obj", ".gltf", ".glb", ".ply",
                                                       ".stl", ".fbx",  ".dae"};
    return std::span(extensions).first(SSAO_LAB_ASSIMP ? 7 : 5);
}

Scene build_scene(RawModel model, const std::string& file_name, Warnings& warnings,
                  const Progress& progress) {
    Scene scene = build_geometry(std::move(model.mesh), model.materials, file_name, warnings, progress);
    scene.names_up_axis = model.names_up_axis;
    build_materials(model.materials, scene, warnings, progress);
    settle_see_through(model.materials, scene, file_name, warnings);
    mend_black_model(scene, model.means_its_black, file_name, warnings);
    // A path on disk need not be UTF-8, but a warning may end up in JSON.
    for (const std::string& warning : warnings.list()) scene.warnings.push_back(decode_text(warning));
    return scene;
}

Scene load_model(const fs::path& path, const Progress& progress) {
    std::ifstream input = open_checked(path, limits::kModelBytes);
    const std::uint64_t size = checked_file_size(path, limits::kModelBytes);
    Warnings warnings;
    const ModelFile file{input, size, path, utf8(path), warnings, progress};
    return build_scene(read_model(file), file.name, warnings, progress);
}

}  // namespace ssao
