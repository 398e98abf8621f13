#include "ui/report/page_output.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <QPrinter>

#include <algorithm>
#include <numeric>
#include <utility>

namespace evensides {
namespace {

/// Which of so many pages to paint, from 0, in their order.
using PageChoice = std::function<QList<int>(int count)>;

QList<int> everyPage(int count) {
    QList<int> pages(count);
    std::iota(pages.begin(), pages.end(), 0);
    return pages;
}

/// Qt leaves the range and the order of the print dialog to the program, and the copies too if the system cannot
/// make them.
QList<int> pagesToPrint(const QPrinter& printer, int count) {
    const QPageRanges wanted = printer.pageRanges();
    QList<int> pages = everyPage(count);
    pages.removeIf([&wanted](int page) { return !wanted.isEmpty() && !wanted.contains(page + 1); });
    if (printer.pageOrder() == QPrinter::LastPageFirst)
        std::reverse(pages.begin(), pages.end());
    const int copies = printer.supportsMultipleCopies() ? 1 : printer.copyCount();
    QList<int> sheets;
    sheets.reserve(pages.size() * copies);
    for (qsizetype sheet = 0; sheet < pages.size() * copies; ++sheet)
        sheets.append(pages[printer.collateCopies() ? sheet % pages.size() : sheet / copies]);
    return sheets;
}

bool paintPages(const Report& report, QPagedPaintDevice& device, const PageChoice& choose) {
    constexpr double unitsPerInch = 96;
    const QSizeF size = device.pageLayout().paintRect(QPageLayout::Inch).size() * unitsPerInch;
    if (size.isEmpty())
        return false;
    // Small paper gets the layout of a larger one, reduced.
    const double reduction = std::min({1.0, size.width() / 600, size.height() / 600});
    PageFlow flow(size / reduction, report.title);
    report.write(flow);

    const QList<int> pages = choose(flow.pageCount());
    QPainter painter;
    if (pages.isEmpty() || !painter.begin(&device))
        return false;
    bool isFirst = true;
    for (const int page : pages) {
        if (!std::exchange(isFirst, false) && !device.newPage())
            return false;
        painter.save();
        painter.scale(reduction * device.logicalDpiX() / unitsPerInch, reduction * device.logicalDpiY() / unitsPerInch);
        flow.paintPage(painter, page);
        painter.restore();
    }
    return painter.end();
}

/// The first of POSIX's variables for paper that is set, since Qt reads none of them for that. Otherwise the system's
/// locale, which knows the country even where the program's language has been chosen by hand.
QLocale paperLocale() {
    QList<QLocale> candidates{QLocale::system(), QLocale()};
    for (const char* variable : {"LC_ALL", "LC_PAPER", "LANG"}) {
        if (!qEnvironmentVariableIsEmpty(variable)) {
            candidates.prepend(QLocale(qEnvironmentVariable(variable)));
            break;
        }
    }
    candidates.removeIf([](const QLocale& locale) { return locale.territory() == QLocale::AnyTerritory; });
    return candidates.value(0);
}

} // namespace

QPageSize::PageSizeId paperFor(const QLocale& locale) {
    static const QList letterTerritories{
        QLocale::UnitedStates, QLocale::Canada,      QLocale::Mexico,     QLocale::Belize,    QLocale::Chile,
        QLocale::Colombia,     QLocale::CostaRica,   QLocale::ElSalvador, QLocale::Guatemala, QLocale::Nicaragua,
        QLocale::Panama,       QLocale::Philippines, QLocale::PuertoRico, QLocale::Venezuela};
    return letterTerritories.contains(locale.territory()) ? QPageSize::Letter : QPageSize::A4;
}

void setUpPages(QPagedPaintDevice& device) {
    device.setPageSize(QPageSize(paperFor(paperLocale())));
    device.setPageMargins({16, 16, 16, 12}, QPageLayout::Millimeter);
}

QByteArray renderPdf(const Report& report) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator(QStringLiteral("Evensides"));
    setUpPages(writer);
    if (!paintPages(report, writer, everyPage))
        throw WriteError(Text::tr("The PDF could not be made."));
    return buffer.data();
}

bool print(const Report& report, QPrinter& printer) {
    printer.setDocName(report.title);
    printer.setCreator(QStringLiteral("Evensides"));
    const auto choose = [&printer](int count) { return pagesToPrint(printer, count); };
    return paintPages(report, printer, choose) && printer.printerState() != QPrinter::Error;
}

} // namespace evensides
