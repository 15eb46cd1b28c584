#include "app/shell/program.hpp"

#include "app/context/terminal.hpp"
#include "app/shell/command_line.hpp"
#include "app/shell/process.hpp"
#include "core/base/memory.hpp"
#include "core/base/parallel.hpp"
#include "core/base/paths.hpp"
#include "core/io/bad_trees.hpp"
#include "core/io/output.hpp"
#include "core/project/project_file.hpp"

#include <csignal>

namespace coppice {
namespace {

/// The options override a project's settings, so they are read again once those are known.
Invocation understand(std::span<const std::string> words) {
    Invocation call = parseCommandLine(words);
    if (!call.answer.empty() || !call.arguments.awaitsProject()) {
        return call;
    }
    Arguments defaults;
    try {
        defaults.saved = readProject(*call.arguments.projectPath());
    } catch (const Error&) {
        if (call.command != nullptr) {
            throw;
        }
        return call; // the window tries again and says why, since there may be no terminal
    }
    defaults.settings = defaults.saved->settings;
    return parseCommandLine(words, defaults);
}

const char* cureFor(FilesDiffer::How how) {
    if (how == FilesDiffer::How::missing) {
        return " Put it back, or open the project in the window to locate it.";
    }
    return how == FilesDiffer::How::grown
               ? " To take in the new trees, use --reload; selections keep their trees."
               : " Put the original back, or use --reload; selections then lose the trees of a "
                 "rewritten file.";
}

/// Looking for the logs takes time, so this is asked only if there is a file to lose.
Paths inputsOf(const Arguments& arguments) {
    Project project = arguments.saved.value_or(Project());
    for (const std::filesystem::path& path : arguments.files) {
        project.files.emplace_back().path = path;
    }
    project.settings = arguments.settings;
    Paths inputs = project.inputs();
    inputs.insert(inputs.end(), {arguments.onto, arguments.pin, arguments.taxonTable});
    return inputs;
}

int run(const Invocation& call, Console& console, Graphics& graphics) {
    if (!call.answer.empty()) {
        writeWhole("-", call.answer);
        return 0;
    }
    const Arguments& arguments = call.arguments;
    const Paths treeFiles = arguments.saved ? arguments.saved->paths() : arguments.files;
    if (call.command != nullptr) {
        startHeapInLargePages(totalBytes(treeFiles));
    }
    const ThreadLimit limit(arguments.threads);
    if (call.command == nullptr) {
        return graphics.openWindow(arguments);
    }
    for (const std::filesystem::path& output : {arguments.output, arguments.caption}) {
        if (std::error_code ignored; std::filesystem::is_regular_file(output, ignored)) {
            requireNotAnInput(output, inputsOf(arguments));
        }
    }
    call.command->run({&arguments, &console, &graphics});
    console.clearProgress();
    return 0;
}

} // namespace

int runProgram(std::span<char*> argv, Graphics& graphics) {
#ifdef SIGXFSZ
    // Past a limit on file size, a write should fail with a message and not kill the program.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
#endif
    keepFreedMemory();
    // Static, so that it is put back also when the program ends by handing over to another.
    static const std::shared_ptr<void> terminal = prepareTerminal();
    Console console;
    try {
        return run(understand(argumentsOf(argv)), console, graphics);
    } catch (const UsageError& error) {
        console.tell(std::string(error.what()) + " See --help.");
        return 2;
    } catch (const BadTreeError& error) {
        console.tell(std::string(error.what()) +
                     " To go on without such trees, use --skip-bad-trees.");
        return 1;
    } catch (const FilesDiffer& error) {
        console.tell(std::string(error.what()) + cureFor(error.how()));
        return 1;
    } catch (const std::exception& failure) {
        console.tell(describe(failure));
        return 1;
    }
}

} // namespace coppice
