#include "ui/charts/chart_image.h"

#include "core/io/atomic_file.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QBuffer>
#include <QDir>
#include <QPainter>
#include <QSvgGenerator>
#include <QtMath>

namespace evensides {
namespace {

constexpr int pictureMargin = 20;

QSize pictureSize(const Chart& chart, QSize size) {
    const double needed = chart.heightFor(size.width() - 2 * pictureMargin, Look::paper());
    return size.expandedTo({0, qCeil(needed) + 2 * pictureMargin});
}

void paintPicture(QPaintDevice& device, const Chart& chart, QSize size) {
    const Look look = Look::paper();
    const QRectF whole({}, size);
    QPainter painter(&device);
    painter.fillRect(whole, look.background());
    chart.paint(painter, whole.marginsRemoved(QMarginsF() + pictureMargin), look);
}

} // namespace

QImage chartImage(const Chart& chart, QSize size) {
    constexpr int density = 2;
    size = pictureSize(chart, size);
    QImage image(size * density, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(density);
    image.fill(Qt::transparent);
    paintPicture(image, chart, size);
    return image.convertToFormat(QImage::Format_RGB32);
}

QByteArray chartSvg(const Chart& chart, QSize size) {
    size = pictureSize(chart, size);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size);
    generator.setViewBox(QRect({}, size));
    // Qt writes these two without escaping them, so no user's text may go in.
    generator.setTitle(QStringLiteral("Evensides"));
    generator.setDescription(QStringLiteral("Evensides"));
    paintPicture(generator, chart, size);
    return buffer.data();
}

void saveChart(const Chart& chart, QSize size, const QString& path) {
    if (path.endsWith(u".svg", Qt::CaseInsensitive)) {
        writeAtomically(path, chartSvg(chart, size));
        return;
    }
    QBuffer buffer;
    if (!chartImage(chart, size).save(&buffer, "PNG"))
        throw WriteError(Text::tr("The picture for %1 could not be made.").arg(QDir::toNativeSeparators(path)));
    writeAtomically(path, buffer.data());
}

} // namespace evensides
