#pragma once

#include "app/context/arguments.hpp"
#include "app/context/console.hpp"
#include "core/study/figure_subject.hpp"

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

namespace coppice {

/// The work that needs Qt.
class Graphics {
public:
    Graphics() = default;
    Graphics(const Graphics&) = delete;
    Graphics& operator=(const Graphics&) = delete;
    virtual ~Graphics() = default;

    /// Returns the exit status.
    virtual int openWindow(const Arguments& arguments) = 0;
    /// Comes before any file is read, since it may start the program again.
    virtual void prepareToDraw() = 0;
    virtual Notices drawFigure(const FigureSubject& subject, const FigureSettings& settings,
                               const std::filesystem::path& path, const Progress& progress) = 0;
};

struct CommandContext {
    const Arguments* arguments;
    Console* console;
    Graphics* graphics;
};

enum class OptionGroup : std::uint8_t {
    json,
    treeFormat,
    method,
    consensus,
    onto,
    metric,
    projection,
    quality,
    islands,
    topologies,
    network,
    figure
};

struct Command {
    std::string_view name;
    std::string_view summary;
    std::string_view example;
    /// One bit for each `OptionGroup` that it takes beside the common options.
    unsigned optionGroups;
    void (*run)(const CommandContext&);

    [[nodiscard]] constexpr bool takes(OptionGroup group) const {
        return ((optionGroups >> static_cast<unsigned>(group)) & 1U) != 0;
    }
};

std::span<const Command> commands();

void runInfo(const CommandContext& context);
void runConsensus(const CommandContext& context);
void runDistances(const CommandContext& context);
void runMap(const CommandContext& context);
void runClades(const CommandContext& context);
void runRogues(const CommandContext& context);
void runTopologies(const CommandContext& context);
void runNetwork(const CommandContext& context);
void runIslands(const CommandContext& context);
void runTrees(const CommandContext& context);
void runFigure(const CommandContext& context);

} // namespace coppice
