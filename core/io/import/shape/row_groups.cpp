#include "core/io/import/shape/row_groups.h"

#include "core/io/import/columns/name_columns.h"
#include "core/io/import/names/player_names.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

using Groups = QList<QList<qsizetype>>;

bool namesTheRater(const ColumnFacts& column, const QList<ColumnFacts>& facts) {
    static const Topic title("rater-column");
    static const Topic own("own-name");
    const auto namesPlayer = [](const ColumnFacts& other) {
        return other.says(Cue::ThePlayer) && other.says(Cue::BareName);
    };
    return column.distinct > 1 &&
           (title.fits(column.title) || (own.fits(column.title) && std::ranges::any_of(facts, namesPlayer)));
}

bool namesTheCriterion(const ColumnFacts& column) {
    static const Topic title("criterion-column");
    constexpr qsizetype mostCriteria = 30;
    return title.fits(column.title) && column.values.isEmpty() && column.distinct > 1 &&
           column.distinct <= mostCriteria && knownLevels(column.filled).isEmpty();
}

bool namesTheOccasion(const ColumnFacts& column) {
    static const Topic title("occasion-column");
    static const QRegularExpression date(R"(^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}$)");
    return column.distinct > 1 &&
           (title.fits(column.title) || (!column.says(Cue::Contact) && column.distinct * 3 <= column.filled.size() &&
                                         column.share([](const QString& cell) { return cell.contains(date); }) > 0.9));
}

/// The roles that the user chose, and those of the name columns.
QList<PlannedColumn> withNameRoles(const ImportPlan& plan, const QList<ColumnFacts>& facts,
                                   const ImportOptions& options) {
    QList<PlannedColumn> columns = plan.columns;
    QList<std::optional<ColumnRole>> roles(columns.size());
    bool raters = false;
    for (qsizetype at = 0; at < columns.size(); ++at) {
        if (namesTheRater(facts[at], facts)) {
            roles[at] = ColumnRole::Other;
            raters = true;
        }
        for (auto choice = options.columns.begin(); choice != options.columns.end(); ++choice) {
            if (choice->role && (categoryKey(choice.key()) == categoryKey(columns[at].title) ||
                                 choice.key().toInt() == columns[at].source + 1))
                roles[at] = choice->role;
        }
    }
    findNameColumns(facts, roles);
    for (qsizetype at = 0; at < columns.size(); ++at)
        columns[at].role = roles[at].value_or(ColumnRole::Other);
    if (!raters || std::ranges::any_of(columns, isNameRole, &PlannedColumn::role))
        return columns;
    // At a tryout, players often go by the number that they wear.
    static const Topic number("player-number");
    const auto numbered = std::ranges::find_if(facts, [](const ColumnFacts& one) { return number.fits(one.title); });
    if (numbered != facts.end())
        columns[numbered - facts.begin()].role = ColumnRole::Name;
    return columns;
}

Groups groupsByKey(const QStringList& keys) {
    Groups groups;
    QHash<QString, qsizetype> known;
    for (qsizetype row = 0; row < keys.size(); ++row) {
        const qsizetype group = keys[row].isEmpty() ? groups.size() : known.value(keys[row], groups.size());
        if (group == groups.size()) {
            known.insert(keys[row], group);
            groups.emplace_back();
        }
        groups[group] << row;
    }
    return groups;
}

/// The groups that are left if rows must also agree in a column.
Groups splitByColumn(const Groups& groups, const ImportPlan& plan, qsizetype column) {
    QStringList keys(plan.players.size());
    for (qsizetype group = 0; group < groups.size(); ++group) {
        for (const qsizetype row : groups[group])
            keys[row] = QString::number(group) + u' ' + categoryKey(plan.players[row].cells[column]);
    }
    return groupsByKey(keys);
}

/// As when everyone has played the same three rounds.
bool repeatEvenly(const Groups& groups) {
    const qsizetype usual = groups.front().size();
    const auto alike = std::ranges::count(groups, usual, [](const QList<qsizetype>& rows) { return rows.size(); });
    return usual > 1 && groups.size() > 3 && alike * 5 >= groups.size() * 4;
}

