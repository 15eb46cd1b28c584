#include "core/io/formats.hpp"

#include "core/base/unicode.hpp"
#include "core/io/newick_format.hpp"
#include "core/io/nexus_format.hpp"

#include <algorithm>
#include <array>

namespace coppice {
namespace {

struct Format {
    /// Sees the text from the start of a line.
    bool (*recognises)(std::string_view head);
    void (*read)(const ReadJob&, TreeFile&);
};

template <auto MakeFormat>
void readWith(const ReadJob& job, TreeFile& file) {
    readStatements(job, *MakeFormat(*job.registry), file);
}

/// The first that recognises the text reads it.
constexpr std::array formats{
    Format{startsAsNexus, readWith<makeNexusFormat>},
    Format{startsAsNewick, readWith<makeNewickFormat>},
};

constexpr std::size_t headBytes = 1U << 16U;

} // namespace

void readAnyFormat(ReadJob job, TreeFile& file) {
    const std::string_view head = job.text->peek(headBytes);
    const std::string_view text = trimmed(head);
    if (text.empty()) {
        throw Error("The file is empty.", "Check that the program that writes it has finished.");
    }
    const auto* format =
        std::ranges::find_if(formats, [&](const Format& f) { return f.recognises(text); });
    if (format == formats.end()) {
        throw ReadError(file.path, TextPosition::endOf({head.data(), text.data()}),
                        "This is not a tree file: it starts with " +
                            excerpt(text.substr(0, text.find('\n'))) +
                            ". Open a file of Newick or NEXUS trees.");
    }
    format->read(job, file);
}

} // namespace coppice
