#include "core/io/revbayes_format.hpp"

#include "core/base/unicode.hpp"

#include <algorithm>
#include <deque>
#include <utility>

namespace coppice {
namespace {

bool isTreeCell(std::string_view cell) {
    return cell.starts_with('(') || cell.starts_with("[&");
}

std::vector<std::string_view> cellsOf(std::string_view row) {
    std::vector<std::string_view> cells = split(trimmed(row), '\t');
    std::ranges::transform(cells, cells.begin(), trimmed);
    return cells;
}

class RevBayesFormat : public TextFormat {
public:
    [[nodiscard]] Terminator terminator() const override { return Terminator::lineEnd; }

    void route(const Statement& statement, std::vector<TreeStatement>& trees) override {
        Scanner scanner(statement.text);
        scanner.skipToStatement();
        const std::string_view row = scanner.rest();
        if (row.empty() || row.starts_with('#')) {
            return;
        }
        // Logs joined with `cat` repeat the header, and each is a source.
        if (headers_.empty() ||
            cellsOf(row.substr(0, row.find('\t'))).front() == headers_.back().firstCell) {
            readHeader(row);
            return;
        }
        if (!std::exchange(hasSeenRow_, true)) {
            hasSeveralTreeColumns_ = std::ranges::count_if(cellsOf(row), isTreeCell) > 1;
        }
        trees.push_back({{row, statement.origin, statement.isTerminated},
                         &labels_,
                         headers_.size() - 1,
                         &headers_.back().columns});
    }

    void parseTree(const TreeStatement& row, Scanner& scanner, NewickParser& parser,
                   TreeRecord& record) const override {
        const std::vector<std::string_view> cells = cellsOf(scanner.rest());
        const auto treeCell = std::ranges::find_if(cells, isTreeCell);
        if (treeCell == cells.end()) {
            throw SyntaxError(scanner.place(), true, "This row has no tree.", "Remove it.");
        }
        record.name = toUtf8(cells.front());
        for (std::size_t column = 0; column < std::min(cells.size(), row.columns->size());
             ++column) {
            if (parseNumber(cells[column])) {
                record.comments.append(record.comments.empty() ? "[&" : ",")
                    .append((*row.columns)[column]);
                record.comments.append("=").append(cells[column]);
            }
        }
        record.comments += record.comments.empty() ? "" : "]";
        Scanner tree(treeCell->substr(0, treeCell->size() - (treeCell->ends_with(';') ? 1 : 0)));
        parser.parse(tree, record);
    }

    void finish(TreeFile& file) const override {
        for (TreeFile::Part& part : file.parts) {
            part.kind = SourceKind::mcmcLog;
        }
        if (hasSeveralTreeColumns_) {
            file.notices.emplace_back("Each row holds several trees, and only the first was read.");
        }
    }

private:
    struct Header {
        std::string firstCell;
        std::vector<std::string> columns;
    };

    void readHeader(std::string_view row) {
        const std::vector<std::string_view> cells = cellsOf(row);
        Header& header = headers_.emplace_back(Header{std::string(cells.front()), {}});
        for (const std::string_view cell : cells) {
            // A name such as rate[1] must be able to stand in a comment.
            std::string& name = header.columns.emplace_back(toUtf8(cell));
            std::ranges::replace_if(
                name, [](char c) { return commandWordEnds(c) || isQuote(c); }, '_');
        }
    }

    TaxonLabels labels_;
    std::deque<Header> headers_;
    bool hasSeenRow_ = false;
    bool hasSeveralTreeColumns_ = false;
};

} // namespace

bool startsAsRevBayes(std::string_view head) {
    const std::size_t headerEnd = head.find('\n');
    const std::string_view header = head.substr(0, headerEnd);
    if (headerEnd == std::string_view::npos || header.find('\t') == std::string_view::npos ||
        isDigit(header.front()) || header.find('(') != std::string_view::npos) {
        return false;
    }
    const std::string_view rest = trimmed(head.substr(headerEnd));
    const std::vector<std::string_view> cells = cellsOf(rest.substr(0, rest.find('\n')));
    return parseNumber(cells.front()) && std::ranges::any_of(cells, isTreeCell);
}

std::unique_ptr<TextFormat> makeRevBayesFormat(TaxonRegistry& /*registry*/) {
    return std::make_unique<RevBayesFormat>();
}

} // namespace coppice
