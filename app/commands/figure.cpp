#include "app/commands/commands.hpp"

namespace coppice {

void runFigure(const CommandContext& context) {
    context.graphics->drawFigure(*context.arguments, *context.console);
}

} // namespace coppice
