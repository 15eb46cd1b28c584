#include "ui/tree/branch_text.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/consensus/gene_support.hpp"
#include "core/traits/trait_columns.hpp"
#include "ui/common/strings.hpp"

#include <algorithm>

namespace coppice {

namespace {

bool isAboutRivals(std::string_view name) {
    return std::ranges::count(gene_column::rivals, name) +
               std::ranges::count(gene_column::rivalQuartets, name) +
               std::ranges::count(gene_column::shares, name) >
           0;
}

QString figure(double value) {
    return QString::number(value, 'g', 4);
}

bool isDetailOfTrait(const AnnotatedTree& tree, std::string_view name) {
    return isPartOfTrait(name) ||
           std::ranges::any_of(std::array{trait_column::median, trait_column::probability},
                               [&](std::string_view ending) {
                                   return name.ends_with(ending) &&
                                          findColumn(tree.columns,
                                                     name.substr(0, name.size() - ending.size())) !=
                                              nullptr;
                               });
}

/// A trait comes with its probability, or with its median and interval.
QString lineOnColumn(const AnnotatedTree& tree, const BranchColumn& column, NodeIndex v) {
    const auto detail = [&](std::string_view ending, std::string_view more = {}) {
        const BranchColumn* found =
            findColumn(tree.columns, std::string(column.name).append(ending).append(more));
        return found != nullptr && found->has(v) ? figure((*found)[v]) : QString();
    };
    QString line =
        toQt(printable(column.name)).replace('_', ' ') + ": " +
        (column.holdsCategories() ? toQt(printable(column.categoryOf(v))) : figure(column[v]));
    if (const QString share = detail(trait_column::probability); !share.isEmpty()) {
        line += " (" + share + ')';
    } else if (const QString low = detail(trait_column::interval, trait_column::low);
               !low.isEmpty()) {
        line += QObject::tr(" (median %1, 95 % HPD %2 to %3)")
                    .arg(detail(trait_column::median), low,
                         detail(trait_column::interval, trait_column::high));
    }
    return line;
}

QStringList linesOnRivals(const AnnotatedTree& tree, NodeIndex v) {
    QStringList lines;
    QStringList shares;
    for (const std::string_view name : gene_column::shares) {
        if (const BranchColumn* share = findColumn(tree.columns, name);
            share != nullptr && share->has(v)) {
            shares << QString::number((*share)[v], 'f', 2);
        }
    }
    if (!shares.isEmpty()) {
        lines << QObject::tr("quartets: %1").arg(shares.join(" / "));
    }
    if (const QString first = describeRival(tree, v, 1); !first.isEmpty()) {
        lines << first << describeRival(tree, v, 2)
              << QObject::tr("Right-click to select a rival's genes");
    }
    return lines;
}

} // namespace

QString describeRival(const AnnotatedTree& tree, NodeIndex v, std::size_t rival) {
    const BranchColumn* support = findColumn(tree.columns, gene_column::rivals.at(rival - 1));
    const BranchColumn* quartet =
        findColumn(tree.columns, gene_column::rivalQuartets.at(rival - 1));
    if (support == nullptr || quartet == nullptr || !support->has(v)) {
        return {};
    }
    const QString names = toQt(printable(quartet->categoryOf(v)))
                              .replace('_', ' ')
                              .replace('+', " + ")
                              .replace('|', " | ");
    return QObject::tr("Rival %1 (%2): %3")
        .arg(QString::number(rival), QString::number((*support)[v], 'f', 2), names);
}

QStringList describeBranch(const TreeLayout& layout, NodeIndex v, const LitClade* lit,
                           const QString& whyMarked) {
    constexpr qsizetype mostLines = 16;
    const Node& node = layout.tree()[v];
    const BranchFacts& facts = layout.facts();
    QStringList lines{node.isLeaf() ? layout.labelOf(v)
                                    : toQt(counted(layout.taxaUnder(v).size(), "taxon", "taxa"))};
    if (const std::optional<double> share = facts.share(v)) {
        const bool isOfSelection =
            lit != nullptr && layout.annotated().treeCount < lit->standing.holding.size();
        lines << (isOfSelection ? QObject::tr("Support %1 in the selection, %2 in all trees")
                                      .arg(figure(*share), figure(lit->support))
                                : QObject::tr("Support %1").arg(figure(*share)));
    }
    const std::string_view label = facts.label(v);
    if (!label.empty()) {
        lines << QObject::tr("In the file: %1").arg(toQt(printable(label)));
    }
    for (const BranchColumn* column : facts.otherColumns()) {
        if (column->has(v) && !isAboutRivals(column->name) &&
            !isDetailOfTrait(layout.annotated(), column->name) &&
            (label.empty() || column->name != layout.annotated().supportName) &&
            lines.size() < mostLines) {
            lines << lineOnColumn(layout.annotated(), *column, v);
        }
    }
    lines << linesOnRivals(layout.annotated(), v);
    if (node.hasLength()) {
        lines << QObject::tr("Length %1").arg(figure(node.length));
    }
    if (const std::optional<AgeRange> ages = facts.ages(v)) {
        lines << (facts.hasAgeInterval(v)
                      ? QObject::tr("Age %1 (95 % HPD %2 to %3)")
                            .arg(figure(ages->shown()), figure(ages->low), figure(ages->high))
                      : QObject::tr("Age %1").arg(figure(ages->shown())));
    }
    if (facts.isInNoTree(v)) {
        lines << QObject::tr("A nesting: no selected tree has just this group");
    }
    if (facts.isNew(v)) {
        lines << whyMarked;
    }
    if (lit != nullptr && !lit->rivals.empty()) {
        lines << QObject::tr("Strongest rivals in all trees:");
        for (const LitClade::Rival& rival : lit->rivals) {
            lines << QString("  %1  %2")
                         .arg(rival.support, 0, 'f', 2)
                         .arg(toQt(rival.taxa).replace('_', ' '));
        }
    }
    return lines;
}

} // namespace coppice
