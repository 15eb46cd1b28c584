#include "core/trees/tree_numbers.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"

namespace coppice {

std::vector<NamedNumber> numbersWith(const Collection& collection, TreeNumber tree) {
    std::vector<NamedNumber> numbers;
    const std::string_view name = collection.name(tree);
    for (const std::string_view prefix : {"gen.", "rep.", "STATE_"}) {
        if (const auto generation =
                name.starts_with(prefix) ? parseNumber(name.substr(prefix.size())) : std::nullopt) {
            numbers.push_back({"generation", *generation});
        }
    }
    const std::string_view comments = collection.comments(tree);
    for (std::size_t start = 0; start < comments.size();) {
        const std::string_view entry =
            comments.substr(start, comments.find_first_of("[]&,", start) - start);
        const std::size_t equals = entry.find('=');
        if (const auto value = equals == std::string_view::npos
                                   ? std::nullopt
                                   : parseNumber(trimmed(entry.substr(equals + 1)))) {
            numbers.push_back({printable(trimmed(entry.substr(0, equals))), *value});
        }
        start += entry.size() + 1;
    }
    return numbers;
}

} // namespace coppice
