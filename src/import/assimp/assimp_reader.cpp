#include "import/readers.h"

#include <assimp/BaseImporter.h>
#include <assimp/config.h>

#include <assimp/Importer.hpp>
#include <new>
#include <set>

#include "base/error.h"
#include "import/assimp/assimp_instances.h"

namespace ssao {
namespace {

/// Left to itself, Assimp offers a file that one importer declines to its forty others.
void keep_importers_of(const std::string& extension, Assimp::Importer& importer) {
    for (std::size_t i = importer.GetImporterCount(); i-- > 0;) {
        Assimp::BaseImporter* const candidate = importer.GetImporter(i);
        std::set<std::string> extensions;
        candidate->GetExtensionList(extensions);
        if (!extensions.contains(extension) && importer.UnregisterLoader(candidate) == aiReturn_SUCCESS)
            delete candidate;
    }
}

void skip_what_is_not_drawn(Assimp::Importer& importer) {
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    for (const char* part : {AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, AI_CONFIG_IMPORT_FBX_READ_CAMERAS,
                             AI_CONFIG_IMPORT_FBX_READ_LIGHTS})
        importer.SetPropertyBool(part, false);
}

}  // namespace

RawModel read_with_assimp(const ModelFile& file, AssimpFormat format) {
    const bool is_fbx = format == AssimpFormat::Fbx;
    PreparedModel prepared = is_fbx ? prepare_fbx(file) : prepare_collada(file);
    const char* const extension = is_fbx ? "fbx" : "dae";
    Assimp::Importer importer;
    keep_importers_of(extension, importer);
    skip_what_is_not_drawn(importer);

    // No post-processing: polygons and normals are mended by the code that mends them for OBJ.
    file.progress("Reading the model", 0.0);
    const aiScene* const scene =
        importer.ReadFileFromMemory(prepared.bytes.data(), prepared.bytes.size(), 0, extension);
    if (scene == nullptr && std::string_view(importer.GetErrorString()).ends_with("bad_alloc"))
        throw std::bad_alloc();
    if (scene == nullptr)
        throw Error("{}: is damaged, or uses a part of {} that cannot be read; export it again, best as glTF",
                    file.name, is_fbx ? "FBX" : "Collada");
    std::string().swap(prepared.bytes);
    return flatten_scene(*scene, format, prepared, file);
}

}  // namespace ssao
