#include "core/metrics/lorenz.h"

#include "core/metrics/statistics.h"

#include <algorithm>

namespace evensides {

QList<QPointF> lorenzCurve(std::vector<double> strengths) {
    std::ranges::sort(strengths);
    const double total = statistics::sum(strengths);
    if (total <= 0)
        return {QPointF(0, 0), QPointF(1, 1)};
    QList<QPointF> curve{QPointF(0, 0)};
    double held = 0;
    for (const double strength : strengths) {
        held += strength;
        curve.append({static_cast<double>(curve.size()) / static_cast<double>(strengths.size()), held / total});
    }
    return curve;
}

QList<QPointF> lorenzCurve(const Profile& profile, const QList<PlayerId>& members) {
    std::vector<double> strengths;
    for (const PlayerId player : members) {
        if (const std::optional<int> row = profile.rowOf(player))
            strengths.push_back(profile.strength[*row]);
    }
    return lorenzCurve(std::move(strengths));
}

} // namespace evensides
