#pragma once

#include <span>
#include <string>

#include "base/files.h"
#include "base/progress.h"

namespace ssao {

struct OutputFile {
    fs::path path;
    std::string bytes;
};

/// Writes all the files, or none if the disk fills or `progress` cancels.
inline void write_together(std::span<const OutputFile> files, const Progress& progress) {
    FileBatch batch;
    for (const OutputFile& file : files) batch.add(file.path, file.bytes);
    progress("Saving", 1.0);
    batch.commit();
}

}  // namespace ssao
