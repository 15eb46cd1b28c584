#include "app/shell/help_text.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

std::string overview() {
    std::string text =
        "Coppice maps a set of evolutionary trees, and shows the consensus of any part of it.\n"
        "Without a command it opens the window. FILE… is files or folders of trees, or one "
        ".coppice project.\n\nCommands, which need no display:\n";
    for (const Command& command : commands()) {
        text += fmt::format("  {:<11}{}\n", command.name, command.summary);
    }
    return text + "\n'coppice COMMAND --help' gives a command's options.\n\n"
                  "Usage: coppice [FILE…] [OPTION…]\n       coppice COMMAND FILE… [OPTION…]\n";
}

std::string helpLinesOf(const CLI::Option& option) {
    const std::string indent(26, ' ');
    std::string text = "  " + option.get_name(false, true);
    if (option.get_expected_min() > 0) {
        text += ' ' + option.get_type_name();
    }
    text += text.size() < indent.size() ? indent.substr(text.size()) : '\n' + indent;
    for (const char c : option.get_description()) {
        text += c == '\n' ? c + indent : std::string(1, c);
    }
    return text + '\n';
}

std::string optionsByGroup(const CLI::App& app) {
    std::string text;
    for (const std::string& group : app.get_groups()) {
        std::string lines;
        for (const CLI::Option* option : app.get_options()) {
            if (option->get_group() == group && option->nonpositional()) {
                lines += helpLinesOf(*option);
            }
        }
        // The group without a name is hidden.
        if (!group.empty() && !lines.empty()) {
            text += fmt::format("\n{}:\n{}", group, lines);
        }
    }
    return text;
}

} // namespace

std::string helpText(const CLI::App& app, const Command* command) {
    if (command == nullptr) {
        return overview() + optionsByGroup(app);
    }
    return fmt::format(
        "{1}.\n\nUsage: coppice {0} FILE… [OPTION…]\n{2}\nExample:\n  coppice {0} {3}\n",
        command->name, command->summary, optionsByGroup(app), command->example);
}

} // namespace coppice
