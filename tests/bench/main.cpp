#include "core/base/memory.hpp"
#include "tests/bench/drivers.hpp"

#include <iostream>
#include <map>
#include <vector>

int main(int argc, char** argv) {
    using namespace coppice::bench;
    coppice::keepFreedMemory();
    try {
        const std::map<std::string, std::pair<void (*)(Words), std::size_t>> drivers{
            {"make-trees", {makeTrees, 3}},
            {"make-project", {makeProject, 2}},
            {"algorithm", {measureAlgorithm, 5}},
            {"stopping", {measureStopping, 2}},
            {"lasso", {measureLasso, 3}},
            {"scrolling", {measureScrolling, 2}},
            {"responsiveness", {measureResponsiveness, 1}}};
        const std::vector<std::string> words(argv + 1, argv + argc);
        const auto driver = words.empty() ? drivers.end() : drivers.find(words.front());
        if (driver == drivers.end() || words.size() != driver->second.second + 1) {
            std::cerr << "This program is run by ./run bench; drivers.hpp gives its arguments.\n";
            return 2;
        }
        driver->second.first(std::span(words).subspan(1));
        return 0;
    } catch (const std::exception& failure) {
        std::cerr << failure.what() << '\n';
        return 1;
    }
}
