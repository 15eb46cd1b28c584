#include "core/io/tree_writer.hpp"

#include "core/base/unicode.hpp"
#include "core/io/scanner.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <algorithm>

namespace coppice {
namespace {

// Beyond Newick's own punctuation, these trip readers that share a tokeniser with NEXUS.
constexpr std::string_view newickPunctuation = "()[],:;'\"{}=\\";
constexpr std::string_view nexusPunctuation = "()[],:;'\"{}=\\/*`+-<>";

std::string quotedIfNeeded(const TaxonName& name, std::string_view punctuation) {
    const auto needsQuotes = [&](char c) {
        return static_cast<unsigned char>(c) <= ' ' ||
               punctuation.find(c) != std::string_view::npos;
    };
    if (!name.quoted && std::ranges::none_of(name.spelling, needsQuotes)) {
        return name.spelling;
    }
    std::string text = "'";
    for (const char c : name.spelling) {
        text.append(c == '\'' ? 2 : 1, c);
    }
    return text + "'";
}

/// In NEXUS a whole number is a taxon's even on an inner node, and `99/100` is three words.
std::string nexusLabel(const std::string& newickLabel) {
    const std::string label = Word{newickLabel}.text();
    return !label.empty() && std::ranges::all_of(label, isDigit)
               ? label + ".0"
               : quotedIfNeeded({label}, nexusPunctuation);
}

/// Writes each node's notes round its length.
class NoteCursor {
public:
    NoteCursor(const Notes& notes, TreeFormat format) : notes_(&notes), format_(format) {}

    void appendUpTo(NodeIndex node, NotePlace last, std::string& text) {
        for (; next_ < notes_->entries.size(); ++next_) {
            const Notes::Entry& entry = notes_->entries[next_];
            if (entry.node != node || entry.place > last) {
                return;
            }
            const std::string note = toUtf8(notes_->textOf(next_));
            if (entry.place == NotePlace::label) {
                text += format_ == TreeFormat::nexus ? nexusLabel(note) : note;
            } else {
                text += '[' + note + ']';
            }
        }
    }

private:
    const Notes* notes_;
    TreeFormat format_;
    std::size_t next_ = 0;
};

} // namespace

std::string newickWord(const std::string& text) {
    return quotedIfNeeded({text}, newickPunctuation);
}

TreeWriter::TreeWriter(TreeFormat format, const Taxa& taxa, TaxonId firstListed)
    : format_(format), taxa_(&taxa), listed_{firstListed}, labels_(taxa.size()) {
    std::ranges::remove_copy(ids<TaxonId>(taxa.size()), std::back_inserter(listed_), firstListed);
    for (std::size_t place = 0; place < listed_.size(); ++place) {
        const TaxonId taxon = listed_[place];
        labels_[taxon] = format == TreeFormat::nexus
                             ? std::to_string(place + 1)
                             : quotedIfNeeded(taxa[taxon], newickPunctuation);
    }
}

std::string TreeWriter::header() const {
    if (format_ == TreeFormat::newick) {
        return {};
    }
    std::string list;
    std::string table;
    for (const TaxonId taxon : listed_) {
        const std::string name = quotedIfNeeded((*taxa_)[taxon], nexusPunctuation);
        list += fmt::format("\t\t{}\n", name);
        table +=
            fmt::format("\t\t{} {}{}\n", labels_[taxon], name, taxon == listed_.back() ? "" : ",");
    }
    return fmt::format("#NEXUS\n\nBEGIN TAXA;\n\tDIMENSIONS NTAX={};\n\tTAXLABELS\n{}\t;\nEND;\n\n"
                       "BEGIN TREES;\n\tTRANSLATE\n{}\t;\n",
                       listed_.size(), list, table);
}

std::string TreeWriter::footer() const {
    return format_ == TreeFormat::nexus ? "END;\n" : "";
}

void TreeWriter::append(const TreeRecord& record, std::string& text) const {
    if (format_ == TreeFormat::nexus) {
        text += "\tTREE " + quotedIfNeeded({record.name}, nexusPunctuation);
        text += record.comments.empty() ? " = " : ' ' + toUtf8(record.comments) + " = ";
        if (record.mark != RootMark::absent) {
            text += record.mark == RootMark::rooted ? "[&R] " : "[&U] ";
        }
        if (!record.weight.empty()) {
            text += "[&W " + record.weight + "] ";
        }
    }
    appendNodes(record, text);
    text += ";\n";
}

void TreeWriter::appendNodes(const TreeRecord& record, std::string& text) const {
    const Tree& tree = record.tree;
    std::vector<std::uint32_t> opening(tree.size());
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        opening[tree.first(v)] += tree[v].isLeaf() ? 0U : 1U;
    }
    const auto isBareNumber = [&](NodeIndex v) {
        return tree[v].isLeaf() && !tree[v].hasLength() && opening[v] == 0 &&
               isDigit(labels_[tree[v].taxon()].front());
    };
    NoteCursor notes(record.notes, format_);
    for (NodeIndex v = 0; v < tree.size(); ++v) {
        if (tree[v].isLeaf()) {
            text.append(v > 0 ? 1 : 0, ',')
                .append(opening[v], '(')
                .append(labels_[tree[v].taxon()]);
        } else {
            text += ')';
        }
        notes.appendUpTo(v, NotePlace::onNode, text);
        if (tree[v].hasLength()) {
            text += ':';
            notes.appendUpTo(v, NotePlace::beforeLength, text);
            const std::size_t start = text.size();
            fmt::format_to(std::back_inserter(text), FMT_COMPILE("{}"), tree[v].length);
            // Before a numbered taxon without a length, `:2,4` would look like a decimal comma.
            if (v < tree.root() && isBareNumber(v + 1) &&
                text.find_first_of(".e", start) == std::string::npos) {
                text += ".0";
            }
        }
        notes.appendUpTo(v, NotePlace::afterLength, text);
    }
}

} // namespace coppice
