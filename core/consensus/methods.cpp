#include "core/consensus/methods.hpp"

#include "core/consensus/greedy/greedy.hpp"
#include "core/consensus/majority.hpp"

#include <algorithm>

namespace coppice {
namespace {

constexpr std::array methodTable{
    MethodInfo{{Method::strict, "strict", "Strict", "clades in every tree"}, strictConsensus},
    MethodInfo{{Method::majority, "majority", "Majority rule",
                "clades in more than the threshold's share of the trees"},
               majorityConsensus},
    MethodInfo{{Method::greedy, "greedy", "Greedy",
                "by falling frequency, each clade that fits those before it"},
               greedyConsensus},
};

} // namespace

std::span<const MethodInfo> methods() {
    return methodTable;
}

const MethodInfo& infoOf(Method method) {
    return *std::ranges::find(methodTable, method, &MethodInfo::value);
}

} // namespace coppice
