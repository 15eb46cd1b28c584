#include "core/io/nexus_taxa.hpp"

#include "core/base/unicode.hpp"

#include <algorithm>
#include <unordered_set>

namespace coppice {
namespace {

/// Programs leave `=`, `:` and parentheses unquoted in lists of names.
constexpr WordEnds listedNameEnds("[],;");

Word nextName(Scanner& scanner) {
    scanner.skipBlanks();
    return scanner.readWord(listedNameEnds);
}

/// The word after `key =` in a command, or an empty one.
Word valueOf(std::string_view key, Scanner& scanner) {
    for (Word word = scanner.nextWord(); !scanner.atEnd(); word = scanner.nextWord()) {
        scanner.skipBlanks();
        const bool hasValue = scanner.take('=');
        if (hasValue && word.is(key)) {
            while (scanner.take('=')) {
            }
            return scanner.nextWord();
        }
        if (word.empty() && !hasValue && !scanner.atEnd()) {
            scanner.advance();
        }
    }
    return {};
}

} // namespace

void NexusTaxa::beginList() {
    lists_.emplace_back();
}

void NexusTaxa::setTitle(Word title) {
    lists_.back().title = canonicalName(title.text());
}

void NexusTaxa::readList(Scanner& scanner, TextOrigin origin) {
    for (Word name = nextName(scanner); !name.empty() || scanner.take(',');
         name = nextName(scanner)) {
        if (!name.empty()) {
            lists_.back().taxa.emplace_back(canonicalName(name.text()),
                                            registerName(*registry_, name, origin, scanner));
        }
    }
    if (!scanner.atEnd()) {
        scanner.fail(scanner.place(), "A taxon's name should come here.", "Check the TAXLABELS.");
    }
}

void NexusTaxa::beginData() {
    dataRows_ = 0;
}

void NexusTaxa::readDataCommand(Word command, Scanner& scanner, TextOrigin origin) {
    if (command.is("dimensions")) {
        dataRows_ = parseInteger<std::size_t>(valueOf("ntax", scanner).raw).value_or(0);
    } else if (command.is("matrix") && lists_.empty()) {
        readMatrixRows(scanner.rest(), origin);
    }
}

void NexusTaxa::readMatrixRows(std::string_view matrix, TextOrigin origin) {
    std::vector<Word> starts;
    try {
        Scanner scanner(matrix);
        for (Word name = nextName(scanner); !name.empty(); name = nextName(scanner)) {
            starts.push_back(name);
            while (!scanner.atEnd() && scanner.peek() != '\n') {
                if (scanner.peek() == '[') {
                    scanner.readComment();
                } else {
                    scanner.advance();
                }
            }
        }
    } catch (const SyntaxError&) {
        return;
    }
    // Unless each line starts with the next name in turn, rows are wrapped, and their names cannot
    // be told from their data without the characters' format.
    const bool inTurn =
        dataRows_ > 0 && !starts.empty() && starts.size() % dataRows_ == 0 &&
        std::equal(starts.begin() + static_cast<std::ptrdiff_t>(dataRows_), starts.end(),
                   starts.begin(), [](Word a, Word b) { return a.raw == b.raw; });
    if (inTurn) {
        beginList();
        for (const Word name : std::span(starts).first(dataRows_)) {
            Scanner one(name.raw);
            readList(one, origin);
        }
    }
}

void NexusTaxa::beginTrees() {
    linked_ = lists_.empty() ? std::nullopt : std::optional(lists_.size() - 1);
    keys_.clear();
    translated_.clear();
}

void NexusTaxa::readLink(Scanner& scanner) {
    const Word title = valueOf("taxa", scanner);
    const std::string wanted = canonicalName(title.text());
    for (std::size_t list = lists_.size(); list-- > 0;) {
        if (equalsIgnoringCase(lists_[list].title, wanted)) {
            linked_ = list;
            return;
        }
    }
    if (!title.empty() && lists_.size() > 1) {
        scanner.fail(title.raw.data(), "No TAXA block has the title " + excerpt(title.text()) + ".",
                     "Correct the LINK command.");
    }
}

void NexusTaxa::readTranslation(Scanner& scanner, TextOrigin origin) {
    keys_.clear();
    translated_.clear();
    std::unordered_set<std::string> seen;
    for (scanner.skipBlanks(); !scanner.atEnd(); scanner.skipBlanks()) {
        if (scanner.take(',')) {
            continue;
        }
        const Word key = nextName(scanner);
        const Word name = nextName(scanner);
        scanner.skipBlanks();
        if (name.empty() || (!scanner.atEnd() && scanner.peek() != ',')) {
            scanner.fail(
                scanner.place(), "Each entry of a TRANSLATE table is a key, a name and a comma.",
                "Add the missing comma or semicolon, or put quotes round a name with spaces.");
        }
        const TaxonId taxon = registerName(*registry_, name, origin, scanner);
        keys_.emplace_back(canonicalName(key.text()), taxon);
        translated_.emplace_back(canonicalName(name.text()), taxon);
        if (!seen.insert(keys_.back().first).second) {
            scanner.fail(key.raw.data(),
                         "The TRANSLATE table has the key " + excerpt(key.text()) + " twice.",
                         "Give each taxon a key of its own.");
        }
    }
    if (lists_.empty() && !translated_.empty() && !firstTranslated_) {
        firstTranslated_ = translated_.front().second;
    }
}

TaxonLabels NexusTaxa::labels() const {
    // The first meaning of a label stands: a key, then a name, then a place in the list.
    TaxonLabels labels;
    labels.known.insert(keys_.begin(), keys_.end());
    labels.known.insert(translated_.begin(), translated_.end());
    if (linked_) {
        const NamedTaxa& list = lists_[*linked_].taxa;
        labels.known.insert(list.begin(), list.end());
        std::ranges::copy(std::views::values(list), std::back_inserter(labels.listed));
    }
    return labels;
}

std::optional<TaxonId> NexusTaxa::firstListed() const {
    const auto list = std::ranges::find_if(lists_, [](const List& l) { return !l.taxa.empty(); });
    return firstTranslated_ || list == lists_.end() ? firstTranslated_ : list->taxa.front().second;
}

} // namespace coppice
