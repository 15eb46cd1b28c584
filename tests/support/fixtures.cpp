#include "tests/support/fixtures.hpp"

#include "core/base/file_system.hpp"
#include "core/report/export_consensus.hpp"

#include <QFileInfo>

#include <fstream>
#include <sstream>

namespace coppice::test {

std::shared_ptr<const Collection> collectionOf(const std::vector<std::string>& texts,
                                               const ReadOptions& options) {
    Collection::Files files;
    for (const std::string& text : texts) {
        files.push_back(readBytes(text, std::to_string(files.size() + 1) + ".tre", options));
    }
    return std::make_shared<const Collection>(std::move(files));
}

Sample sampleOf(const std::string& text, const SampleSettings& settings) {
    return {collectionOf({text}), settings};
}

std::shared_ptr<const TreeSet> setOf(const std::string& text, RootingChoice rooting) {
    return std::make_shared<const TreeSet>(sampleOf(text, {.rooting = rooting}));
}

std::shared_ptr<const TreeSet> setOf(const std::vector<PlainTree>& trees, bool rooted) {
    return setOf(newickOf(trees), rooted ? RootingChoice::rooted : RootingChoice::unrooted);
}

std::string rewritten(const Collection& collection, TreeFormat format) {
    const TreeWriter writer(format, collection.taxa());
    std::string text = writer.header();
    TreeRecord record;
    for (const TreeNumber tree : ids<TreeNumber>(collection.treeCount())) {
        collection.load(tree, record);
        record.name = record.name.empty() ? "unnamed" : record.name;
        writer.append(record, text);
    }
    return text + writer.footer();
}

std::string rewritten(const std::string& text) {
    return rewritten(*collectionOf({text}));
}

std::string consensusOf(const std::string& text, const ConsensusSettings& settings,
                        RootingChoice rooting) {
    ConsensusEngine engine(setOf(text, rooting), ConsensusEngine::Ordering::ladderized);
    Notices ignored;
    std::string newick = consensusText(engine.compute({}, settings), engine.set().sample(),
                                       TreeFormat::newick, SupportStyle::share, ignored);
    newick.pop_back();
    return newick;
}

Selection randomSelection(std::size_t size, Random& random) {
    const double share = random.unit();
    Selection selection = Selection::where(size, [&](TreeIndex) { return random.chance(share); });
    selection.add(idAt<TreeIndex>(random.below(size)));
    return selection;
}

std::vector<PlainTree> selected(const std::vector<PlainTree>& trees, const Selection& selection) {
    std::vector<PlainTree> chosen;
    selection.forEach([&](TreeIndex tree) { chosen.push_back(trees[index(tree)]); });
    return chosen;
}

std::filesystem::path Scratch::path(const std::string& name) const {
    return QFileInfo(folder_.path()).filesystemFilePath() / pathNamed(name);
}

std::filesystem::path Scratch::write(const std::string& name, const std::string& bytes) const {
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
}

std::string Scratch::read(const std::string& name) const {
    std::ostringstream text;
    text << std::ifstream(path(name), std::ios::binary).rdbuf();
    return text.str();
}

std::size_t Scratch::fileCount() const {
    return static_cast<std::size_t>(
        std::ranges::distance(std::filesystem::directory_iterator(path(""))));
}

} // namespace coppice::test
