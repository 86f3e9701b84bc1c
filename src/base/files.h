#pragma once

#include <cstdint>
#include <filesystem>
#include <ios>
#include <string>
#include <string_view>
#include <vector>

namespace ssao {

namespace fs = std::filesystem;

/// Strings are UTF-8 throughout. Going through these two keeps that true on Windows, where bytes
/// that are not UTF-8 are read as Windows-1252. Neither throws.
fs::path path_from_utf8(std::string_view text);
std::string utf8(const fs::path& path);

/// In lower case, with the dot.
std::string extension_of(const fs::path& path);

/// Throws unless `path` is a regular file of at most `max_bytes`, so a device or a pipe cannot hang us.
std::uint64_t checked_file_size(const fs::path& path, std::uint64_t max_bytes);
std::ifstream open_checked(const fs::path& path, std::uint64_t max_bytes);
std::string read_file(const fs::path& path, std::uint64_t max_bytes);

/// `folder/stem-001.extension`, with the lowest number that no file of any extension there has taken.
fs::path unused_path(const fs::path& folder, std::string_view stem, std::string_view extension);

/// Why Windows would refuse `name` for a file or folder, or nothing.
std::string windows_name_fault(std::string_view name);

/// Throws now what writing `path` would throw later, so that long work is not wasted.
void check_writable(const fs::path& path);

/// Files that appear together: each goes to a temporary, and commit() renames them all.
/// Without a commit, the temporaries and the folders made for them are removed.
class FileBatch {
public:
    FileBatch() = default;
    FileBatch(const FileBatch&) = delete;
    FileBatch& operator=(const FileBatch&) = delete;
    ~FileBatch();

    void add(const fs::path& path, std::string_view bytes);
    /// Writes into the file that was added last, so that a long one need not be held in memory.
    void write_at(std::uint64_t offset, std::string_view bytes);
    void commit();

private:
    struct Staged {
        fs::path temporary;
        fs::path target;
    };
    static void write_staged(const Staged& staged, std::ios::openmode mode, std::uint64_t offset,
                             std::string_view bytes);
    void make_folder(const fs::path& folder, std::error_code& error);

    std::vector<Staged> staged_;
    std::vector<fs::path> new_folders_;
};

void write_file(const fs::path& path, std::string_view bytes);

}  // namespace ssao
