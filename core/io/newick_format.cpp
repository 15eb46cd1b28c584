#include "core/io/newick_format.hpp"

#include <algorithm>

namespace coppice {
namespace {

class NewickFormat : public TextFormat {
public:
    void route(const Statement& statement, std::vector<TreeStatement>& trees) override {
        Scanner scanner(statement.text);
        scanner.skipToStatement();
        skipCount(scanner);
        const std::string_view text = scanner.rest();
        if (!isOnlyComments(text)) {
            trees.push_back({{text, statement.origin, statement.isTerminated}, &labels_, 0});
        }
    }

    void parseTree(const TreeStatement& /*statement*/, Scanner& scanner, NewickParser& parser,
                   TreeRecord& record) const override {
        parser.parse(scanner, record);
    }

private:
    /// PHYLIP and PAML put counts before the trees, and joined files have several.
    static void skipCount(Scanner& scanner) {
        const std::size_t end = scanner.rest().find_first_not_of("0123456789 \t");
        if (end != std::string_view::npos &&
            (scanner.rest()[end] == '\n' || scanner.rest()[end] == '(')) {
            scanner.advance(end);
        }
    }

    static bool isOnlyComments(std::string_view text) {
        for (text = trimmed(text); text.starts_with('[');) {
            const std::size_t end = endOfComment(text, 0);
            if (end == std::string_view::npos) {
                return false;
            }
            text = trimmed(text.substr(end));
        }
        return text.empty();
    }

    TaxonLabels labels_;
};

} // namespace

bool startsAsNewick(std::string_view head) {
    head.remove_prefix(std::min(head.size(), head.find_first_not_of("0123456789 \t")));
    while (head.starts_with('[')) {
        const std::size_t end = endOfComment(head, 0);
        if (end == std::string_view::npos) {
            return true;
        }
        head = trimmed(head.substr(end));
    }
    return head.starts_with('(');
}

std::unique_ptr<TextFormat> makeNewickFormat(TaxonRegistry& /*registry*/) {
    return std::make_unique<NewickFormat>();
}

} // namespace coppice
