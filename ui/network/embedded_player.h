#pragma once

#include "core/roster/ids.h"

#include <QColor>
#include <QString>

#include <optional>

namespace evensides {

/// One of today's players, as the embedding view shows them.
struct EmbeddedPlayer {
    PlayerId id;
    QString name;
    std::optional<TeamId> team;
    QString teamName;
    /// Invalid without a team.
    QColor colour;
    double ownStrength = 0;
    double networkStrength = 0;
};

} // namespace evensides
