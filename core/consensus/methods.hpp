#pragma once

#include "core/consensus/input.hpp"
#include "core/consensus/settings.hpp"

#include <span>

namespace coppice {

struct MethodInfo : Choice<Method> {
    Tree (*build)(const ConsensusInput&);
};

/// Menus, `--help` and the tests are made from this table.
std::span<const MethodInfo> methods();

const MethodInfo& infoOf(Method method);

} // namespace coppice
