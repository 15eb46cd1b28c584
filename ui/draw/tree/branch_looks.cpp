#include "ui/draw/tree/branch_looks.hpp"

#include "core/consensus/gene_support.hpp"
#include "core/traits/trait_columns.hpp"

#include <algorithm>

namespace coppice {

namespace {

std::optional<Shades> shadesOfBranches(const std::string& name, const AnnotatedTree& tree) {
    if (const BranchColumn* column = findColumn(tree.columns, name)) {
        return Shades::of(name, column->values, column->categories);
    }
    if (name != "length" || !tree.tree.hasLengths()) {
        return std::nullopt;
    }
    std::vector<double> lengths;
    std::ranges::transform(tree.tree.nodes(), std::back_inserter(lengths), &Node::length);
    return Shades::of(name, lengths, {});
}

std::vector<std::string> slicesFor(const BranchStyle& style, const AnnotatedTree& tree) {
    if (const auto shares =
            sharesOfTrait(tree.columns, style.pies.empty() ? "" : style.pies.front());
        !shares.empty()) {
        std::vector<std::string> names;
        std::ranges::transform(shares, std::back_inserter(names), &BranchColumn::name);
        return names;
    }
    if (style.pies != std::vector{std::string(BranchStyle::rivals)}) {
        return style.pies;
    }
    // Local posteriors are nearly always all or nothing, so their quartets say more.
    if (findColumn(tree.columns, gene_column::shares[0]) != nullptr) {
        return {gene_column::shares.begin(), gene_column::shares.end()};
    }
    return {tree.supportName, std::string(gene_column::rivals[0]),
            std::string(gene_column::rivals[1])};
}

} // namespace

BranchLooks::BranchLooks(const BranchStyle& style, const AnnotatedTree& tree)
    : shape(&tree.tree),
      colours(shadesOfBranches(style.colourBy, tree)),
      widths(shadesOfBranches(style.widthBy, tree)) {
    const auto need = [&](const std::string& name, bool isThere) {
        if (!isThere && !name.empty()) {
            missing.push_back(name);
        }
    };
    const auto numbersCalled = [&](const std::string& name) {
        const BranchColumn* column = findColumn(tree.columns, name);
        need(name, column != nullptr && !column->holdsCategories());
        return column != nullptr && !column->holdsCategories() ? column : nullptr;
    };
    if (widths && widths->palette != Palette::scale) {
        widths.reset();
    }
    need(style.colourBy, colours.has_value());
    need(style.widthBy, widths.has_value());
    secondSupport = numbersCalled(style.secondSupport);
    std::ranges::transform(slicesFor(style, tree), std::back_inserter(pies), numbersCalled);
    std::erase(pies, nullptr);
}

std::vector<std::string> branchColumnsOnOffer(const AnnotatedTree& tree) {
    std::vector<std::string> names;
    for (const BranchColumn& column : tree.columns) {
        const bool isFlag =
            column.name == standard_column::isNew || column.name == standard_column::isInNoTree;
        if (!isFlag && !isPartOfTrait(column.name) && column.name != standard_column::label &&
            std::ranges::count(gene_column::rivalQuartets, column.name) == 0) {
            names.push_back(column.name);
        }
    }
    if (tree.tree.hasLengths()) {
        names.emplace_back("length");
    }
    return names;
}

} // namespace coppice
