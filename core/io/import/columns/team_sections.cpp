#include "core/io/import/columns/team_sections.h"

#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/list_some.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QHash>
#include <QMap>

namespace evensides {
namespace {

/// For each player, the heading that stands above them.
QStringList headingsAbove(const ImportPlan& plan) {
    QStringList headings;
    QString heading;
    auto skipped = plan.skipped.begin();
    for (const SourceRow& row : plan.players) {
        for (; skipped != plan.skipped.end() && skipped->row.number < row.number; ++skipped) {
            const QStringList& cells = skipped->row.cells;
            if (skipped->row.filledCells() == 1 && labelsSection(cells.join(QString())))
                heading = cells.join(QString());
        }
        headings << heading;
    }
    return headings;
}

struct Overlap {
    /// The team names that stand in more than one section, by their keys.
    QMap<QString, QString> shared;
    /// The file treats them as different teams.
    bool apart = false;
};

/// Teams that mix the sections all do so, and are not listed section by section and then team by team.
Overlap overlapOf(const QStringList& teams, const QStringList& sections) {
    Overlap overlap;
    QHash<QString, QString> firstSection;
    QHash<std::pair<QString, QString>, int> sizes;
    std::pair<QString, QString> last;
    qsizetype runs = 0;
    qsizetype teamRuns = 0;
    for (qsizetype player = 0; player < teams.size(); ++player) {
        const std::pair place(categoryKey(teams[player]), categoryKey(sections[player]));
        if (place.first.isEmpty() || place.second.isEmpty())
            continue;
        if (firstSection.value(place.first, place.second) != place.second)
            overlap.shared.insert(place.first, teams[player]);
        else
            firstSection.insert(place.first, place.second);
        ++sizes[place];
        runs += place != last ? 1 : 0;
        teamRuns += place.first != last.first ? 1 : 0;
        last = place;
    }
    const bool inBlocks = runs == sizes.size() && teamRuns > firstSection.size();
    overlap.apart = !sizes.values().contains(1) && (inBlocks || overlap.shared.size() * 2 < firstSection.size());
    return overlap;
}

} // namespace

QStringList partedBySection(const ImportPlan& plan, QStringList teams, QStringList& warnings) {
    static const Topic sectionTitle("team-section");
    QList<QStringList> candidates{headingsAbove(plan)};
    for (qsizetype column = 0; column < plan.columns.size(); ++column) {
        const PlannedColumn& planned = plan.columns[column];
        if (planned.role != ColumnRole::Team && sectionTitle.fits(foldTitle(planned.title)))
            candidates.append(plan.cellsOf(column));
    }
    for (const QStringList& sections : std::as_const(candidates)) {
        const Overlap overlap = overlapOf(teams, sections);
        if (overlap.shared.isEmpty())
            continue;
        const QString names = listSome(overlap.shared.values());
        if (!overlap.apart) {
            warnings << Text::tr("These teams have players from more than one section, and each is read as one team: "
                                 "%1. If they are several, give them different names.")
                            .arg(names);
            return teams;
        }
        warnings
            << Text::tr("These teams are in more than one section, and are read as a team for each: %1.").arg(names);
        for (qsizetype player = 0; player < teams.size(); ++player) {
            const QString& section = sections[player];
            if (overlap.shared.contains(categoryKey(teams[player])) && !section.isEmpty())
                teams[player] = QStringLiteral("%1 (%2)").arg(teams[player], section);
        }
        return teams;
    }
    return teams;
}

} // namespace evensides
