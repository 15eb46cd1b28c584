#include "ui/draw/tree/tree_layout.hpp"

#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/trees/cluster_key.hpp"
#include "core/trees/rearrange.hpp"
#include "ui/common/strings.hpp"
#include "ui/common/theme.hpp"

#include <QObject>

#include <algorithm>
#include <numeric>

namespace coppice {
namespace {

constexpr double mostOverhang = 1;
/// Lets the root's bar show that it is cut.
constexpr double overhangOfCutBars = 0.08;
/// Rounding in a file scatters the ages of living tips by far less than this.
constexpr double slackAtTips = 0.005;

/// In hundredths. What is not certain is never rounded up to look so.
double roundedShare(double share) {
    constexpr double certain = 0.9999995;
    return std::min(std::round(100 * share),
                    share < certain ? 99.0 : std::numeric_limits<double>::infinity());
}

/// Beyond these, the arithmetic of a scale overflows.
bool isDrawable(double length) {
    return length > 1e-290 && length < 1e290;
}

} // namespace

TreeLayout::TreeLayout(std::shared_ptr<const AnnotatedTree> annotated, const Taxa& taxa,
                       std::shared_ptr<const TreeStyle> style,
                       std::shared_ptr<const TaxonLooks> looks)
    : annotated_(std::move(annotated)),
      facts_(*annotated_),
      taxa_(&taxa),
      style_(std::move(style)),
      looks_(looks ? std::move(looks) : std::make_shared<const TaxonLooks>(*style_, taxa)),
      places_(tree().size()) {
    rotateClades();
    branches_.emplace(style_->branches, *annotated_);
    applyCladeStyles();
    if (style_->showsLengths) {
        placeByLength();
    }
    if (totalLength_ <= 0) {
        placeByRank();
    }
    placeInRows();
    if (showsAgeBars()) {
        fitAgeBars();
    }
    std::vector<std::uint32_t> rows(places_.size());
    std::ranges::transform(places_, rows.begin(), &Place::firstRow);
    namedClades_ = placeClades(*looks_, tree(), annotated_->isRooted, rows, taxa.size());
}

std::vector<CladeStyle> TreeLayout::cladeStyles() const {
    if (style_->clades.empty()) {
        return {};
    }
    const TaxonKeys keys(taxa_->size());
    std::map<ClusterKey, CladeStyle> byKey;
    for (const auto& [names, style] : style_->clades) {
        ClusterKey key;
        for (const std::string& name : names) {
            const std::optional<TaxonId> taxon = taxa_->find(name);
            key = taxon ? key + keys[*taxon] : key;
        }
        byKey[key] = style;
    }
    std::vector<CladeStyle> styles;
    for (const ClusterKey key : branchKeys(tree(), keys, true)) {
        styles.push_back(byKey.contains(key) ? byKey[key] : CladeStyle());
    }
    return styles;
}

void TreeLayout::rotateClades() {
    const std::vector<CladeStyle> styles = cladeStyles();
    if (std::ranges::none_of(styles, &CladeStyle::isRotated)) {
        return;
    }
    std::vector<std::pair<double, TaxonId>> order(tree().size());
    for (NodeIndex v = 0; v < tree().size(); ++v) {
        for (const NodeIndex child : tree().children(v)) {
            order[child].first = (styles[v].isRotated ? -1.0 : 1.0) * child;
        }
    }
    auto rotated = std::make_shared<AnnotatedTree>(*annotated_);
    rotated->rearrange(withChildrenSorted(tree(), order));
    facts_ = BranchFacts(*rotated);
    annotated_ = std::move(rotated);
}

void TreeLayout::applyCladeStyles() {
    const std::vector<CladeStyle> styles = cladeStyles();
    for (auto v = static_cast<NodeIndex>(styles.size()); v-- > 0;) {
        if (const std::optional<Rgb>& colour = styles[v].colour) {
            colours_.push_back(coppice::colourOf(*colour));
            places_[v].colour = static_cast<std::uint32_t>(colours_.size());
        }
        places_[v].isTip = styles[v].isCollapsed && v != tree().root();
        for (const NodeIndex child : tree().children(v)) {
            places_[child].colour = places_[v].colour;
        }
    }
}

void TreeLayout::placeByLength() {
    double sum = 0;
    double known = 0;
    for (const Node& node : tree().nodes()) {
        sum += node.length > 0 ? node.length : 0;
        known += node.length > 0 ? 1 : 0;
    }
    const double token = known > 0 ? sum / known / 2 : 0;
    NodeIndex deepest = tree().root();
    for (NodeIndex v = tree().size(); v-- > 0;) {
        for (const NodeIndex child : tree().children(v)) {
            // A negative length would draw the branch backwards through its parent.
            const double length = tree()[child].hasLength() ? tree()[child].length : token;
            places_[child].x = places_[v].x + (length > 0 ? length : 0);
            deepest = places_[child].x > places_[deepest].x ? child : deepest;
        }
    }
    totalLength_ = isDrawable(places_[deepest].x) ? places_[deepest].x : 0;
    rootAge_ = totalLength_ + facts_.ages(deepest).value_or(AgeRange{}).shown();
    for (Place& place : places_) {
        place.x = totalLength_ > 0 ? place.x / totalLength_ : 0;
    }
}

void TreeLayout::placeByRank() {
    std::vector<std::uint32_t> ranks(tree().size());
    for (NodeIndex v = 0; v < tree().size(); ++v) {
        for (const NodeIndex child : tree().children(v)) {
            ranks[v] = std::max(ranks[v], ranks[child] + 1);
        }
    }
    for (NodeIndex v = 0; v < tree().size(); ++v) {
        places_[v].x = 1 - (static_cast<double>(ranks[v]) / std::max(1U, ranks.back()));
    }
}

void TreeLayout::placeInRows() {
    for (NodeIndex end = tree().size(); end > 0;) {
        const NodeIndex v = end - 1;
        places_[v].isTip |= tree()[v].isLeaf();
        if (places_[v].isTip) {
            tips_.push_back(v);
        }
        end = places_[v].isTip ? tree().first(v) : v;
    }
    std::ranges::reverse(tips_);

    std::uint32_t nextTip = 0;
    for (NodeIndex v = 0; v < tree().size(); ++v) {
        Place& place = places_[v];
        place.reach = place.parentX = place.x;
        place.firstRow = place.lastRow = tree()[v].isLeaf() ? nextTip : places_[v - 1].lastRow;
        place.barTop = place.barBottom = tree()[v].isLeaf() ? nextTip : places_[v - 1].row;
        for (const NodeIndex child : tree().children(v)) {
            places_[child].parentX = place.x;
            place.reach = std::max(place.reach, places_[child].reach);
            place.firstRow = places_[child].firstRow;
            place.barTop = places_[child].row;
        }
        place.row = std::midpoint(place.barTop, place.barBottom);
        nextTip += nextTip < tips_.size() && tips_[nextTip] == v ? 1U : 0U;
    }
}

void TreeLayout::fitAgeBars() {
    for (NodeIndex v = 0; v < tree().size(); ++v) {
        if (const std::optional<AgeRange> ages = facts_.ages(v)) {
            const double beyondRoot = -xOfAge(ages->high);
            const bool isOutlying = beyondRoot > mostOverhang;
            overhang_ = std::max(overhang_, isOutlying ? overhangOfCutBars : beyondRoot);
            hasCutAgeBars_ |= isOutlying || xOfAge(ages->low) > 1 + slackAtTips;
        }
    }
}

std::optional<TreeLayout::AgeBar> TreeLayout::ageBarOf(NodeIndex v) const {
    const std::optional<AgeRange> ages = facts_.ages(v);
    if (!ages) {
        return std::nullopt;
    }
    const double left = xOfAge(ages->high);
    const double right = xOfAge(ages->low);
    return AgeBar{std::clamp(left, -overhang_, 1.0), std::clamp(right, -overhang_, 1.0),
                  left < -mostOverhang, right > 1 + slackAtTips};
}

std::vector<TaxonId> TreeLayout::taxaUnder(NodeIndex v) const {
    std::vector<TaxonId> taxa;
    for (const Node& node : tree().nodes().subspan(tree().first(v), tree()[v].span)) {
        if (node.isLeaf()) {
            taxa.push_back(node.taxon());
        }
    }
    return taxa;
}

TreeStyle::Clade TreeLayout::cladeAt(NodeIndex v) const {
    TreeStyle::Clade names;
    for (const TaxonId taxon : taxaUnder(v)) {
        names.push_back(taxa_->canonical(taxon));
    }
    std::ranges::sort(names);
    return names;
}

const TipStyle* TreeLayout::tipStyleOf(NodeIndex leaf) const {
    const auto found = style_->tips.find(taxa_->canonical(tree()[leaf].taxon()));
    return found == style_->tips.end() ? nullptr : &found->second;
}

QString TreeLayout::labelOf(NodeIndex tip) const {
    const NodeIndex leaf = tree().first(tip);
    const TipStyle* own = tipStyleOf(leaf);
    const QString name = own != nullptr && !own->label.empty()
                             ? toQt(own->label)
                             : toQt(printable(taxa_->canonical(tree()[leaf].taxon())));
    return leaf == tip ? name
                       : QObject::tr("%1 and %2 more")
                             .arg(name, QString::number(taxaUnder(tip).size() - 1));
}

std::optional<QColor> TreeLayout::labelColourOf(NodeIndex tip, const Theme& theme) const {
    if (const TipStyle* own = tree()[tip].isLeaf() ? tipStyleOf(tip) : nullptr;
        own != nullptr && own->colour) {
        return coppice::colourOf(*own->colour);
    }
    for (const auto& [look, shades] : looks_->columns) {
        if (const auto place = look == TipLook::colour && tree()[tip].isLeaf()
                                   ? shades.colourOf(index(tree()[tip].taxon()))
                                   : std::nullopt) {
            return theme.colour(shades.palette, *place);
        }
    }
    return places_[tip].colour > 0 ? std::optional(colours_[places_[tip].colour - 1])
                                   : std::nullopt;
}

std::vector<QString> TreeLayout::longestLabels() const {
    const auto sizeOf = [&](NodeIndex tip) {
        return tree()[tip].isLeaf() && style_->tips.empty()
                   ? std::ssize(taxa_->canonical(tree()[tip].taxon()))
                   : labelOf(tip).size();
    };
    std::vector<NodeIndex> longest(std::min<std::size_t>(tips_.size(), 16));
    std::ranges::partial_sort_copy(tips_, longest, std::greater{}, sizeOf, sizeOf);
    std::vector<QString> labels;
    labels.reserve(longest.size());
    for (const NodeIndex tip : longest) {
        labels.push_back(labelOf(tip));
    }
    return labels;
}

std::optional<double> TreeLayout::shownSupport(NodeIndex v) const {
    // A share of one tree says nothing, and a share of none has a mark of its own.
    const bool isTelling =
        !facts_.supportIsShare() || (annotated_->treeCount > 1 && !facts_.isInNoTree(v));
    const std::optional<double> support = facts_.support(v);
    const bool isShown =
        style_->support != SupportLook::none && isTelling && support >= style_->leastSupport;
    return isShown ? support : std::nullopt;
}

QString TreeLayout::supportText(NodeIndex v) const {
    constexpr qsizetype longestLabel = 24;
    const std::optional<double> support = shownSupport(v);
    const bool isName = !facts_.support(v) && style_->support != SupportLook::none;
    // A share is rounded like any other; a percentage, a pair or a name stands as it was written.
    if (const std::string_view label = facts_.label(v);
        !label.empty() && (isName || (support && parseNumber(label) != support))) {
        const QString text = toQt(printable(label)).replace('_', ' ');
        return text.size() > longestLabel ? text.left(longestLabel - 1) + u'…' : text;
    }
    if (!support) {
        return {};
    }
    const double percent = roundedShare(*support);
    QString text = style_->support == SupportLook::percent
                       ? QString::number(percent, 'f', 0)
                       : QString::number(percent / 100, 'f', percent < 100 ? 2 : 0);
    const BranchColumn* second = branches_->secondSupport;
    if (second == nullptr || !second->has(v)) {
        return text;
    }
    return text + '/' +
           QString::number((*second)[v] <= 1 ? roundedShare((*second)[v]) : (*second)[v], 'f', 0);
}

} // namespace coppice
