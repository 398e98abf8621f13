#include "ui/charts/plot.h"

#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace evensides {

Axis Axis::covering(const QString& title, double low, double high, bool whole) {
    if (!std::isfinite(high - low))
        return covering(title, 0, 1, whole);
    if (high - low <= 1e-9 * std::max(1.0, std::abs(high)))
        high = low + std::max(1.0, 1e-6 * std::abs(low));
    constexpr double mostSteps = 6;
    const double rough = (high - low) / mostSteps;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double multiple = rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10;
    const double step = std::max(multiple * power, whole ? 1.0 : 0.0);
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));

    Axis axis{title, std::floor(low / step + 1e-9) * step, std::ceil(high / step - 1e-9) * step};
    const int steps = qRound((axis.maximum - axis.minimum) / step);
    for (int i = 0; i <= steps; ++i)
        axis.ticks.append({axis.minimum + i * step, formatNumber(axis.minimum + i * step, decimals)});
    return axis;
}

Axis Axis::shares(const QString& title) {
    Axis axis{title};
    for (int percent = 0; percent <= 100; percent += 25)
        axis.ticks.append({percent / 100.0, Text::tr("%1%").arg(formatNumber(percent))});
    return axis;
}

Axis Axis::ofNames(const QString& title, const QStringList& names) {
    Axis axis{title, -0.5, static_cast<double>(names.size()) - 0.5};
    for (const QString& name : names)
        axis.ticks.append({static_cast<double>(axis.ticks.size()), name});
    return axis;
}

QColor Series::colour(const Look& look) const {
    QColor result;
    if (const auto* own = std::get_if<QColor>(&ink)) {
        // A team's colour may be all but the background's.
        const bool faint = std::abs(qGray(own->rgb()) - qGray(look.background().rgb())) < 55;
        result = faint ? blend(*own, look.ink(), 0.3) : *own;
    } else {
        const QList inks{look.accent(), look.counterAccent(), look.tone(Tone::Muted), look.ink()};
        result = inks[static_cast<int>(std::get<Ink>(ink))];
    }
    result.setAlphaF(static_cast<float>(opacity));
    return result;
}

Series referenceLine(const QString& name, double y, const Axis& x, Ink ink, Qt::PenStyle dashes) {
    return {.name = name, .ink = ink, .size = 1.5, .dashes = dashes, .points = {{{x.minimum, y}}, {{x.maximum, y}}}};
}

} // namespace evensides
