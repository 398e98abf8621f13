#include "core/io/import/import_file.h"

#include "core/io/import/names/relationship_file.h"
#include "core/io/import/shape/roster_table.h"
#include "core/io/import/update/earlier_teams.h"
#include "core/io/import/update/reading_record.h"
#include "core/io/project/project_file.h"

namespace evensides {

ImportResult importFile(const QString& path, const ImportOptions& options) {
    const TableSource source = loadSource(path);
    return namingSource(
        source, [&] { return buildRecordedProject(planImport(readRosterTable(source, options), options), source); });
}

QStringList importLinks(Roster& roster, const QString& path) {
    const TableSource source = loadSource(path);
    return namingSource(source, [&] { return addRelationships(roster, source); });
}

Lineup importTeams(const Roster& roster, const QString& path, QStringList& warnings) {
    if (isProjectFile(path)) {
        const Project earlier = loadProject(path);
        return namingSource({path, {}}, [&] { return placeEarlierTeams(roster, earlier, warnings); });
    }
    const TableSource source = loadSource(path);
    return namingSource(source,
                        [&] { return placeEarlierTeams(roster, readEarlierTeams(source, warnings), warnings); });
}

} // namespace evensides
