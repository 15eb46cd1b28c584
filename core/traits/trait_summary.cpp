#include "core/traits/trait_summary.hpp"

#include "core/base/parallel.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/statistics/averages.hpp"
#include "core/statistics/intervals.hpp"
#include "core/traits/trait_columns.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

namespace coppice {

namespace {

/// Beyond these, a text is no category but a name or a sequence.
constexpr std::size_t mostTraitCategories = 500;

/// The values of one branch.
struct BranchSample {
    std::vector<double> values;
    /// Empty if they weigh alike. None is 0.
    std::vector<Weight> weights;
};

/// Summarises one trait, for branches that are numbered from 0.
class TraitSummariser {
public:
    TraitSummariser(const TreeSet& set, std::string name, const TraitValues& trait,
                    std::size_t branchCount)
        : set_(&set),
          name_(std::move(name)),
          trait_(&trait),
          byBranch_(Rows<std::uint32_t>::grouped(branchCount, [&](const auto& put) {
              for (std::uint32_t place = 0; const TraitValues::Value& value : trait.values) {
                  put(value.branch, place++);
              }
          })) {}

    [[nodiscard]] Columns<NodeIndex> numbers(const Progress& progress) const {
        using namespace trait_column;
        Columns<NodeIndex> columns{
            column({}),         column(median),     column(interval, low), column(interval, high),
            column(range, low), column(range, high)};
        forEachPiece(
            byBranch_.size(), 1 + (8192 * byBranch_.size() / trait_->values.size()),
            [&](std::size_t first, std::size_t last) {
                progress.check();
                for (auto branch = static_cast<NodeIndex>(first); branch < last; ++branch) {
                    auto [values, weights] = sampleOf(
                        branch, [&](std::uint32_t place) { return trait_->values[place].number; });
                    if (values.empty()) {
                        continue;
                    }
                    const auto [least, most] = std::ranges::minmax(values);
                    columns[0][branch] = least < most ? weightedMean(values, weights) : least;
                    if (least < most) {
                        columns[1][branch] = weightedMedian(values, weights);
                        const Interval densest = densestInterval(values, weights);
                        columns[2][branch] = densest.low;
                        columns[3][branch] = densest.high;
                        columns[4][branch] = least;
                        columns[5][branch] = most;
                    }
                }
            });
        const bool varies =
            std::ranges::any_of(columns[1].values, [](double value) { return !std::isnan(value); });
        columns.resize(varies ? columns.size() : 1);
        return columns;
    }

    /// Nothing if there are too many.
    [[nodiscard]] Columns<NodeIndex> categories(const std::set<std::string>& known,
                                                bool wantsShares) const {
        Columns<NodeIndex> columns{column({}), column(trait_column::probability)};
        const std::vector<std::uint32_t> places = placesOfValues(known, columns[0].categories);
        const std::size_t count = columns[0].categories.size();
        if (count > mostTraitCategories) {
            return {};
        }
        for (const std::string& category : std::vector(columns[0].categories)) {
            columns.push_back(column(trait_column::share, category));
        }
        for (NodeIndex branch = 0; branch < byBranch_.size(); ++branch) {
            const auto [values, weights] =
                sampleOf(branch, [&](std::uint32_t place) { return places[place]; });
            std::vector<Weight> votes(count);
            for (std::size_t i = 0; i < values.size(); ++i) {
                votes[static_cast<std::size_t>(values[i])] += weights.empty() ? 1 : weights[i];
            }
            if (!values.empty()) {
                setVotes(columns, branch, votes);
            }
        }
        columns.resize(wantsShares ? columns.size() : 1);
        return columns;
    }

private:
    [[nodiscard]] Column<NodeIndex> column(std::string_view ending,
                                           std::string_view more = {}) const {
        return {fmt::format("{}{}{}", name_, ending, more),
                std::vector(byBranch_.size(), missingValue)};
    }

    /// Trees of weight 0 count only if the branch has no others.
    template <typename ValueAt>
    [[nodiscard]] BranchSample sampleOf(NodeIndex branch, const ValueAt& valueAt) const {
        const auto weightAt = [&](std::uint32_t place) {
            return set_->weight(trait_->values[place].tree);
        };
        const bool isWeighted =
            set_->isWeighted() && std::ranges::any_of(byBranch_[branch], [&](std::uint32_t place) {
                return weightAt(place) > 0;
            });
        BranchSample sample;
        sample.values.reserve(byBranch_[branch].size());
        for (const std::uint32_t place : byBranch_[branch]) {
            if (!isWeighted || weightAt(place) > 0) {
                sample.values.push_back(valueAt(place));
                sample.weights.insert(sample.weights.end(), isWeighted ? 1 : 0, weightAt(place));
            }
        }
        return sample;
    }

