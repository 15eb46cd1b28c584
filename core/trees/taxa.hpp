#pragma once

#include "core/base/ids.hpp"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace coppice {

/// A taxon's name as it was first read, in UTF-8 and without its quotes.
struct TaxonName {
    std::string spelling;
    /// Other programs keep an underscore only inside quotes, so quotes round one are written back.
    bool quoted = false;
};

/// What all spellings of one name share: composed accents, and a space for each underscore.
std::string canonicalName(std::string_view spelling);

/// A set of taxa, in the byte order of their canonical names. So a taxon's id depends only on which
/// taxa there are, and not on the order of files, trees or children.
class Taxa {
public:
    Taxa() = default;
    /// Of several spellings of one name, the first is kept.
    /// If given, `assigned` gets the id of each name.
    explicit Taxa(std::span<const TaxonName> names, std::vector<TaxonId>* assigned = nullptr);

    [[nodiscard]] std::size_t size() const { return names_.size(); }
    const TaxonName& operator[](TaxonId taxon) const { return names_[taxon]; }
    [[nodiscard]] const std::string& canonical(TaxonId taxon) const { return canonical_[taxon]; }
    [[nodiscard]] std::optional<TaxonId> find(std::string_view spelling) const;
    /// Like `find`, but an unknown name is an `Error`.
    [[nodiscard]] TaxonId require(std::string_view spelling) const;
    /// A few of the names, for a message.
    [[nodiscard]] std::string list(std::span<const TaxonId> taxa) const;

private:
    IdVector<TaxonId, TaxonName> names_;
    IdVector<TaxonId, std::string> canonical_;
};

} // namespace coppice
