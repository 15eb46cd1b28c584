#pragma once

#include "core/io/scanner.hpp"
#include "core/io/taxon_registry.hpp"

#include <boost/unordered/unordered_flat_map.hpp>

#include <cstdint>
#include <cstring>
#include <deque>
#include <utility>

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

/// Such as `95` or `0.9/100`.
bool looksLikeSupport(std::string_view label);

/// Turns the labels of one tree after another into taxa. For one thread: it remembers the labels
/// that it has seen, so that the shared registry is seldom asked.
class LeafResolver {
public:
    explicit LeafResolver(TaxonRegistry& registry) : registry_(&registry) {}

    void startTree(const TaxonLabels& labels, TextOrigin origin);

    /// Fails through the scanner if the label means nothing, or is a repeat that is not allowed.
    TaxonId resolve(Word label, const Scanner& scanner);

    /// For the label of this size that `text` starts with. `none` where `resolve` would have to do
    /// more than remember.
    TaxonId resolveIfKnown(std::string_view text, std::size_t size) {
        std::uint64_t number = 0;
        TaxonId taxon{};
        if (size - 1 < sizeof number && text.size() >= sizeof number) {
            std::memcpy(&number, text.data(), sizeof number);
            number <<= 64 - (8 * size);
            Recent& recent =
                recent_[((number ^ (number >> 32U)) * 0x9E3779B97F4A7C15U) >> (64 - recentBits)];
            if (recent.number != number || recent.taxon == none<TaxonId>) {
                recent = {number, recall(text.substr(0, size))};
            }
            taxon = recent.taxon;
        } else {
            taxon = recall(text.substr(0, size));
        }
        return taxon != none<TaxonId> && isNewToTree(taxon) ? taxon : none<TaxonId>;
    }
    /// Forgets which taxa the tree has had so far.
    void restartTree() { ++treeSerial_; }

    /// Whether the label is a taxon's, and not a support value.
    [[nodiscard]] bool namesTaxon(Word label) const;
    /// Whether the file has declared the label as a taxon or a key.
    [[nodiscard]] bool isDeclared(Word label) const;
    /// Whether a label in any tree so far has held '#'.
    [[nodiscard]] bool hasMetHashSign() const { return hasMetHashSign_; }

private:
    static constexpr unsigned recentBits = 12;

    struct Recent {
        std::uint64_t number = 0;
        TaxonId taxon = none<TaxonId>;
    };

    static bool isShort(std::string_view label) { return label.size() <= sizeof(std::uint64_t); }

    /// Distinct for short labels, since none starts with a zero byte. It is what a
    /// little-endian load of the label gives, moved to the high end.
    static std::uint64_t asNumber(std::string_view label) {
        std::uint64_t number = 0;
        for (const char c : label) {
            number = (number >> 8U) | (std::uint64_t{static_cast<unsigned char>(c)} << 56U);
        }
        return number;
    }

    [[nodiscard]] TaxonId recall(std::string_view label) const {
        const auto findIn = [](const auto& table, auto key) {
            const auto found = table.find(key);
            return found != table.end() ? found->second : none<TaxonId>;
        };
        return isShort(label) ? findIn(seenShort_, asNumber(label)) : findIn(seenLong_, label);
    }

    bool isNewToTree(TaxonId taxon) {
        return std::exchange(lastTreeWith_[taxon], treeSerial_) != treeSerial_;
    }

    TaxonId lookUp(Word label, const Scanner& scanner);

    TaxonRegistry* registry_;
    const TaxonLabels* labels_ = nullptr;
    TextOrigin origin_;
    boost::unordered_flat_map<std::uint64_t, TaxonId> seenShort_;
    /// Some of those, each in the one place where it can be.
    std::vector<Recent> recent_;
    std::deque<std::string> longLabels_;
    boost::unordered_flat_map<std::string_view, TaxonId> seenLong_;
    bool hasMetHashSign_ = false;
    std::uint64_t treeSerial_ = 0;
    IdVector<TaxonId, std::uint64_t> lastTreeWith_;
};

} // namespace coppice