    /// Lists the known categories and then the others, each by the alphabet. Numbers among texts
    /// are categories too.
    std::vector<std::uint32_t> placesOfValues(const std::set<std::string>& known,
                                              std::vector<std::string>& categories) const {
        std::vector<std::string> words = trait_->words;
        std::vector<std::uint32_t> places;
        std::map<double, std::uint32_t> ofNumber;
        for (auto text = trait_->texts.begin(); const TraitValues::Value& value : trait_->values) {
            if (std::isnan(value.number)) {
                places.push_back(*text++);
                continue;
            }
            const auto [entry, isNew] = ofNumber.emplace(value.number, words.size());
            words.insert(words.end(), isNew ? 1 : 0, fmt::format("{}", value.number));
            places.push_back(entry->second);
        }
        categories.assign(known.begin(), known.end());
        std::ranges::set_difference(std::set(words.begin(), words.end()), known,
                                    std::back_inserter(categories));
        std::map<std::string_view, std::uint32_t> placeOfName;
        for (const std::string& category : categories) {
            placeOfName.emplace(category, placeOfName.size());
        }
        std::vector<std::uint32_t> placeOfWord(words.size());
        std::ranges::transform(words, placeOfWord.begin(),
                               [&](const std::string& word) { return placeOfName.at(word); });
        std::ranges::for_each(places, [&](std::uint32_t& place) { place = placeOfWord[place]; });
        return places;
    }

    /// Categories that tie are joined by +, and their shares are added.
    static void setVotes(Columns<NodeIndex>& columns, NodeIndex branch,
                         std::span<const Weight> votes) {
        const auto total = static_cast<double>(std::reduce(votes.begin(), votes.end()));
        const Weight most = std::ranges::max(votes);
        std::vector<std::string>& categories = columns[0].categories;
        std::set<std::string> winners;
        for (std::size_t category = 0; category < votes.size(); ++category) {
            columns[2 + category][branch] = static_cast<double>(votes[category]) / total;
            if (votes[category] == most) {
                winners.insert(categories[category]);
            }
        }
        const std::string mode = fmt::format("{}", fmt::join(winners, "+"));
        const auto place = std::ranges::find(categories, mode) - categories.begin();
        categories.insert(categories.end(), place == std::ssize(categories) ? 1 : 0, mode);
        columns[0][branch] = static_cast<double>(place);
        columns[1][branch] = static_cast<double>(most * winners.size()) / total;
    }

    const TreeSet* set_;
    std::string name_;
    const TraitValues* trait_;
    /// Places among the trait's values.
    Rows<std::uint32_t> byBranch_;
};

std::vector<TreeIndex> treesWithComments(const Sample& sample, std::span<const TreeIndex> trees) {
    std::vector<TreeIndex> found;
    std::ranges::copy_if(trees, std::back_inserter(found), [&](TreeIndex tree) {
        return sample.collection().facts(sample.numbers()[tree]).hasNodeComments;
    });
    return found;
}

} // namespace

KnownCategories categoriesIn(const TreeSet& set, std::span<const TreeIndex> trees) {
    // Whatever an inner node has, some tip mostly has too.
    KeyIndex<ClusterId> tips;
    for (const TaxonId taxon : ids<TaxonId>(set.taxa().size())) {
        tips.add(set.taxonKeys()[taxon]);
        tips.add(set.taxonKeys().all() - set.taxonKeys()[taxon]);
    }
    KnownCategories known;
    for (const auto& [name, trait] :
         gatherTraits(set, treesWithComments(set.sample(), trees), tips, {}).all) {
        known[name].insert(trait.words.begin(), trait.words.end());
    }
    return known;
}

Columns<NodeIndex> summariseTraits(const Tree& tree, const TreeSet& set,
                                   std::span<const TreeIndex> trees, const KnownCategories& known,
                                   Notices& notices, const Progress& progress) {
    const std::vector<TreeIndex> annotated = treesWithComments(set.sample(), trees);
    if (annotated.empty()) {
        return {};
    }
    // The two branches at the root of an unrooted tree are one, and that root is nothing.
    KeyIndex<ClusterId> branches;
    std::vector<NodeIndex> branchOfNode;
    for (const ClusterKey key : branchKeys(tree, set.taxonKeys(), set.isRooted())) {
        branchOfNode.push_back(
            key == ClusterKey() ? noNode : static_cast<NodeIndex>(branches.add(key).first));
    }
    const GatheredTraits gathered = gatherTraits(set, annotated, branches, progress);
    if (gathered.lacksSome) {
        notices.push_back(
            fmt::format("The nodes carry too many kinds of value, so only {} are summarised.",
                        gathered.all.size()));
    }
    Columns<NodeIndex> all;
    for (const auto& [name, trait] : gathered.all) {
        const TraitSummariser summariser(set, toUtf8(name), trait, branches.size());
        const auto listed = known.find(name);
        Columns<NodeIndex> columns =
            trait.texts.empty()
                ? summariser.numbers(progress)
                : summariser.categories(listed != known.end() ? listed->second
                                                              : std::set<std::string>(),
                                        annotated.size() > 1);
        if (columns.empty()) {
            notices.push_back(
                fmt::format("{} has over {} different values, so it is not summarised.",
                            excerpt(name), mostTraitCategories));
        }
        for (Column<NodeIndex>& column : columns) {
            std::vector<double> byNode(tree.size());
            std::ranges::transform(branchOfNode, byNode.begin(), [&](NodeIndex branch) {
                return branch == noNode ? missingValue : column[branch];
            });
            all.push_back(
                {std::move(column.name), std::move(byNode), std::move(column.categories)});
        }
    }
    return all;
}

} // namespace coppice
