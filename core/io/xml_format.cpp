#include "core/io/xml_format.hpp"

#include "core/base/unicode.hpp"
#include "core/io/limits.hpp"
#include "core/io/nexml.hpp"
#include "core/io/phyloxml.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace coppice {
namespace {

std::string wholeText(const ReadJob& job) {
    std::string text;
    while (job.text->appendTo(text, std::size_t{1} << 20U) > 0) {
        job.progress->check();
        if (text.size() >= limits::xmlBytes) {
            throw Error(
                fmt::format("The XML is larger than the limit of {} MiB.", limits::xmlBytes >> 20U),
                "Save the trees as Newick or NEXUS.");
        }
    }
    return text;
}

} // namespace

bool startsAsXml(std::string_view head) {
    return head.starts_with('<');
}

void readXml(const ReadJob& job, TreeFile& file) {
    const std::string text = wholeText(job);
    XmlTrees trees(job, text, file);
    pugi::xml_document document;
    // The text was decoded already, whatever its declaration says.
    const pugi::xml_parse_result parsed = document.load_buffer(
        text.data(), text.size(),
        pugi::parse_default | pugi::parse_doctype | pugi::parse_trim_pcdata, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory) {
        throw std::bad_alloc();
    }
    if (!parsed) {
        throw ReadError(
            file.path, trees.positionAt(parsed.offset),
            fmt::format("The XML is broken here ({}). If the file is cut off, get it again.",
                        parsed.description()));
    }
    const pugi::xml_node root = document.document_element();
    try {
        for (const pugi::xml_node node : document.children()) {
            if (node.type() == pugi::node_doctype &&
                std::string_view(node.value()).find("<!ENTITY") != std::string_view::npos) {
                throw XmlError(node,
                               "The file defines XML entities, which Coppice does not expand.",
                               "Write their text out in full.");
            }
        }
        if (isNamed(root, "nexml")) {
            readNexml(root, trees);
        } else if (isNamed(root, "phyloxml")) {
            readPhyloXml(root, trees);
        } else {
            throw XmlError(
                root,
                "This XML is neither NeXML nor phyloXML: its root is " + excerpt(root.name()) + ".",
                isNamed(root, "beast")
                    ? "It sets up a BEAST analysis; open the .trees file that the run wrote."
                    : "Open a file of trees.");
        }
    } catch (const XmlError& error) {
        throw ReadError(file.path, trees.positionAt(error.offset()), error.what());
    }
    trees.finish();
}

} // namespace coppice
