#include "core/islands/islands.hpp"

#include "app/commands/commands.hpp"
#include "app/context/load.hpp"
#include "core/analysis/clades.hpp"
#include "core/base/text.hpp"
#include "core/report/tables.hpp"
#include "core/report/wording.hpp"

#include <fmt/format.h>

namespace coppice {

void runIslands(const CommandContext& context) {
    constexpr std::size_t cladesTold = 3;
    const Arguments& arguments = *context.arguments;
    Console& console = *context.console;
    const Study study = loadStudyWithSet(arguments, console);
    const Islands islands = findIslands(*loadDistance(study, console), study.settings().islandCount,
                                        console.progress());
    for (const IslandId id : ids<IslandId>(islands.all.size())) {
        const Island& island = islands.all[id];
        console.tell(fmt::format("Island {}: {}, of which tree {} is the most central.",
                                 index(id) + 1, counted(island.treeCount, "tree"),
                                 index(study.sample->numbers()[island.centre]) + 1));
        for (const CladeContrast& clade :
             cladesSettingApart(*study.set, islands.trees(id), cladesTold)) {
            console.tell(fmt::format("  {:.2f} here, {:.2f} elsewhere: {}", clade.first,
                                     clade.second, study.set->taxa().list(clade.taxa)));
        }
    }
    Output output(arguments.output);
    writeIslands(*study.sample, islands.of, output, console.progress());
    output.commit();
}

} // namespace coppice
