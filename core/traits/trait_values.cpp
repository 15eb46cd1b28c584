#include "core/traits/trait_values.hpp"

#include "core/base/column.hpp"
#include "core/base/parallel.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/traits/trait_columns.hpp"
#include "core/trees/pair_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <unordered_map>

namespace coppice {

namespace {

bool isOwnBusiness(std::string_view name) {
    constexpr std::array<std::string_view, 16> whole{
        "index",  "posterior", "prob",   "support", "bootstrap", "label", "new",      "in_no_tree",
        "simmap", "height",    "length", "age",     "CAheight",  "B",     "transfer", "genes"};
    constexpr std::array<std::string_view, 7> starts{"!",     "height_", "length_", "age_",
                                                     "prob_", "prob(",   "prob+"};
    return name.empty() || std::ranges::count(whole, name) > 0 || name.starts_with("CAheight_") ||
           std::ranges::any_of(starts,
                               [&](std::string_view start) { return name.starts_with(start); });
}

bool isInterval(std::string_view name) {
    return name.ends_with("HPD") || name.ends_with(trait_column::range);
}

bool isSummary(std::string_view name) {
    return isInterval(name) || name.ends_with(trait_column::median) ||
           name.ends_with(trait_column::probability) || name.ends_with(".set");
}

bool saysNothing(std::string_view text) {
    constexpr std::array<std::string_view, 9> words{"",    "?",    "NA",       "NaN",      "-nan",
                                                    "inf", "-inf", "Infinity", "-Infinity"};
    return std::ranges::any_of(
        words, [&](std::string_view word) { return equalsIgnoringCase(text, word); });
}

/// Gathers from one tree after another.
class TraitReader {
public:
    TraitReader(const TreeSet& set, const KeyIndex<ClusterId>& branches, bool keepsSummaries)
        : set_(&set), branches_(&branches), keepsSummaries_(keepsSummaries) {}

    void read(TreeIndex tree) {
        set_->sample().load(tree, record_);
        const std::vector<ClusterKey> keys =
            branchKeys(record_.tree, set_->taxonKeys(), set_->isRooted());
        for (std::size_t note = 0; note < record_.notes.entries.size(); ++note) {
            const Notes::Entry entry = record_.notes.entries[note];
            const ClusterId branch = branches_->find(keys[entry.node]);
            if (branch == none<ClusterId> || entry.place == NotePlace::label) {
                continue;
            }
            const TraitValues::Value value{static_cast<std::uint32_t>(branch), tree, missingValue};
            const std::string_view text = record_.notes.textOf(note);
            if (text.starts_with("&B ") || text.starts_with("&E ")) {
                addFromMrBayes(text, record_.tree[entry.node].length, value);
                continue;
            }
            PairReader pairs(text, entry.place);
            while (const auto pair = pairs.next()) {
                add(pair->name, pair->value, value);
            }
        }
    }

    /// Moves what it has to the end of `gathered`.
    void finish(GatheredTraits& gathered) {
        gathered.lacksSome |= lacksSome_;
        for (Trait& trait : traits_) {
            if (trait.found.values.empty()) {
                continue;
            }
            if (gathered.all.size() == GatheredTraits::mostTraits &&
                !gathered.all.contains(trait.name)) {
                gathered.lacksSome = true;
                continue;
            }
            TraitValues& all = gathered.all[trait.name];
            all.values.insert(all.values.end(), trait.found.values.begin(),
                              trait.found.values.end());
            for (const std::uint32_t word : trait.found.texts) {
                all.texts.push_back(static_cast<std::uint32_t>(all.words.size()) + word);
            }
            std::ranges::move(trait.found.words, std::back_inserter(all.words));
        }
    }

private:
    struct Trait {
        std::string name;
        bool isWanted;
        TraitValues found{};
        std::map<std::string, std::uint32_t, std::less<>> placeOfWord{};
        /// For each branch. Where several nodes stand for one, the lowest has the say.
        std::vector<TreeIndex> lastTree{};
    };

    /// Null if there are too many. Names mostly come round in one order.
    Trait* traitCalled(std::string_view name) {
        for (std::size_t tried = 0; tried < traits_.size(); ++tried) {
            latest_ = latest_ + 1 < traits_.size() ? latest_ + 1 : 0;
            if (traits_[latest_].name == name) {
                return &traits_[latest_];
            }
        }
        if (traits_.size() > 2 * GatheredTraits::mostTraits) {
            lacksSome_ = true;
            return nullptr;
        }
        return &traits_.emplace_back(Trait{
            std::string(name),
            !isOwnBusiness(name) && (keepsSummaries_ ? name.find(".set") == std::string_view::npos
                                                     : !isSummary(name))});
    }

