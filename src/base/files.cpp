#include "base/files.h"

#include <cerrno>
#include <fstream>
#include <random>
#include <set>

#include "base/encoding.h"
#include "base/error.h"
#include "base/text.h"

namespace ssao {
namespace {

std::string last_system_error() { return std::generic_category().message(errno != 0 ? errno : EIO); }

void check_names([[maybe_unused]] const fs::path& path) {
#ifdef _WIN32
    if (path.native().starts_with(LR"(\\?\)")) return;  // this prefix lifts the rules
    for (const fs::path& name : path.relative_path())
        if (const std::string fault = windows_name_fault(utf8(name)); !fault.empty())
            throw Error("{}: cannot write: {}", utf8(path), fault);
#endif
}

}  // namespace

#ifdef _WIN32
fs::path path_from_utf8(std::string_view text) {
    const std::u16string units = to_utf16(text);
    return std::wstring(units.begin(), units.end());
}

std::string utf8(const fs::path& path) {
    return from_utf16(std::u16string(path.native().begin(), path.native().end()));
}
#else
fs::path path_from_utf8(std::string_view text) { return {text}; }

std::string utf8(const fs::path& path) { return path.native(); }
#endif

std::string extension_of(const fs::path& path) { return lower(utf8(path.extension())); }

std::uint64_t checked_file_size(const fs::path& path, std::uint64_t max_bytes) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) throw Error("{}: no such file", utf8(path));
    if (error) throw Error("{}: {}", utf8(path), error.message());
    if (fs::is_directory(status)) throw Error("{}: is a folder, not a file", utf8(path));
    if (!fs::is_regular_file(status)) throw Error("{}: is a device or a pipe, not a file", utf8(path));
    const std::uint64_t size = fs::file_size(path, error);
    if (error) throw Error("{}: {}", utf8(path), error.message());
    if (size > max_bytes)
        throw Error("{}: is {} MB, over the limit of {} MB", utf8(path), (size + (1 << 20) - 1) >> 20,
                    max_bytes >> 20);
    return size;
}

std::ifstream open_checked(const fs::path& path, std::uint64_t max_bytes) {
    checked_file_size(path, max_bytes);
    errno = 0;
    std::ifstream file(path, std::ios::binary);
    if (!file) throw Error("{}: cannot read: {}", utf8(path), last_system_error());
    return file;
}

std::string read_file(const fs::path& path, std::uint64_t max_bytes) {
    std::string bytes(checked_file_size(path, max_bytes), '\0');
    if (!open_checked(path, max_bytes).read(bytes.data(), static_cast<std::streamsize>(bytes.size())))
        throw Error("{}: cannot read: {}", utf8(path), last_system_error());
    return bytes;
}

fs::path unused_path(const fs::path& folder, std::string_view stem, std::string_view extension) {
    std::set<std::string> taken;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder.empty() ? "." : folder, error))
        taken.insert(lower(utf8(entry.path().stem())));
    for (int number = 1;; ++number) {
        const std::string name = fmt::format("{}-{:03}", stem, number);
        if (!taken.contains(lower(name))) return folder / path_from_utf8(name + std::string(extension));
    }
}

std::string windows_name_fault(std::string_view name) {
    for (const char c : name) {
        if (c >= '\0' && c < ' ') return "on Windows a name cannot hold a control character";
        if (std::string_view("<>:\"|?*").find(c) != std::string_view::npos)
            return fmt::format("on Windows a name cannot hold '{}'", c);
    }
    if (name != "." && name != ".." && (name.ends_with('.') || name.ends_with(' ')))
        return "on Windows a name cannot end in a dot or a space";
    const std::string stem = lower(name.substr(0, name.find('.')));
    const bool is_port = stem.size() == 4 && (stem.starts_with("com") || stem.starts_with("lpt")) &&
                         stem[3] >= '1' && stem[3] <= '9';
    if (is_port || stem == "con" || stem == "prn" || stem == "aux" || stem == "nul")
        return fmt::format("on Windows '{}' is the name of a device", stem);
    return "";
}

void check_writable(const fs::path& path) { FileBatch().add(path, ""); }

FileBatch::~FileBatch() {
    std::error_code ignored;
    for (const Staged& file : staged_) fs::remove(file.temporary, ignored);
    for (; !new_folders_.empty(); new_folders_.pop_back()) fs::remove(new_folders_.back(), ignored);
}

void FileBatch::make_folder(const fs::path& folder, std::error_code& error) {
    if (folder.empty() || fs::exists(folder, error) || error || folder == folder.parent_path()) return;
    make_folder(folder.parent_path(), error);
    if (!error && fs::create_directory(folder, error)) new_folders_.push_back(folder);
}

void FileBatch::add(const fs::path& path, std::string_view bytes) {
    check_names(path);
    std::error_code error;
    if (fs::exists(path, error) && !fs::is_regular_file(path, error))
        throw Error("{}: cannot write: it is a folder or a device", utf8(path));
    make_folder(path.parent_path(), error);
    if (error) throw Error("{}: cannot make its folder: {}", utf8(path), error.message());

    const fs::path temporary =
        path.parent_path() / fmt::format(".ssao-lab-{:08x}-{}.tmp", std::random_device()(), staged_.size());
    staged_.push_back({temporary, path});
    write_staged(staged_.back(), std::ios::trunc, 0, bytes);
}

void FileBatch::write_at(std::uint64_t offset, std::string_view bytes) {
    write_staged(staged_.at(staged_.size() - 1), std::ios::in, offset, bytes);
}

void FileBatch::write_staged(const Staged& staged, std::ios::openmode mode, std::uint64_t offset,
                             std::string_view bytes) {
    errno = 0;
    std::ofstream file(staged.temporary, std::ios::binary | mode);
    file.seekp(static_cast<std::streamoff>(offset));
    file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    if (file) file.close();
    if (!file) throw Error("{}: cannot write: {}", utf8(staged.target), last_system_error());
}

void FileBatch::commit() {
    for (const Staged& file : staged_) {
        std::error_code error;
        fs::rename(file.temporary, file.target, error);
        if (error) throw Error("{}: cannot write: {}", utf8(file.target), error.message());
    }
    staged_.clear();
    new_folders_.clear();
}

void write_file(const fs::path& path, std::string_view bytes) {
    FileBatch batch;
    batch.add(path, bytes);
    batch.commit();
}

}  // namespace ssao
