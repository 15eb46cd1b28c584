#include "app/commands/commands.hpp"
#include "app/commands/load.hpp"
#include "core/base/text.hpp"
#include "core/io/output.hpp"
#include "core/trees/tree_numbers.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace coppice {
namespace {

std::string infoAsJson(const Sample& sample) {
    using Json = nlohmann::ordered_json;
    Json sources = Json::array();
    const auto used = sample.treesPerSource();
    for (const SourceId id : ids<SourceId>(used.size())) {
        const Source& source = sample.collection().sources()[id];
        Json numbers = Json::array();
        for (const NamedNumber& number : numbersWith(sample.collection(), source.firstTree)) {
            numbers.push_back(number.name);
        }
        sources.push_back({{"name", source.name},
                           {"file", source.file.string()},
                           {"trees_read", source.treeCount},
                           {"trees", used[id]},
                           {"numbers", numbers}});
    }
    const Json info{{"trees", sample.size()},
                    {"taxa", sample.taxa().size()},
                    {"same_taxa", sample.hasSameTaxa()},
                    {"rooted", sample.rooting().rooted},
                    {"rooting", sample.rooting().describe()},
                    {"time_trees", sample.rooting().timeTrees},
                    {"lengths", sample.hasLengths()},
                    {"sources", sources}};
    return info.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string infoAsText(const Sample& sample) {
    const char* lengths = sample.hasLengths() ? "yes" : "no";
    std::string text = fmt::format(
        "Trees:    {}\nTaxa:     {}, {}\nRooting:  {}\nLengths:  {}\n\nSource      Read      Used  "
        "Name\n",
        withCommas(sample.size()), withCommas(sample.taxa().size()),
        sample.hasSameTaxa() ? "the same in every tree" : "not the same in every tree",
        sample.rooting().describe(), sample.rooting().timeTrees ? "yes, time trees" : lengths);
    const auto used = sample.treesPerSource();
    for (const SourceId id : ids<SourceId>(used.size())) {
        const Source& source = sample.collection().sources()[id];
        text += fmt::format("{:>6}{:>10}{:>10}  {}\n", index(id) + 1, withCommas(source.treeCount),
                            withCommas(used[id]), source.name);
    }
    return text;
}

} // namespace

void runInfo(const CommandContext& context) {
    const Arguments& arguments = *context.arguments;
    const Sample sample = loadSample(arguments, *context.console);
    if (!sample.hasSameTaxa()) {
        context.console->tell(
            TaxaDiffer(sample.taxaReport(), sample.taxaReport()->firstMismatch).what());
    }
    context.console->clearProgress();
    writeWhole(arguments.output, arguments.json ? infoAsJson(sample) : infoAsText(sample));
}

} // namespace coppice
