#include "core/io/leaf_resolver.hpp"

#include "core/base/unicode.hpp"

#include <algorithm>
#include <utility>

namespace coppice {

TaxonId registerName(TaxonRegistry& registry, Word name, TextOrigin origin,
                     const Scanner& scanner) {
    try {
        return registry.add(name.text(), name.isQuoted(), origin.offsetOf(name.raw.data()));
    } catch (const Error& refusal) {
        scanner.fail(name.raw.data(), refusal.what());
    }
}

bool looksLikeSupport(std::string_view label) {
    return label.find_first_not_of("0123456789./+-eE%") == std::string_view::npos &&
           std::ranges::any_of(label, isDigit);
}

void LeafResolver::startTree(const TaxonLabels& labels, TextOrigin origin) {
    // Earlier text may hold an earlier spelling, which the registry must hear of.
    if (&labels != labels_ || origin.offset < origin_.offset) {
        seenShort_.clear();
        recent_.assign(std::size_t{1} << recentBits, {});
        seenLong_.clear();
        longLabels_.clear();
    }
    labels_ = &labels;
    origin_ = origin;
    restartTree();
}

TaxonId LeafResolver::resolve(Word label, const Scanner& scanner) {
    const TaxonId known = recall(label.raw);
    const TaxonId taxon = known != none<TaxonId> ? known : lookUp(label, scanner);
    if (!isNewToTree(taxon) && !registry_->admitRepeat()) {
        scanner.fail(label.raw.data(),
                     "The taxon " + excerpt(label.text()) + " occurs twice in this tree.",
                     std::string(cureForRepeats));
    }
    return taxon;
}

TaxonId LeafResolver::lookUp(Word label, const Scanner& scanner) {
    const std::optional<TaxonId> declared = labels_->find(label.text());
    const bool hasDeclarations = !labels_->known.empty() || !labels_->listed.empty();
    if (!declared && hasDeclarations && std::ranges::all_of(label.raw, isDigit)) {
        scanner.fail(label.raw.data(), "No taxon has the number " + excerpt(label.raw) + ".",
                     "Add it to the TRANSLATE table or the list of taxa.");
    }
    const TaxonId taxon = declared ? *declared : registerName(*registry_, label, origin_, scanner);
    hasMetHashSign_ = hasMetHashSign_ || label.raw.find('#') != std::string_view::npos;
    if (isShort(label.raw)) {
        seenShort_.emplace(asNumber(label.raw), taxon);
    } else {
        seenLong_.emplace(longLabels_.emplace_back(label.raw), taxon);
    }
    lastTreeWith_.resize(std::max(lastTreeWith_.size(), index(taxon) + 1));
    return taxon;
}

bool LeafResolver::namesTaxon(Word label) const {
    const std::string text = label.text();
    return !text.empty() && (!looksLikeSupport(text) || isDeclared(label));
}

bool LeafResolver::isDeclared(Word label) const {
    return !labels_->known.empty() && labels_->known.contains(canonicalName(label.text()));
}

} // namespace coppice
