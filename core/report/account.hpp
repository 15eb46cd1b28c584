#pragma once

#include "core/runs/parameters.hpp"
#include "core/study/run_findings.hpp"

namespace coppice {

/// What was read, and whether its runs agree.
struct Account {
    /// It needs its set if there is a report on the runs.
    Study study;
    RunFindings runs;
    Parameters parameters{};
};

std::string accountAsText(const Account& account);
std::string accountAsJson(const Account& account);

} // namespace coppice
