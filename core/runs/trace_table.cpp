#include "core/runs/trace_table.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace coppice {
namespace {

constexpr std::size_t mostCategories = 1000;
constexpr std::size_t mostCategoryBytes = 200;

std::size_t roomForColumns(std::size_t most, std::size_t treeCount) {
    constexpr std::size_t valuesPerColumn = std::size_t{1} << 20U;
    return std::min(most, most * valuesPerColumn / std::max<std::size_t>(treeCount, 1));
}

/// What tables hold in place of a number.
bool meansNoValue(std::string_view text) {
    static constexpr auto marks = std::to_array<std::string_view>(
        {"", ".", "-", "?", "NA", "N/A", "nan", "-nan", "inf", "-inf"});
    return std::ranges::any_of(
        marks, [&](std::string_view mark) { return equalsIgnoringCase(text, mark); });
}

} // namespace

TraceTable::TraceTable(std::size_t treeCount)
    : treeCount_(treeCount),
      roomForNumbers_(roomForColumns(32, treeCount)),
      roomForTexts_(roomForColumns(16, treeCount)) {}

void TraceTable::set(std::string_view name, TreeNumber tree, double value) {
    const auto known = placeOfName_.find(name);
    const std::optional<std::size_t> place =
        known != placeOfName_.end() ? known->second : placeForNumbers(name);
    if (!place) {
        return;
    }
    if (Entry& entry = entries_[*place]; entry.trace.holdsCategories()) {
        setCategory(entry, tree, fmt::format("{}", value));
    } else if (!entry.isGivenUp) {
        entry.trace[tree] = value;
    }
}

void TraceTable::set(std::string_view name, TreeNumber tree, std::string_view text) {
    if (meansNoValue(text) || std::ranges::count(titles, name) > 0) {
        return;
    }
    const std::optional<std::size_t> place = placeFor(name, roomForTexts_);
    if (!place || entries_[*place].isGivenUp || entries_[*place].staysNumbers) {
        return;
    }
    if (Entry& entry = entries_[*place];
        entry.trace.holdsCategories() || turnIntoCategories(entry)) {
        setCategory(entry, tree, text);
    } else {
        entry.staysNumbers = true;
    }
}

void TraceTable::set(LogColumn column, TreeNumber tree, double value) {
    if (!std::isnan(value)) {
        const std::size_t place = placeOf(column);
        entries_[place].trace[tree] = value;
    }
}

bool TraceTable::has(LogColumn column, TreeNumber tree) const {
    const std::optional<std::size_t> place = placeOfColumn_.at(static_cast<std::size_t>(column));
    return place && entries_[*place].trace.has(tree);
}

void TraceTable::setCategory(Entry& entry, TreeNumber tree, std::string_view text) {
    std::vector<std::string>& categories = entry.trace.categories;
    const auto [known, isNew] =
        entry.placeOfCategory.try_emplace(std::string(text), categories.size());
    if (isNew && (categories.size() == mostCategories || text.size() > mostCategoryBytes)) {
        entry = {.trace = {entry.trace.name}, .isGivenUp = true};
        return;
    }
    if (isNew) {
        categories.push_back(printable(text));
    }
    entry.trace[tree] = static_cast<double>(known->second);
}

bool TraceTable::turnIntoCategories(Entry& entry) {
    std::set<double> distinct;
    for (const double value : entry.trace.values) {
        if (!std::isnan(value) && distinct.insert(value).second &&
            distinct.size() == mostCategories / 2) {
            return false;
        }
    }
    for (const TreeNumber tree : ids<TreeNumber>(entry.trace.size())) {
        if (entry.trace.has(tree)) {
            setCategory(entry, tree, fmt::format("{}", entry.trace[tree]));
        }
    }
    return true;
}

std::size_t TraceTable::placeOf(LogColumn column) {
    std::optional<std::size_t>& place = placeOfColumn_.at(static_cast<std::size_t>(column));
    if (!place) {
        place = add(titles.at(static_cast<std::size_t>(column)));
        entries_.back().staysNumbers = true;
    }
    return *place;
}

std::optional<std::size_t> TraceTable::placeForNumbers(std::string_view name) {
    if (const auto column = logColumnCalled(name);
        column && static_cast<std::size_t>(*column) < titles.size()) {
        return placeOfName_.emplace(name, placeOf(*column)).first->second;
    }
    return placeFor(name, roomForNumbers_);
}

std::optional<std::size_t> TraceTable::placeFor(std::string_view name, std::size_t& room) {
    if (const auto known = placeOfName_.find(name); known != placeOfName_.end()) {
        return known->second;
    }
    if (room == 0) {
        firstLeftOut_ = firstLeftOut_.value_or(name);
        return std::nullopt;
    }
    --room;
    return placeOfName_.emplace(name, add(printable(name))).first->second;
}

std::size_t TraceTable::add(std::string name) {
    entries_.push_back({{std::move(name), std::vector<double>(treeCount_, missingValue)}});
    return entries_.size() - 1;
}

Traces TraceTable::finish() {
    Traces traces;
    std::vector<std::string> givenUp;
    for (std::size_t place = 0; place < entries_.size(); ++place) {
        Entry& entry = entries_[place];
        if (entry.isGivenUp) {
            givenUp.push_back(excerpt(entry.trace.name));
            continue;
        }
        if (place == placeOfColumn_.at(static_cast<std::size_t>(LogColumn::likelihood))) {
            traces.likelihood = traces.all.size();
        } else if (place == placeOfColumn_.at(static_cast<std::size_t>(LogColumn::posterior))) {
            traces.posterior = traces.all.size();
        }
        traces.all.push_back(std::move(entry.trace));
    }
    traces.likelihood = traces.likelihood ? traces.likelihood : traces.posterior;
    if (firstLeftOut_) {
        traces.notices.push_back("The trees come with too many columns, so " +
                                 excerpt(*firstLeftOut_) + " and later ones are left out.");
    }
    if (!givenUp.empty()) {
        traces.notices.push_back("The texts in " + listed(givenUp) +
                                 " are too many or too long to colour by, and are left out.");
    }
    return traces;
}

} // namespace coppice