    /// `&B name x` is a branch's length under a relaxed clock, and `&E name n` counts its changes
    /// of rate. The traits are named as by `sumt`.
    void addFromMrBayes(std::string_view note, double length, TraitValues::Value value) {
        const std::string_view words = trimmed(note.substr(2));
        const std::string name(words.substr(0, words.find(' ')));
        const std::string_view rest = trimmed(words.substr(name.size()));
        const std::string_view figure = rest.substr(0, rest.find_first_of(": "));
        const auto number = parseNumber(figure);
        // Pruning joins branches, and what was said of one is then not true of the whole.
        if (!number || set_->taxa().size() < set_->sample().collection().taxa().size()) {
            return;
        }
        add((note[1] == 'E' ? "nEvents" : "effectivebrlen") + name, figure, value);
        if (note[1] == 'B' && length > 0) {
            add("rate" + name, fmt::format("{}", *number / length), value);
        }
    }

    void add(std::string_view name, std::string_view text, TraitValues::Value value) {
        Trait* trait = traitCalled(name);
        if (trait == nullptr || !trait->isWanted) {
            return;
        }
        if (!text.starts_with('{')) {
            addTo(*trait, text, value);
            return;
        }
        // A list of lists is a history of events, whose places mean nothing.
        std::string_view parts = text.ends_with('}') && text.find('{', 1) == std::string_view::npos
                                     ? text.substr(1, text.size() - 2)
                                     : "";
        for (std::size_t part = 1; !parts.empty(); ++part) {
            const std::size_t end = findSeparator(parts, ',');
            const std::string ending =
                isInterval(name) ? std::string(part == 1 ? trait_column::low : trait_column::high)
                                 : std::to_string(part);
            if (Trait* own = traitCalled(std::string(name) + ending)) {
                addTo(*own, trimmed(parts.substr(0, end)), value);
            }
            parts.remove_prefix(std::min(parts.size(), end + 1));
        }
    }

    void addTo(Trait& trait, std::string_view text, TraitValues::Value value) const {
        value.number = parseNumber(text).value_or(missingValue);
        if (std::isnan(value.number) && (text == "true" || text == "false")) {
            value.number = text == "true" ? 1 : 0;
        }
        trait.lastTree.resize(branches_->size(), none<TreeIndex>);
        const bool isText = std::isnan(value.number);
        if ((isText && saysNothing(text)) ||
            std::exchange(trait.lastTree[value.branch], value.tree) == value.tree) {
            return;
        }
        trait.found.values.push_back(value);
        if (isText) {
            const std::string_view word = withoutQuotes(text);
            auto known = trait.placeOfWord.find(word);
            if (known == trait.placeOfWord.end()) {
                known = trait.placeOfWord.emplace(word, trait.found.words.size()).first;
                trait.found.words.push_back(toUtf8(word));
            }
            trait.found.texts.push_back(known->second);
        }
    }

    const TreeSet* set_;
    const KeyIndex<ClusterId>* branches_;
    bool keepsSummaries_;
    TreeRecord record_;
    std::vector<Trait> traits_;
    std::size_t latest_ = 0;
    bool lacksSome_ = false;
};

} // namespace

GatheredTraits gatherTraits(const TreeSet& set, std::span<const TreeIndex> trees,
                            const KeyIndex<ClusterId>& branches, const Progress& progress) {
    const std::size_t treesPerPiece = 1 + (4096 / set.taxa().size());
    GatheredTraits gathered;
    std::vector<std::optional<TraitReader>> readers(2 * threadCount());
    std::vector<std::span<const TreeIndex>> pieces(readers.size());
    std::size_t next = 0;
    const auto take = [&](std::size_t slot) {
        progress.report("Reading rates and traits", next, trees.size());
        pieces[slot] = trees.subspan(next, std::min(treesPerPiece, trees.size() - next));
        next += pieces[slot].size();
        return !pieces[slot].empty();
    };
    const auto read = [&](std::size_t slot) {
        TraitReader& reader = readers[slot].emplace(set, branches, trees.size() == 1);
        std::ranges::for_each(pieces[slot], [&](TreeIndex tree) { reader.read(tree); });
    };
    Pipeline{readers.size(), take, read, [&](std::size_t slot) { readers[slot]->finish(gathered); }}
        .run();
    return gathered;
}

} // namespace coppice
