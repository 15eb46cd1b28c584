#include "core/consensus/consensus_engine.hpp"
#include "core/rogues/rogues.hpp"
#include "core/space/make_map.hpp"
#include "core/space/metrics/metric_table.hpp"
#include "core/study/open_study.hpp"
#include "tests/bench/drivers.hpp"

#include <fmt/format.h>

#include <future>

namespace coppice::bench {

namespace {

void runJob(const std::shared_ptr<const TreeSet>& set, const std::string& job,
            const Progress& progress) {
    if (const auto method = std::ranges::find(methods(), job, &MethodInfo::name);
        method != methods().end()) {
        ConsensusEngine(set, Ordering::ladderized).compute({}, {.method = method->value}, progress);
    } else if (const auto metric = std::ranges::find(metrics(), job, &MetricInfo::name);
               metric != metrics().end()) {
        Notices ignored;
        makeMap(*makeDistance(set, {.metric = metric->value}, {}, ignored, progress), {}, progress);
    } else {
        rankRogues(Tally(*set, Selection::all(set->size())), progress);
    }
}

} // namespace

void measureStopping(Words words) {
    StudyRequest request{.added = {words[0]}};
    Study study = openStudy(request);
    study.countClades({});
    std::chrono::duration<double, std::milli> longest{};
    for (const int delay : {100, 300, 500, 700, 900}) {
        std::stop_source stop;
        const std::future<void> job =
            std::async(std::launch::async, runJob, study.set, words[1], Progress(stop.get_token()));
        job.wait_for(std::chrono::milliseconds(delay));
        const auto start = std::chrono::steady_clock::now();
        stop.request_stop();
        job.wait();
        longest = std::max<decltype(longest)>(longest, std::chrono::steady_clock::now() - start);
    }
    fmt::print(R"({{"longest_ms": {}}})"
               "\n",
               longest.count());
}

} // namespace coppice::bench
