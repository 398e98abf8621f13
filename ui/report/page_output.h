#pragma once

#include "ui/report/page_flow.h"

#include <QPageSize>

class QLocale;
class QPagedPaintDevice;
class QPrinter;

namespace evensides {

/// A report before it meets a paper size.
struct Report {
    QString title;
    std::function<void(PageFlow&)> write;
};

/// Letter where that is the custom, and otherwise A4.
QPageSize::PageSizeId paperFor(const QLocale& locale);
/// Gives the device the user's paper and the reports' margins.
void setUpPages(QPagedPaintDevice& device);

QByteArray renderPdf(const Report& report);
/// On the printer's paper, with the pages, order and copies that it asks for. False if nothing was printed.
bool print(const Report& report, QPrinter& printer);

} // namespace evensides
