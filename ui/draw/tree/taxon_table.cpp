#include "ui/draw/tree/taxon_table.hpp"

#include "core/base/palette.hpp"
#include "core/base/text.hpp"
#include "core/base/unicode.hpp"
#include "core/columns/sheet_columns.hpp"
#include "core/columns/taxon_columns.hpp"
#include "core/io/read_error.hpp"
#include "ui/common/strings.hpp"
#include "ui/common/theme.hpp"

#include <fmt/format.h>

namespace coppice {
namespace {

std::string_view cellOf(const SpreadsheetRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : std::string_view();
}

std::string meaningOf(const std::string& heading) {
    const auto is = [&](std::string_view word) { return equalsIgnoringCase(heading, word); };
    if (is("name") || is("label") || is("display name")) {
        return "name";
    }
    return is("colour") || is("color") ? "colour" : printable(heading);
}

/// Those of the columns after the taxa. A header is taken out of the rows.
std::vector<std::string> takeHeadings(std::vector<SpreadsheetRow>& rows, const Taxa& taxa) {
    if (std::optional<std::vector<std::string>> headings = takeTaxonHeader(rows, taxa)) {
        std::ranges::transform(*headings, headings->begin(), meaningOf);
        return *headings;
    }
    const bool hasOnlyColours = std::ranges::all_of(rows, [](const SpreadsheetRow& row) {
        return cellOf(row, 1).starts_with('#') && cellOf(row, 2).empty();
    });
    return hasOnlyColours ? std::vector<std::string>{"colour"}
                          : std::vector<std::string>{"name", "colour"};
}

std::optional<Rgb> colourCalled(std::string_view text) {
    const QColor colour = QColor::fromString(toQt(text));
    return colour.isValid() ? std::optional(rgbOf(colour)) : std::nullopt;
}

std::vector<TipColumn> otherColumns(std::vector<SpreadsheetRow> rows,
                                    std::vector<std::string> headings, const Taxa& taxa,
                                    Notices& notices) {
    headings.insert(headings.begin(), "");
    std::ranges::for_each(rows, [&](SpreadsheetRow& row) { row.cells.resize(headings.size()); });
    std::vector<TipColumn> columns;
    for (const Column<SheetRow>& values : columnsOfSheet(headings, rows, notices)) {
        if (values.name.empty() || values.name == "name" || values.name == "colour") {
            continue;
        }
        const TipLook ofWords =
            values.categories.size() <= colourCount ? TipLook::strip : TipLook::none;
        TipColumn& column = columns.emplace_back(
            TipColumn{values.name, values.holdsCategories() ? ofWords : TipLook::heat});
        for (const SheetRow row : ids<SheetRow>(rows.size())) {
            if (const std::optional<TaxonId> taxon = taxa.find(rows[index(row)].cells[0]);
                taxon && values.has(row)) {
                column.cells[taxa.canonical(*taxon)] = values.holdsCategories()
                                                           ? std::string(values.categoryOf(row))
                                                           : fmt::format("{}", values[row]);
            }
        }
    }
    return columns;
}

} // namespace

void readTaxonTable(const std::filesystem::path& path, const Taxa& taxa, TreeStyle& style,
                    Notices& notices) {
    std::vector<SpreadsheetRow> rows = readSpreadsheet(path);
    std::vector<std::string> headings;
    try {
        headings = takeHeadings(rows, taxa);
    } catch (const Error& error) {
        throw ReadError(path, error.what());
    }
    const Columns<TaxonId> columns = joinOnTaxa(rows, headings, taxa, notices);
    if (columns.empty()) {
        throw ReadError(path, "It says nothing of the trees' taxa. Give a column of taxa, and a "
                              "heading over each other column.");
    }
    const auto colourCell =
        static_cast<std::size_t>(std::ranges::find(headings, "colour") - headings.begin());
    for (const SpreadsheetRow& row :
         rows | std::views::take(colourCell < headings.size() ? rows.size() : 0)) {
        if (const std::string_view text = cellOf(row, 1 + colourCell);
            !text.empty() && !colourCalled(text) && taxa.find(row.cells[0])) {
            throw ReadError(
                path,
                fmt::format("In line {}, {} is not a colour. Write one such as #0072B2 or teal.",
                            row.line, excerpt(text)));
        }
    }
    const auto textOf = [&](std::string_view heading, TaxonId taxon) {
        const Column<TaxonId>* column = findColumn(columns, heading);
        return column != nullptr ? column->categoryOf(taxon) : std::string_view();
    };
    style.tips.clear();
    for (const TaxonId taxon : ids<TaxonId>(taxa.size())) {
        if (const TipStyle tip{printable(textOf("name", taxon)),
                               colourCalled(textOf("colour", taxon))};
            tip != TipStyle()) {
            style.tips[taxa.canonical(taxon)] = tip;
        }
    }
    style.tipColumns = otherColumns(std::move(rows), headings, taxa, notices);
}

} // namespace coppice
