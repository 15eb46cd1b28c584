#pragma once

#include "core/analysis/clade_index.hpp"
#include "core/analysis/clade_table.hpp"
#include "core/rogues/rogues.hpp"
#include "ui/document/finding.hpp"

namespace coppice {

/// The clade that the user points at, in whichever view.
struct LitClade {
    struct Rival {
        double support = 0;
        std::string taxa;
    };

    /// Rising.
    std::vector<TaxonId> taxa;
    CladeStanding standing;
    /// In the whole set, like the rivals'. Trees that are silent do not count.
    double support = 0;
    std::vector<Rival> rivals{};
};

/// A `CladeTable` with the set that it needs.
struct CladeCatalogue {
    std::shared_ptr<const TreeSet> set;
    std::shared_ptr<const CladeTable> table;
};

/// What Coppice has to say about single clades and taxa. Part of the document.
class CladeFindings : public QObject {
    Q_OBJECT

public:
    Finding<LitClade> lit;
    Finding<CladeCatalogue> catalogue;
    /// For the selection.
    Finding<RogueRanking> rogues;

    std::vector<AnyFinding*> all() { return {&rogues, &catalogue, &lit}; }

    void setTrees(std::shared_ptr<const TreeSet> set);
    /// Empty stands for all trees.
    void setSelection(const Selection& selection);

    /// No taxa put the light out.
    void lightUp(std::vector<TaxonId> taxa) { lightIn(index_, std::move(taxa)); }
    /// As a split, even if the trees are rooted. `unrooted` is the same trees.
    void lightSplit(const std::shared_ptr<const TreeSet>& unrooted, std::vector<TaxonId> side);

    /// Taxa that the user has picked, to ask which trees have them as a clade. Rising.
    [[nodiscard]] const std::vector<TaxonId>& picked() const { return picked_; }
    /// Picks them all, or if they all are picked, none of them.
    void togglePicked(std::vector<TaxonId> taxa);

signals:
    void pickedChanged();

private:
    /// Built by the thread that lights clades up, and used by no other.
    struct LazyIndex {
        std::shared_ptr<const TreeSet> set;
        std::optional<CladeIndex> index;
    };

    void lightIn(const std::shared_ptr<LazyIndex>& index, std::vector<TaxonId> taxa);

    std::shared_ptr<const TreeSet> set_;
    std::shared_ptr<LazyIndex> index_;
    std::shared_ptr<LazyIndex> splitIndex_;
    std::vector<TaxonId> litTaxa_;
    std::vector<TaxonId> picked_;
};

} // namespace coppice
