#pragma once

#include "core/io/leaf_resolver.hpp"

#include <optional>
#include <string>
#include <vector>

namespace coppice {

/// What a NEXUS file has said so far about its taxa: lists, links and TRANSLATE tables.
class NexusTaxa {
public:
    explicit NexusTaxa(TaxonRegistry& registry) : registry_(&registry) {}

    void beginList();
    void setTitle(Word title);
    void readList(Scanner& scanner, TextOrigin origin);

    /// A DATA block lists taxa too, as the rows of its matrix.
    void beginData();
    void readDataCommand(Word command, Scanner& scanner, TextOrigin origin);

    /// A block of trees uses the last list, unless it links to another.
    void beginTrees();
    void readLink(Scanner& scanner);
    void readTranslation(Scanner& scanner, TextOrigin origin);

    /// For the trees that follow.
    [[nodiscard]] TaxonLabels labels() const;
    [[nodiscard]] std::optional<TaxonId> firstListed() const;

private:
    using NamedTaxa = std::vector<std::pair<std::string, TaxonId>>;

    struct List {
        std::string title;
        NamedTaxa taxa;
    };

    void readMatrixRows(std::string_view matrix, TextOrigin origin);

    TaxonRegistry* registry_;
    std::vector<List> lists_;
    std::optional<std::size_t> linked_;
    NamedTaxa keys_;
    NamedTaxa translated_;
    /// Without a list, the first TRANSLATE table stands in for one.
    std::optional<TaxonId> firstTranslated_;
    std::size_t dataRows_ = 0;
};

} // namespace coppice
