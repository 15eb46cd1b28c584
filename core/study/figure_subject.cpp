#include "core/study/figure_subject.hpp"

#include "core/base/text.hpp"
#include "core/space/stress.hpp"
#include "core/study/tree_facts.hpp"

namespace coppice {
namespace {

Colouring colouringOf(const Study& study, const Progress& progress) {
    const Settings& settings = study.settings();
    const ColumnNeeds needs = kindOf(settings.colours).needs;
    const Islands islands = needs == ColumnNeeds::islands
                                ? findIslands(*study.map->distance, settings.islandCount, progress)
                                : Islands();
    const Traces traces = needs == ColumnNeeds::traces
                              ? tracesWithTable(*study.collection, study.treeTable.get(), progress)
                              : Traces();
    return colourTrees({study.sample.get(), &islands, &traces}, settings.colours);
}

/// The taxa themselves, if the tree has none of them.
std::vector<TaxonId> smallestCladeWith(const Tree& tree, const std::vector<TaxonId>& taxa) {
    std::vector<NodeIndex> leaves;
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (tree[v].isLeaf() && std::ranges::count(taxa, tree[v].taxon()) > 0) {
            leaves.push_back(v);
        }
    }
    if (leaves.empty()) {
        return taxa;
    }
    NodeIndex top = leaves.back();
    while (!tree.contains(top, leaves.front())) {
        ++top;
    }
    std::vector<TaxonId> clade;
    for (const Node& node : tree.nodes().subspan(tree.first(top), tree[top].span)) {
        if (node.isLeaf()) {
            clade.push_back(node.taxon());
        }
    }
    return clade;
}

} // namespace

std::vector<FigureSubject::Group> FigureSubject::keptGroups() const {
    std::vector<Group> groups;
    for (const KeptSelection& kept : study.project.kept) {
        if (Selection trees = study.sample->selectionOf(kept.trees); !trees.empty()) {
            groups.push_back({kept.name, kept.colour, std::move(trees)});
        }
    }
    return groups;
}

std::vector<FigureSubject::Group> FigureSubject::groupsOf(Panel panel) const {
    if (panel == Panel::tree) {
        return {{.trees = study.selection()}};
    }
    return panel == Panel::selections ? keptGroups() : std::vector<Group>();
}

Notices FigureSubject::completeMap(const Progress& progress) {
    if (!study.map) {
        study.placeTrees(progress);
        if (const MapPoints& start = *study.map; start.settings().kind == ProjectionKind::stress) {
            study.map = std::make_shared<const MapPoints>(start.movedTo(minimiseStress(
                *start.distance, *start.projection, start.settings().landmarks, progress)));
        }
    }
    if (!colouring) {
        colouring = std::make_shared<const Colouring>(colouringOf(study, progress));
    }
    Notices notices = study.map->notices;
    notices.insert(notices.end(), colouring->notices.begin(), colouring->notices.end());
    try {
        if (const auto& pin = study.project.pin; pin && pin->file && !referencePlace) {
            referencePlace = study.map->placeOf(*pin->file, *study.sample, progress);
        }
    } catch (const Error& error) {
        notices.push_back(std::string("The pinned tree is not on the map. ") + error.what());
    }
    return notices;
}

bool FigureSubject::hasEmptyMap() const {
    const MapPoints& map = *study.map;
    return map.lowest.x == map.highest.x && map.lowest.y == map.highest.y && !study.project.pin;
}

void FigureSubject::nameClades(const Tree& tree) {
    const Taxa& taxa = study.sample->taxa();
    for (auto& [clade, isSpanned] : std::exchange(clades, {})) {
        std::vector<TaxonId> members;
        for (const std::string& name : std::exchange(clade.taxa, {})) {
            members.push_back(taxa.require(name));
        }
        for (const TaxonId taxon : isSpanned ? smallestCladeWith(tree, members) : members) {
            clade.taxa.push_back(taxa.canonical(taxon));
        }
        study.project.settings.treeStyle.name(std::move(clade));
    }
}

std::string FigureSubject::nameOfSelection(std::size_t treeCount) const {
    const auto kept =
        std::ranges::find(study.project.kept, study.project.selection, &KeptSelection::trees);
    return kept != study.project.kept.end() ? kept->name : counted(treeCount, "tree");
}

FigureSettings FigureSubject::suggestedFigure() const {
    FigureSettings figure = FigureSettings::suggested(!keptGroups().empty());
    if (study.settings().network.isShown) {
        figure.panels.back() = Panel::network;
    }
    if (study.map && hasEmptyMap()) {
        std::erase(figure.panels, Panel::map);
    }
    return figure;
}

} // namespace coppice
