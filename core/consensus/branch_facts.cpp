#include "core/consensus/branch_facts.hpp"

namespace coppice {

void setAges(AnnotatedTree& annotated, const NodeAges& ages) {
    if (ages.empty()) {
        return;
    }
    for (const auto& [name, part] : {std::pair(standard_column::ageMedian, &AgeRange::median),
                                     {standard_column::ageLow, &AgeRange::low},
                                     {standard_column::ageHigh, &AgeRange::high},
                                     {standard_column::age, &AgeRange::chosen}}) {
        BranchColumn column{std::string(name)};
        column.values.reserve(ages.size());
        for (const std::optional<AgeRange>& range : ages) {
            column.values.push_back(range ? (*range).*part : missingValue);
        }
        if (name != standard_column::age || column.has(annotated.tree.root())) {
            annotated.setColumn(std::move(column));
        }
    }
}

BranchFacts::BranchFacts(const AnnotatedTree& annotated)
    : label_(findColumn(annotated.columns, standard_column::label)),
      share_(findColumn(annotated.columns, standard_column::support)),
      support_(findColumn(annotated.columns, annotated.supportName)),
      isNew_(findColumn(annotated.columns, standard_column::isNew)),
      isInNoTree_(findColumn(annotated.columns, standard_column::isInNoTree)),
      ageMedian_(findColumn(annotated.columns, standard_column::ageMedian)),
      ageLow_(findColumn(annotated.columns, standard_column::ageLow)),
      ageHigh_(findColumn(annotated.columns, standard_column::ageHigh)),
      age_(findColumn(annotated.columns, standard_column::age)) {
    for (const BranchColumn& column : annotated.columns) {
        if (std::ranges::count(standard_column::all, column.name) == 0) {
            others_.push_back(&column);
        }
    }
}

std::optional<AgeRange> BranchFacts::ages(NodeIndex v) const {
    const std::optional<double> median = valueIn(ageMedian_, v);
    if (!median) {
        return std::nullopt;
    }
    return AgeRange{*median, valueIn(ageLow_, v).value_or(*median),
                    valueIn(ageHigh_, v).value_or(*median),
                    valueIn(age_, v).value_or(missingValue)};
}

} // namespace coppice
