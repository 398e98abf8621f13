#include "core/embed/common_scale.h"

#include <algorithm>

namespace evensides {
namespace {

Scale widenedScale(const Roster& roster, qsizetype skill) {
    Scale scale = roster.skills[skill].scale;
    for (const Player& player : roster.players) {
        if (const Rating rating = player.ratings[skill]; player.active && rating) {
            scale.minimum = std::min(scale.minimum, *rating);
            scale.maximum = std::max(scale.maximum, *rating);
        }
    }
    return scale;
}

double directed(const Scale& scale, double rating) {
    return scale.lowerIsBetter ? scale.maximum - rating + scale.minimum : rating;
}

} // namespace

CommonScale::CommonScale(const Roster& roster) : m_asTyped(!roster.skills.isEmpty()) {
    for (qsizetype k = 0; k < roster.skills.size(); ++k) {
        const Scale& declared = roster.skills[k].scale;
        const Scale& first = roster.skills.first().scale;
        m_scales.push_back(widenedScale(roster, k));
        if (declared.minimum != first.minimum || declared.maximum != first.maximum || m_scales.back().minimum < 0)
            m_asTyped = false;
    }
    if (m_asTyped) {
        m_ends = {std::ranges::min(m_scales, {}, &Scale::minimum).minimum,
                  std::ranges::max(m_scales, {}, &Scale::maximum).maximum};
    }
}

double CommonScale::fromTyped(qsizetype skill, double rating) const {
    const Scale& scale = m_scales[skill];
    if (m_asTyped)
        return directed(scale, rating);
    const double span = scale.maximum - scale.minimum;
    return span > 0 ? 100 * (directed(scale, rating) - scale.minimum) / span : 50;
}

double CommonScale::toTyped(qsizetype skill, double value) const {
    const Scale& scale = m_scales[skill];
    return directed(scale, m_asTyped ? value : scale.minimum + value / 100 * (scale.maximum - scale.minimum));
}

} // namespace evensides
