#include <check/temporary_folder.hpp>

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

namespace check {

TemporaryFolder::TemporaryFolder()
    : path_{(std::filesystem::temp_directory_path() / "kata-XXXXXX").string()} {
    if (mkdtemp(path_.data()) == nullptr) {
        throw std::system_error{errno, std::generic_category(), "Cannot create the folder " + path_};
    }
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

}  // namespace check
