#pragma once

#include "core/io/scanner.hpp"
#include "core/io/taxon_registry.hpp"

#include <boost/unordered/unordered_flat_map.hpp>

#include <cstdint>
#include <deque>

namespace coppice {

/// Where a piece of text lies in its file.
struct TextOrigin {
    const char* start = nullptr;
    std::size_t offset = 0;

    [[nodiscard]] std::size_t offsetOf(const char* place) const {
        return offset + static_cast<std::size_t>(place - start);
    }
};

/// Adds a name to the registry; a refusal becomes a `SyntaxError` at the name.
TaxonId registerName(TaxonRegistry& registry, Word name, TextOrigin origin, const Scanner& scanner);

/// Turns the labels of one tree after another into taxa. For one thread: it remembers the labels
/// that it has seen, so that the shared registry is seldom asked.
class LeafResolver {
public:
    explicit LeafResolver(TaxonRegistry& registry) : registry_(&registry) {}

    void startTree(const TaxonLabels& labels, TextOrigin origin);

    /// Fails through the scanner if the label means nothing, or the tree already has its taxon.
    TaxonId resolve(Word label, const Scanner& scanner);

    /// Whether the label is a taxon's, and not a support value.
    [[nodiscard]] bool namesTaxon(Word label) const;

private:
    TaxonId lookUp(Word label, const Scanner& scanner);

    TaxonRegistry* registry_;
    const TaxonLabels* labels_ = nullptr;
    TextOrigin origin_;
    std::deque<std::string> seenLabels_;
    boost::unordered_flat_map<std::string_view, TaxonId> seen_;
    std::uint64_t treeSerial_ = 0;
    IdVector<TaxonId, std::uint64_t> lastTreeWith_;
};

} // namespace coppice