/// A few words, never twice the same for one player: evaluators, unless they are venues or opponents.
std::optional<qsizetype> untitledRater(const ImportPlan& plan, const QList<ColumnFacts>& facts, const Groups& groups) {
    for (qsizetype at = 0; at < facts.size(); ++at) {
        const ColumnFacts& column = facts[at];
        const bool few = column.distinct > 1 && column.distinct * 3 <= column.filled.size();
        if (few && column.values.isEmpty() && column.filled.size() == column.cells.size() &&
            !column.says(Cue::Category) && !column.says(Cue::Skill) && knownLevels(column.filled).isEmpty() &&
            splitByColumn(groups, plan, at).size() == plan.players.size())
            return at;
    }
    return {};
}

void findRecords(const ImportPlan& plan, const QList<ColumnFacts>& facts, RowGroups& found) {
    const qsizetype repeats = plan.players.size() - found.rows.size();
    for (qsizetype at = 0; at < facts.size(); ++at) {
        const bool rater = !found.rater && namesTheRater(facts[at], facts);
        const bool criterion = namesTheCriterion(facts[at]);
        if (!rater && !criterion && !namesTheOccasion(facts[at]))
            continue;
        // It must account for a good part of the repeats, which a player's own coach or birthday does not.
        if ((splitByColumn(found.rows, plan, at).size() - found.rows.size()) * 4 < repeats)
            continue;
        if (rater)
            found.rater = at;
        else
            found.occasions << at;
        if (criterion)
            found.criterion = at;
    }
    if (!found.rater && found.occasions.isEmpty() && repeats * 3 >= plan.players.size())
        found.possibleRater = untitledRater(plan, facts, found.rows);
    const bool explained = found.rater || found.possibleRater || !found.occasions.isEmpty();
    if ((explained && repeats > 1 && repeats * (found.rater ? 5 : 3) >= plan.players.size()) ||
        repeatEvenly(found.rows)) {
        found.kind = RowGroups::Kind::Records;
    } else {
        found.rater.reset();
        found.criterion.reset();
        found.occasions.clear();
    }
}

void useIdentifiers(const ImportPlan& plan, const QList<ColumnFacts>& facts, RowGroups& found) {
    const bool explained = found.rater || !found.occasions.isEmpty();
    std::optional<Groups> apart;
    for (qsizetype at = 0; at < facts.size(); ++at) {
        const ColumnFacts& column = facts[at];
        if (!column.says(Cue::Identifier) || column.says(Cue::Rater) || found.occasions.contains(at) ||
            column.filled.size() < column.cells.size() || column.distinct < 2)
            continue;
        const Groups split = splitByColumn(found.rows, plan, at);
        // Among records, an id that parts many of them is the record's own.
        if (explained && split.size() * 4 > found.rows.size() * 5)
            continue;
        if (!apart || split.size() < apart->size())
            apart = split;
    }
    if (!apart)
        return;
    found.rows = *apart;
    if (found.kind == RowGroups::Kind::Namesakes)
        found.kind = RowGroups::Kind::SentTwice;
}

} // namespace

RowGroups groupRows(const ImportPlan& plan, const QList<ColumnFacts>& facts, const ImportOptions& options) {
    const QList<PlannedColumn> columns = withNameRoles(plan, facts, options);
    QStringList keys;
    keys.reserve(plan.players.size());
    for (const SourceRow& row : plan.players)
        keys << nameInCells(columns, row.cells).toCaseFolded();
    RowGroups found{.rows = groupsByKey(keys)};
    if (found.rows.size() == plan.players.size())
        return {};
    findRecords(plan, facts, found);
    const Groups byName = found.rows;
    useIdentifiers(plan, facts, found);
    if (found.rows.size() == plan.players.size()) {
        if (!options.repeatedRows)
            return {};
        // The user says that they repeat, so the ids are those of the rows.
        found.rows = byName;
    }
    for (const QList<qsizetype>& rows : std::as_const(found.rows))
        found.names << nameInCells(columns, plan.players[rows.front()].cells);
    return found;
}

} // namespace evensides
