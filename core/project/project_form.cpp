#include "core/project/project_form.hpp"

#include "core/base/file_system.hpp"
#include "core/columns/tree_columns.hpp"
#include "core/consensus/methods.hpp"
#include "core/islands/islands.hpp"
#include "core/space/metrics/metric_table.hpp"

#include <set>

namespace coppice {
namespace {

using namespace json;

constexpr std::size_t mostTreesStored = index(none<TreeNumber>);

template <typename Range, typename Key = std::identity>
bool hasNoRepeats(const Range& items, Key key = {}) {
    std::set<std::remove_cvref_t<std::invoke_result_t<Key, decltype(*items.begin())>>> seen;
    return std::ranges::all_of(
        items, [&](const auto& item) { return seen.insert(std::invoke(key, item)).second; });
}

/// As `prefix` and so many hexadecimal digits.
Form<std::uint32_t> hexForm(const std::string& expected, std::string_view prefix,
                            std::size_t digits) {
    return spelled<std::uint32_t>(
        expected,
        [=](std::uint32_t value) { return fmt::format("{}{:0{}x}", prefix, value, digits); },
        [=](std::string_view text) {
            std::uint32_t value = 0;
            const char* const end = text.data() + text.size();
            const bool isValid = text.size() == prefix.size() + digits &&
                                 text.starts_with(prefix) &&
                                 std::from_chars(end - digits, end, value, 16).ptr == end;
            return isValid ? std::optional(value) : std::nullopt;
        });
}

Form<Rgb> colourForm() {
    return storedAs<Rgb>(
        hexForm("a colour such as \"#0072b2\"", "#", 6), [](Rgb colour) { return colour.value; },
        [](std::uint32_t value) { return Rgb{value}; });
}

/// JSON has no strings but Unicode, so any other name is a list of its bytes.
Form<std::filesystem::path> pathForm() {
    return {[](const std::filesystem::path& path) {
                const std::string bytes = textOf(path);
                return isUtf8(bytes)
                           ? Written(bytes)
                           : Written(std::vector<std::uint8_t>(bytes.begin(), bytes.end()));
            },
            [](const Found& found) {
                const auto pathOf = [&](const auto& bytes) {
                    if (bytes.empty() || std::ranges::count(bytes, 0) > 0) {
                        found.reject("the name of a file");
                    }
                    return pathNamed(std::string(bytes.begin(), bytes.end()));
                };
                return found.value->is_array() ? pathOf(list(count(1, 255)).read(found))
                                               : pathOf(text().read(found));
            }};
}

Form<TreeRanges> rangesForm() {
    return spelled<TreeRanges>("tree numbers such as \"1-100,250\"", rangesText,
                               [](std::string_view text) -> std::optional<TreeRanges> {
                                   TreeRanges ranges;
                                   for (const std::string_view item : split(text, ',')) {
                                       if (const auto range = parseRange(item)) {
                                           ranges.push_back(*range);
                                       } else if (!text.empty()) {
                                           return std::nullopt;
                                       }
                                   }
                                   return tidied(std::move(ranges));
                               });
}

Form<std::vector<StoredFile>> filesForm() {
    using Checksum = std::optional<std::uint32_t>;
    const auto checksum = storedAs<Checksum>(
        hexForm("a checksum", "crc32:", 8), [](Checksum known) { return known.value(); },
        std::identity());
    const auto file =
        object<StoredFile>({{"path", &StoredFile::path, pathForm()},
                            {"trees", &StoredFile::treeCount, count(0, mostTreesStored)},
                            {"sources", &StoredFile::sourceCount, count(0, mostTreesStored)},
                            {"checksum", &StoredFile::checksum, checksum},
                            {"folder", &StoredFile::isFolder, flag()}},
                           {"path", "trees", "checksum"});
    return list(checked(file, "a file with no more sources than trees",
                        [](const StoredFile& f) { return f.treeCount >= f.sourceCount; }));
}

Form<SourceId> sourceForm() {
    return storedAs<SourceId>(
        count(1, mostTreesStored), [](SourceId id) { return index(id) + 1; },
        [](std::size_t number) { return idAt<SourceId>(number - 1); });
}

Form<SampleSettings> sampleForm() {
    const auto burnIn =
        spelled<BurnIn>(R"(a burn-in such as "250" or "25%")", burnInText, readBurnIn);
    // What a list means depends on the files, so `projectForm` keys it again.
    const auto burnIns = storedAs<BurnIns>(
        list(burnIn), std::mem_fn(&BurnIns::asList),
        [](const std::vector<BurnIn>& all) { return BurnIns::fromList(all, {}, all.size()); });
    const auto filter =
        object<TreeFilter>({{"sources", &TreeFilter::sources, list(sourceForm())},
                            {"burnin", &TreeFilter::burnIn, burnIns},
                            {"thin", &TreeFilter::thinning, count(1, mostTreesStored)}});
    std::vector<Choice<TaxaPolicy>> policies{{TaxaPolicy::same, "same", "", ""}};
    std::ranges::copy(taxaPolicies, std::back_inserter(policies));
    const auto species =
        object<SpeciesNaming>({{"pattern", &SpeciesNaming::pattern, text()},
                               {"table", &SpeciesNaming::table, optional(pathForm())}});
    return object<SampleSettings>({{"filter", &SampleSettings::filter, filter},
                                   {"select", &SampleSettings::ranges, rangesForm()},
                                   {"rooting", &SampleSettings::rooting, choice(rootingChoices)},
                                   {"drop_taxa", &SampleSettings::droppedTaxa, list(text())},
                                   {"taxa", &SampleSettings::taxa, choice(policies)},
                                   {"time_trees", &SampleSettings::timeTrees, choice(timeChoices)},
                                   {"collapse_below", &SampleSettings::collapseBelow,
                                    optional(number(0, SampleSettings::highestSupport))},
                                   {"species", &SampleSettings::species, species},
                                   {"tree_table", &SampleSettings::treeTable, optional(pathForm())},
                                   {"where", &SampleSettings::condition, text()}});
}

Form<ConsensusSettings> consensusForm() {
    const auto threshold =
        checked(spelled<Fraction>(R"(a share such as "95%" or "2/3")", shareText, parseFraction),
                "from 1/2 to 1", isThreshold);
    const auto algorithm = checked(
        text(), "auto, or one that 'coppice consensus --help' lists",
        [](const std::string& name) { return name == "auto" || findAlgorithm(name) != nullptr; });
    return object<ConsensusSettings>(
        {{"method", &ConsensusSettings::method, choice(methods())},
         {"threshold", &ConsensusSettings::threshold, threshold},
         {"algorithm", &ConsensusSettings::algorithm, algorithm},
         {"lengths", &ConsensusSettings::lengths, choice(lengthModes)},
         {"outgroup", &ConsensusSettings::outgroup, list(text())},
         {"youngest_age", &ConsensusSettings::youngestAge, number(0, ConsensusSettings::oldestAge)},
         {"own_support", &ConsensusSettings::keepsOwnSupport, flag()},
         {"measure", &ConsensusSettings::measure, choice(measures)}});
}

Form<MapSettings> mapForm() {
    using Axes = std::array<std::size_t, 2>;
    using Counts = std::vector<std::size_t>;
    const auto axes = storedAs<Axes>(
        checked(list(count(1, MapSettings::mostAxes)), "two different axes",
                [](const Counts& both) { return both.size() == 2 && both[0] != both[1]; }),
        [](const Axes& both) { return Counts{both[0] + 1, both[1] + 1}; },
        [](const Counts& both) { return Axes{both[0] - 1, both[1] - 1}; });
    const auto landmarks = spelled<std::size_t>(R"("all", or a number in quotes from "3" up)",
                                                landmarksText, readLandmarks);
    const auto metric =
        object<MetricSettings>({{"metric", &MetricSettings::metric, choice(metrics())},
                                {"lambda", &MetricSettings::lambda, number(0, 1)}});
    return object<MapSettings>({{"distance", &MapSettings::metric, metric},
                                {"projection", &MapSettings::kind, choice(projectionKinds)},
                                {"axes", &MapSettings::axes, axes},
                                {"landmarks", &MapSettings::landmarks, optional(landmarks)}});
}

Form<ColumnChoice> columnChoiceForm() {
    std::vector<Choice<std::string>> kinds;
    for (const TreeColumnKind& kind : treeColumnKinds()) {
        kinds.push_back({std::string(kind.name), kind.name, "", ""});
    }
    return object<ColumnChoice>(
        {{"by", &ColumnChoice::kind, choice(kinds)}, {"number", &ColumnChoice::name, text()}});
}

Form<MapZoom> zoomForm() {
    const auto coordinate = number(-1e300, 1e300);
    return object<MapZoom>(
        {{"x", &MapZoom::x, coordinate},
         {"y", &MapZoom::y, coordinate},
         {"factor", &MapZoom::factor, number(MapZoom::leastFactor, MapZoom::mostFactor)}});
}

Form<std::vector<KeptSelection>> keptForm() {
    const auto selection = object<KeptSelection>({{"name", &KeptSelection::name, text()},
                                                  {"colour", &KeptSelection::colour, colourForm()},
                                                  {"trees", &KeptSelection::trees, rangesForm()}},
                                                 {"name", "trees"});
    return checked(list(selection), "selections with a different name each", [](const auto& all) {
        return hasNoRepeats(all, &KeptSelection::name) &&
               std::ranges::count(all, "", &KeptSelection::name) == 0;
    });
}

Form<PinnedTree> pinForm() {
    return object<PinnedTree>({{"name", &PinnedTree::name, text()},
                               {"file", &PinnedTree::file, optional(pathForm())},
                               {"trees", &PinnedTree::trees, rangesForm()},
                               {"consensus", &PinnedTree::consensus, consensusForm()}});
}

/// A list of objects, each with a key and its style.
template <typename Key, typename Style>
Form<std::map<Key, Style>> stylesForm(const std::string& keyName, const Form<Key>& key,
                                      const Form<Style>& style,
                                      const std::string& styleName = "style") {
    using Row = std::pair<Key, Style>;
    const auto rows =
        list(object<Row>({{keyName, &Row::first, key}, {styleName, &Row::second, style}}));
    return storedAs<std::map<Key, Style>>(
        checked(rows, "a list in which nothing is styled twice",
                [](const auto& all) { return hasNoRepeats(all, &Row::first); }),
        [](const auto& styles) { return std::vector<Row>(styles.begin(), styles.end()); },
        [](const auto& all) { return std::map<Key, Style>(all.begin(), all.end()); });
}

Form<TreeStyle> treeStyleForm() {
    const auto taxon = storedAs<std::string>(text(), std::identity(), canonicalName);
    const auto taxa =
        storedAs<TreeStyle::Clade>(list(taxon), std::identity(), [](TreeStyle::Clade names) {
            std::ranges::sort(names);
            return names;
        });
    const auto clade =
        object<CladeStyle>({{"collapsed", &CladeStyle::isCollapsed, flag()},
                            {"rotated", &CladeStyle::isRotated, flag()},
                            {"colour", &CladeStyle::colour, optional(colourForm())}});
    const auto tip = object<TipStyle>({{"label", &TipStyle::label, text()},
                                       {"colour", &TipStyle::colour, optional(colourForm())}});
    const auto named = object<NamedClade>({{"name", &NamedClade::name, text()},
                                           {"taxa", &NamedClade::taxa, taxa},
                                           {"look", &NamedClade::look, choice(cladeLooks)},
                                           {"colour", &NamedClade::colour, optional(colourForm())}},
                                          {"name", "taxa"});
    const auto column = object<TipColumn>(
        {{"name", &TipColumn::name, text()},
         {"look", &TipColumn::look, choice(tipLooks)},
         {"cells", &TipColumn::cells, stylesForm("taxon", taxon, text(), "value")}},
        {"name"});
    const auto time =
        object<TimeStyle>({{"axis", &TimeStyle::axis, choice(timeAxes)},
                           {"years_per_unit", &TimeStyle::yearsPerUnit,
                            optional(number(TimeStyle::leastYears, TimeStyle::mostYears))},
                           {"youngest_date", &TimeStyle::youngestDate,
                            number(-TimeStyle::mostYears, TimeStyle::mostYears)}});
    const auto branches =
        object<BranchStyle>({{"colour_by", &BranchStyle::colourBy, text()},
                             {"width_by", &BranchStyle::widthBy, text()},
                             {"second_support", &BranchStyle::secondSupport, text()},
                             {"pies", &BranchStyle::pies, list(text())}});
    return object<TreeStyle>({{"layout", &TreeStyle::shape, choice(treeShapes)},
                              {"lengths", &TreeStyle::showsLengths, flag()},
                              {"support", &TreeStyle::support, choice(supportLooks)},
                              {"least_support", &TreeStyle::leastSupport, number(0, 1)},
                              {"italic_names", &TreeStyle::hasItalicNames, flag()},
                              {"age_bars", &TreeStyle::showsAgeBars, flag()},
                              {"trees_behind", &TreeStyle::showsCloud, flag()},
                              {"clades", &TreeStyle::clades, stylesForm("taxa", taxa, clade)},
                              {"tips", &TreeStyle::tips, stylesForm("taxon", taxon, tip)},
                              {"named_clades", &TreeStyle::namedClades, list(named)},
                              {"taxon_columns", &TreeStyle::tipColumns, list(column)},
                              {"time", &TreeStyle::time, time},
                              {"branches", &TreeStyle::branches, branches}});
}

Form<FigureSettings> figureForm() {
    using Figure = FigureSettings;
    const auto panels =
        checked(list(choice(panelKinds)), "one panel or more, each once",
                [](const std::vector<Panel>& all) { return !all.empty() && hasNoRepeats(all); });
    const auto side = number(FigureSize::shortestSide, FigureSize::longestSide);
    const auto size = object<FigureSize>(
        {{"width_mm", &FigureSize::width, side}, {"height_mm", &FigureSize::height, side}});
    return object<Figure>(
        {{"panels", &Figure::panels, panels},
         {"size", &Figure::size, optional(size)},
         {"format", &Figure::format, choice(figureFormats)},
         {"dpi", &Figure::dotsPerInch, count(Figure::leastDots, Figure::mostDots)},
         {"font", &Figure::fontFamily, text()},
         {"font_size", &Figure::fontSize, number(Figure::smallestFont, Figure::largestFont)},
         {"legend", &Figure::showsLegend, flag()},
         {"letters", &Figure::showsLetters, flag()},
         {"zoomed", &Figure::keepsZoom, flag()},
         {"page_height_mm", &Figure::pageHeight, optional(side)},
         {"trace", &Figure::trace, text()},
         {"compared_runs", &Figure::comparedRuns,
          checked(list(sourceForm()), "two sources, or none",
                  [](const std::vector<SourceId>& runs) {
                      return runs.empty() || runs.size() == 2;
                  })}});
}

Form<Fraction> shareForm() {
    return checked(spelled<Fraction>(R"(a share such as "95%" or "2/3")", shareText, parseFraction),
                   "from 0 to 1",
                   [](const Fraction& share) { return share.numerator <= share.denominator; });
}

std::vector<Member<Settings>> settingsKeys() {
    const auto group = object<TaxonGroup>(
        {{"name", &TaxonGroup::name, text()}, {"taxa", &TaxonGroup::taxa, list(text())}},
        {"name", "taxa"});
    const auto topologies =
        object<TopologySettings>({{"credible", &TopologySettings::credible, shareForm()},
                                  {"groups", &TopologySettings::groups, list(group)}});
    const auto network =
        object<NetworkSettings>({{"shown", &NetworkSettings::isShown, flag()},
                                 {"threshold", &NetworkSettings::threshold, shareForm()}});
    const auto mapStyle =
        object<MapStyle>({{"join_runs", &MapStyle::joinsRuns, flag()},
                          {"mark_neighbours", &MapStyle::marksNeighbours, flag()}});
    return {{"skip_bad_trees", &Settings::skipsBadTrees, flag()},
            {"sample", &Settings::sample, sampleForm()},
            {"consensus", &Settings::consensus, consensusForm()},
            {"map", &Settings::map, mapForm()},
            {"topologies", &Settings::topologies, topologies},
            {"network", &Settings::network, network},
            {"map_style", &Settings::mapStyle, mapStyle},
            {"map_colours", &Settings::colours, columnChoiceForm()},
            {"islands", &Settings::islandCount, optional(count(1, Islands::mostCount))},
            {"tree_style", &Settings::treeStyle, treeStyleForm()},
            {"figure", &Settings::figure, optional(figureForm())}};
}

Project withBurnInKeyed(Project project) {
    TreeFilter& filter = project.settings.sample.filter;
    filter.burnIn =
        BurnIns::fromList(filter.burnIn.asList(), filter.sources, project.sourceCount());
    return project;
}

} // namespace

Form<Project> projectForm() {
    std::vector<Member<Project>> keys{{"files", &Project::files, filesForm()}};
    for (const Member<Settings>& setting : settingsKeys()) {
        keys.emplace_back(&Project::settings, setting);
    }
    keys.emplace_back("selection", &Project::selection, rangesForm());
    keys.emplace_back("kept_selections", &Project::kept, keptForm());
    keys.emplace_back("pin", &Project::pin, optional(pinForm()));
    keys.emplace_back("map_zoom", &Project::zoom, optional(zoomForm()));
    return storedAs<Project>(object<Project>(std::move(keys)), std::identity(), withBurnInKeyed);
}

} // namespace coppice
