#include "core/project/project_file.hpp"
#include "core/study/open_study.hpp"
#include "core/study/stored_files.hpp"
#include "tests/bench/drivers.hpp"

#include <iostream>

namespace coppice::bench {

void makeProject(Words words) {
    StudyRequest request{.added = {words[0]}};
    const Study study = openStudy(request);
    Project project = study.project;
    project.files = {describeFile(study.collection->files().front())};
    project.selection = {{TreeNumber{0}, idAt<TreeNumber>(std::stoul(words[1]) - 1)}};
    writeProject(project, words[0] + ".coppice");
    std::cout << "{}\n";
}

} // namespace coppice::bench
