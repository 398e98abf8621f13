#pragma once

#include "tests/support/printers.h"
#include "ui/charts/chart_image.h"

#include <QPainter>
#include <QSet>
#include <QXmlStreamReader>

#include <gmock/gmock.h>

namespace evensides::test {

constexpr QSize probeSize(800, 520);

/// Every piece of text that the chart paints, read back from its SVG.
inline QStringList paintedTexts(const Chart& chart, QSize size = probeSize) {
    QStringList texts;
    QXmlStreamReader svg(chartSvg(chart, size));
    while (!svg.atEnd()) {
        if (svg.readNext() != QXmlStreamReader::StartElement)
            continue;
        EXPECT_NE(svg.name().toString(), "image") << "not all vectors";
        if (svg.name() == u"text")
            texts.append(svg.readElementText().trimmed());
    }
    EXPECT_FALSE(svg.hasError()) << svg.errorString().toStdString();
    return texts;
}

inline QImage paintedImage(const Chart& chart, const Look& look = Look::paper()) {
    QImage image(probeSize, QImage::Format_RGB32);
    image.fill(look.background());
    QPainter painter(&image);
    chart.paint(painter, image.rect(), look);
    return image;
}

inline QString tooltipOf(const Chart& chart, QPointF point, const Look& look = Look::paper()) {
    return chart.tooltipAt(point, QRect({}, probeSize), look);
}

} // namespace evensides::test
