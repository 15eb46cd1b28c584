#include "core/base/wildcards.hpp"

#include "core/base/file_system.hpp"
#include "core/base/unicode.hpp"

#include <algorithm>
#include <string>

namespace coppice {
namespace fs = std::filesystem;

namespace {

/// `folder` is empty or ends in a slash.
std::vector<std::string> namesThatFit(const std::string& folder, std::string_view pattern) {
    std::vector<std::string> names;
    std::error_code error;
    for (fs::directory_iterator entry(pathNamed(folder + '.'), error);
         !error && entry != fs::directory_iterator(); entry.increment(error)) {
        std::string name = textOf(entry->path().filename());
        if ((!name.starts_with('.') || pattern.starts_with('.')) &&
            matchesWildcards(toUtf8(name), pattern)) {
            names.push_back(std::move(name));
        }
    }
    std::ranges::sort(names, {}, [](const std::string& name) {
        return std::pair(lowerCaseCharacters(toUtf8(name)), name);
    });
    return names;
}

} // namespace

bool matchesWildcards(std::string_view name, std::string_view pattern) {
    const std::u32string letters = lowerCaseCharacters(composed(name));
    const std::u32string wanted = lowerCaseCharacters(composed(pattern));
    // After a mismatch only the last star need take one more letter.
    std::size_t star = std::u32string::npos;
    std::size_t afterStar = 0;
    std::size_t w = 0;
    for (std::size_t l = 0; l < letters.size();) {
        if (w < wanted.size() && wanted[w] == U'*') {
            star = w++;
            afterStar = l;
        } else if (w < wanted.size() && (wanted[w] == U'?' || wanted[w] == letters[l])) {
            ++w;
            ++l;
        } else if (star != std::u32string::npos) {
            w = star + 1;
            l = ++afterStar;
        } else {
            return false;
        }
    }
    return wanted.find_first_not_of(U'*', w) == std::u32string::npos;
}

std::vector<fs::path> expandWildcards(const fs::path& pattern) {
    const std::string text = textOf(pattern);
    // The question mark that begins a long path on Windows is no wildcard.
    const std::size_t start = text.starts_with("//?/") ? 4 : 0;
    std::vector<std::string> found{""};
    std::size_t done = 0;
    for (std::size_t wildcard = text.find_first_of("*?", start); wildcard != std::string::npos;
         wildcard = text.find_first_of("*?", done)) {
        const std::size_t first = text.rfind('/', wildcard) + 1;
        const std::size_t last = std::min(text.find('/', wildcard), text.size());
        const std::string part = toUtf8(text.substr(first, last - first));
        std::vector<std::string> longer;
        for (std::string& folder : found) {
            folder.append(text, done, first - done);
            for (const std::string& name : namesThatFit(folder, part)) {
                longer.push_back(folder + name);
            }
        }
        found = std::move(longer);
        done = last;
    }
    std::vector<fs::path> paths;
    for (const std::string& beginning : found) {
        fs::path path = pathNamed(beginning + text.substr(done));
        if (std::error_code ignored; done > 0 && fs::exists(path, ignored)) {
            paths.push_back(std::move(path));
        }
    }
    return paths.empty() ? std::vector{pattern} : paths;
}

} // namespace coppice
