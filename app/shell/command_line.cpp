#include "app/shell/command_line.hpp"

#include "app/shell/help_text.hpp"
#include "app/shell/installation.hpp"
#include "app/shell/options.hpp"
#include "core/base/paths.hpp"
#include "core/base/unicode.hpp"

#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

#include <algorithm>

namespace coppice {
namespace {

const Command* findCommand(std::string_view name) {
    const auto found = std::ranges::find(commands(), name, &Command::name);
    return found == commands().end() ? nullptr : &*found;
}

void checkProjectUse(const Arguments& arguments) {
    if (arguments.projectPath()) {
        return;
    }
    if (std::ranges::any_of(arguments.files, isProjectPath)) {
        throw UsageError("A project stands in place of all files.", "Name no other beside it.");
    }
    if (arguments.isPartOfProject() || arguments.ifChanged == IfChanged::reload ||
        (arguments.namesPanels && arguments.settings.figure->has(Panel::selections))) {
        throw UsageError("--named, --selected, --reload and --panels selections need a project.",
                         "Give a .coppice file in place of the files of trees.");
    }
}

void checkTogether(const Invocation& call) {
    const Arguments& arguments = call.arguments;
    if (call.command != nullptr && arguments.files.empty()) {
        throw UsageError("No file was given.", "Name one or more, or - for standard input.");
    }
    checkProjectUse(arguments);
    if (std::ranges::count_if(arguments.files, isStandardStream) >
        (isStandardStream(arguments.onto) ? 0 : 1)) {
        throw UsageError("Standard input can be read only once.");
    }
    for (const std::filesystem::path& file : arguments.files) {
        if (const std::string name = displayName(file);
            call.command == nullptr && findCommand(name) != nullptr) {
            throw UsageError(
                "A command must come first.",
                fmt::format("Write 'coppice {0} …', or ./{0} for a file of that name.", name));
        }
    }
    if (call.command != nullptr && call.command->takes(OptionGroup::figure) &&
        !figureFormatOf(arguments.output)) {
        throw UsageError("A figure needs a file name that ends in .pdf, .svg or .png.",
                         "Give one with -o.");
    }
    if (arguments.asksForOwnSupport && !arguments.onto.empty()) {
        throw UsageError("--onto puts new support on a tree, and --support own keeps the old.",
                         "Give one of them.");
    }
    if (const TimeStyle& time = arguments.settings.treeStyle.time;
        time.axis == TimeAxis::calendar && time.youngestDate == 0 && !arguments.projectPath()) {
        throw UsageError("A calendar needs the date of the youngest tip.",
                         "Give it with --youngest-date, as in --youngest-date 2020-03-15.");
    }
    if (arguments.caption == arguments.output) {
        throw UsageError("The caption would replace the figure.", "Give it a file of its own.");
    }
}

} // namespace

Invocation parseCommandLine(std::span<const std::string> words, const Arguments& defaults) {
    Invocation call{.arguments = defaults};
    call.command = words.empty() ? nullptr : findCommand(words.front());
    const Command* command = call.command;
    CLI::App app;
    app.option_defaults()->group("Options"); // later versions of CLI11 say "OPTIONS"
    app.set_help_flag("-h,--help", "show this help");
    app.set_version_flag("--version", "coppice " COPPICE_VERSION, "show the version");
    addFileArguments(app, call.arguments);
    if (command != nullptr) {
        addCommandOptions(app, *command, call.arguments);
    }
    addInputOptions(app, call.arguments);

    try {
        const auto options = words.subspan(command != nullptr ? 1 : 0);
        app.parse(std::vector(options.rbegin(), options.rend()));
        settleDefaults(app, defaults.settings.sample.taxa, call.arguments);
        checkTogether(call);
    } catch (const CLI::CallForHelp&) {
        call.answer = helpText(app, command);
    } catch (const CLI::CallForVersion&) {
        call.answer = app.version() + '\n';
    } catch (const CLI::ParseError& error) {
        throw UsageError(printable(error.what()) + ".");
    }
    return call;
}

} // namespace coppice
