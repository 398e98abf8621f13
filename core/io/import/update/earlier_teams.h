#pragma once

#include "core/io/table/table_source.h"
#include "core/roster/project.h"

/// The two steps of `importTeams`. Errors give the cause alone.
namespace evensides {

/// A table that is known to hold teams. Warns only of what concerns them.
Project readEarlierTeams(const TableSource& source, QStringList& warnings);

/// Ids mean nothing from one project to another, so the players are matched by their names and cells.
Lineup placeEarlierTeams(const Roster& roster, const Project& earlier, QStringList& warnings);

} // namespace evensides
