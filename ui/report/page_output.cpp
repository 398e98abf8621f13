#include "ui/report/page_output.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <QPrinter>

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

bool paintPages(const Report& report, QPagedPaintDevice& device, const QPageRanges& wanted) {
    constexpr double unitsPerInch = 96;
    const QSizeF size = device.pageLayout().paintRect(QPageLayout::Inch).size() * unitsPerInch;
    // Small paper gets the layout of a larger one, reduced.
    const double reduction = std::min({1.0, size.width() / 600, size.height() / 600});
    PageFlow flow(size / reduction, report.title);
    report.write(flow);

    QPainter painter;
    if (!painter.begin(&device))
        return false;
    bool isFirst = true;
    for (int page = 0; page < flow.pageCount(); ++page) {
        if (!wanted.isEmpty() && !wanted.contains(page + 1))
            continue;
        if (!std::exchange(isFirst, false) && !device.newPage())
            return false;
        painter.save();
        painter.scale(reduction * device.logicalDpiX() / unitsPerInch, reduction * device.logicalDpiY() / unitsPerInch);
        flow.paintPage(painter, page);
        painter.restore();
    }
    return painter.end();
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
    // The system knows the country even where the program's language has been chosen by hand.
    const QLocale system = QLocale::system();
    device.setPageSize(QPageSize(paperFor(system.territory() == QLocale::AnyTerritory ? QLocale() : system)));
    device.setPageMargins({16, 16, 16, 12}, QPageLayout::Millimeter);
}

QByteArray renderPdf(const Report& report) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(report.title);
    writer.setCreator(QStringLiteral("Evensides"));
    setUpPages(writer);
    if (!paintPages(report, writer, {}))
        throw WriteError(Text::tr("The PDF could not be made."));
    return buffer.data();
}

bool print(const Report& report, QPrinter& printer) {
    printer.setDocName(report.title);
    printer.setCreator(QStringLiteral("Evensides"));
    return paintPages(report, printer, printer.pageRanges()) && printer.printerState() != QPrinter::Error;
}

} // namespace evensides
