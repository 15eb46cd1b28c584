#include "app/commands/commands.hpp"
#include "app/commands/load.hpp"
#include "core/io/tables.hpp"
#include "core/space/classical_mds.hpp"

#include <fmt/format.h>

namespace coppice {

void runMap(const CommandContext& context) {
    Console& console = *context.console;
    const auto set = loadTreeSet(*context.arguments, console);
    const Projection map = classicalMds(*set, context.arguments->dimensions, console.progress());
    std::vector<std::string> shares;
    shares.reserve(map.shares.size());
    for (const double share : map.shares) {
        shares.push_back(fmt::format("{:.1f} %", 100 * share));
    }
    console.tell(fmt::format("Share of the variation on each axis: {}.", fmt::join(shares, ", ")));
    Output output(context.arguments->output);
    writeMap(set->sample(), map, output, console.progress());
    output.commit();
}

} // namespace coppice
