#include "core/io/import/update/roster_update.h"

#include "core/io/import/build_project.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/names/player_names.h"
#include "core/io/import/ratings/read_ratings.h"
#include "core/io/import/shape/roster_table.h"
#include "core/io/import/update/column_rereading.h"
#include "core/io/import/update/player_matching.h"
#include "core/io/import/update/reading_record.h"
#include "core/io/import/update/request_update.h"
#include "core/io/list_some.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace evensides {
namespace {

/// The answers about the table as a whole hold for the newer file too, unless they are corrected now.
ImportOptions withRemembered(ImportOptions options, const ImportOptions& remembered) {
    options.decimalMark = options.decimalMark ? options.decimalMark : remembered.decimalMark;
    options.repeatedRows = options.repeatedRows ? options.repeatedRows : remembered.repeatedRows;
    options.levelRaters = options.levelRaters ? options.levelRaters : remembered.levelRaters;
    options.settled += remembered.settled;
    return options;
}

/// So do the roles, word orders and directions that the roster has, and the answers about single cells.
ImportOptions optionsLike(const Roster& roster, const ReadingRecord& record, const ImportPlan& guessed,
                          ImportOptions options) {
    for (const PlannedColumn& planned : guessed.columns) {
        auto column = std::ranges::find(roster.columns, categoryKey(planned.title),
                                        [](const Column& known) { return categoryKey(known.title); });
        if (column == roster.columns.end() && record.columns.contains(planned.title))
            column = std::ranges::find(roster.columns, record.columns.value(planned.title), &Column::id);
        if (column == roster.columns.end())
            continue;
        const ColumnChoice remembered = record.options.columns.value(planned.title);
        options.columns[planned.title] =
            withChange(choiceInForce(roster, *column), {.blanks = remembered.blanks, .plays = remembered.plays});
    }
    return options;
}

/// Questions that are open stay so, and the newer file may add its own. Returns the texts of those.
QStringList recordUpdate(Roster& roster, ReadingRecord record, const ImportPlan& plan, const TableSource& source) {
    const auto isAboutFile = [](const ImportQuestion& question) {
        return std::ranges::any_of(question.answers, needsFile);
    };
    const auto has = [](const QList<ImportQuestion>& questions, const ImportQuestion& question) {
        return std::ranges::count(questions, question.topic, &ImportQuestion::topic) > 0;
    };
    record.questions.removeIf(
        [&](const ImportQuestion& question) { return isAboutFile(question) && !has(plan.questions, question); });
    QStringList texts;
    for (const ImportQuestion& question : plan.questions) {
        if (has(record.questions, question))
            continue;
        record.questions << question;
        texts << Text::tr("%1 Taken for now: %2.").arg(question.text, answerInForce(question));
    }
    record.decimalMark = plan.decimalMark;
    record.keepFile(source);
    record.followColumns(roster);
    record.storeIn(roster);
    return texts;
}

class RosterMerger {
public:
    RosterMerger(const Roster& roster, const Roster& incoming, const ImportPlan& plan)
        : m_before(roster), m_incoming(incoming), m_plan(plan), m_update{.roster = roster}, m_roster(m_update.roster) {}

    RosterUpdate merge() {
        const auto matches = matchPlayers(m_before, m_incoming);
        if (!m_before.players.isEmpty() && matches.count(std::nullopt) == matches.size())
            throw InputError(Text::tr("None of its players is in the roster. Open it as a new roster instead."));
        mapColumns(matches);
        QList<bool> stays(m_before.players.size());
        for (qsizetype at = 0; at < matches.size(); ++at) {
            if (const auto match = matches[at]) {
                stays[*match] = true;
                mergePlayer(m_roster.players[*match], m_incoming.players[at], true);
            } else {
                addNewcomer(m_incoming.players[at]);
            }
        }
        for (qsizetype at = 0; at < stays.size(); ++at) {
            if (!stays[at] && !m_before.players[at].fileCells.isEmpty())
                m_update.gone << m_before.players[at].id;
        }
        sitOutGone();
        if (!m_stillOut.isEmpty())
            m_update.warnings << Text::tr("In the file, but still unticked: %1.").arg(listSome(m_stillOut, 10));
        m_update.warnings += updateRequests(m_roster, m_before);
        return m_update;
    }

private:
    /// A column that was renamed, here or in the file, still holds what it held.
    std::optional<qsizetype> renamedColumn(qsizetype theirs, const QList<std::optional<qsizetype>>& players) const {
        for (qsizetype ours = 0; ours < m_before.columns.size(); ++ours) {
            if (m_columns.contains(ours))
                continue;
            const ColumnRole role = m_before.columns[ours].role;
            if (isNameRole(role) && role == m_incoming.columns[theirs].role)
                return ours;
            int filled = 0;
            int same = 0;
            for (qsizetype at = 0; at < std::min<qsizetype>(players.size(), 100); ++at) {
                const auto match = players[at];
                const QString cell = match ? m_before.players[*match].fileCells.value(ours) : QString();
                filled += cell.isEmpty() ? 0 : 1;
                same += !cell.isEmpty() && cell == m_incoming.players[at].cells[theirs] ? 1 : 0;
            }
            if (filled >= 2 && same * 5 >= filled * 4)
                return ours;
        }
        return {};
    }

    void mapColumns(const QList<std::optional<qsizetype>>& players) {
        m_columns = matchColumns(m_before, m_incoming);
        const bool named = std::ranges::any_of(m_before.columns, isNameRole, &Column::role);
        for (qsizetype theirs = 0; theirs < m_columns.size(); ++theirs) {
            const Column& column = m_incoming.columns[theirs];
            if (!m_columns[theirs])
                m_columns[theirs] = renamedColumn(theirs, players);
            if (m_columns[theirs] || column.role == ColumnRole::Team)
                continue;
            m_columns[theirs] = m_roster.columns.size();
            m_update.addedColumns << column.title;
            const auto skill = std::ranges::find(m_incoming.skills, QList{column.id}, &Skill::columns);
            if (skill == m_incoming.skills.end()) {
                addColumn(m_roster, column.title, named && isNameRole(column.role) ? ColumnRole::Other : column.role);
            } else {
                addSkill(m_roster, skill->name, skill->scale);
                m_roster.skills.back().levels = skill->levels;
            }
        }
        for (qsizetype ours = 0; ours < m_before.columns.size(); ++ours) {
            if (!m_columns.contains(ours))
                m_update.missingColumns << m_before.columns[ours].title;
        }
        for (const Skill& skill : std::as_const(m_roster.skills)) {
            m_raters.append(QList<qsizetype>());
            for (const ColumnId column : skill.columns)
                m_raters.back() << m_roster.indexOf(column).value();
        }
    }

    Rating ratingIn(const QStringList& cells, qsizetype skill) const {
        QList<Rating> ratings;
        for (const qsizetype column : m_raters[skill])
            ratings << readRating(cells[column], m_roster.skills.at(skill).levels, m_plan.decimalMark);
        return meanRating(ratings);
    }

    /// The file's own reading of a cell that the user has not edited, which knows its blanks and signs too.
    Rating newRating(const Player& player, const Player& theirs, qsizetype skill) const {
        const QList<qsizetype>& raters = m_raters[skill];
        const qsizetype column = raters.size() == 1 ? m_columns.indexOf(raters.front()) : -1;
        for (qsizetype at = 0; column >= 0 && at < m_incoming.skills.size(); ++at) {
            const Skill& read = m_incoming.skills[at];
            if (read.columns == QList{m_incoming.columns[column].id} && read.levels == m_roster.skills.at(skill).levels)
                return theirs.ratings[at];
        }
        return ratingIn(player.cells, skill);
    }

    void mergeRatings(Player& player, const Player& theirs, const QStringList& oldCells) {
        for (qsizetype skill = 0; skill < m_raters.size(); ++skill) {
            const auto changed = [&](qsizetype column) { return player.cells.at(column) != oldCells[column]; };
            if (std::ranges::none_of(m_raters.at(skill), changed))
                continue;
            // An average that the user typed over no longer follows its raters.
            const Rating old = ratingIn(oldCells, skill);
            const Rating current = player.ratings.at(skill);
            if (m_raters.at(skill).size() > 1 && current && (!old || std::abs(*old - *current) > 1e-9))
                continue;
            const Rating rating = player.ratings[skill] = newRating(player, theirs, skill);
            Scale& scale = m_roster.skills[skill].scale;
            scale.minimum = std::min(scale.minimum, rating.value_or(scale.minimum));
            scale.maximum = std::max(scale.maximum, rating.value_or(scale.maximum));
        }
    }

    void mergePlayer(Player& player, const Player& theirs, bool report) {
        const QStringList oldCells = player.cells;
        const bool renamedByUser = player.name != nameInFile(m_roster, player);
        player.fileCells.resize(player.cells.size());
        for (qsizetype at = 0; at < m_columns.size(); ++at) {
            const auto mapped = m_columns.at(at);
            const QString& cell = theirs.cells[at];
            if (!mapped || cell == player.fileCells.at(*mapped))
                continue;
            const qsizetype column = *mapped;
            const ColumnRole role = m_roster.columns.at(column).role;
            const bool edited = oldCells[column] != player.fileCells.at(column);
            player.fileCells[column] = cell;
            if (cell == oldCells[column])
                continue;
            if (report && column < m_before.columns.size() && role != ColumnRole::Team)
                m_update.changes.append({player.id, m_roster.columns.at(column).title, oldCells[column], cell, edited});
            if (edited)
                continue;
            player.cells[column] = cell;
            if (role == ColumnRole::PlaysToday || !m_plan.columns[at].plays.value(cell, true))
                player.active = theirs.active;
            if (isNameRole(role) && !renamedByUser)
                player.name = theirs.name;
        }
        mergeRatings(player, theirs, oldCells);
        if (theirs.active && !player.active)
            m_stillOut << player.name;
    }

    void addNewcomer(const Player& theirs) {
        m_roster.players.append({.id = m_roster.newId<PlayerId>(),
                                 .name = theirs.name,
                                 .active = theirs.active,
                                 .ratings = QList<Rating>(m_roster.skills.size()),
                                 .cells = QStringList(m_roster.columns.size())});
        mergePlayer(m_roster.players.back(), theirs, false);
        m_update.added << m_roster.players.back().id;
    }

    /// Their attendance cell is left as the file had it, so that it is not taken for an edit should they return.
    void sitOutGone() {
        for (const PlayerId id : std::as_const(m_update.gone))
            m_roster.players[m_roster.indexOf(id).value()].active = false;
    }

    const Roster& m_before;
    const Roster& m_incoming;
    const ImportPlan& m_plan;
    RosterUpdate m_update;
    Roster& m_roster;
    /// For each incoming column, its position in the roster.
    QList<std::optional<qsizetype>> m_columns;
    /// For each skill, the positions of its columns.
    QList<QList<qsizetype>> m_raters;
    QStringList m_stillOut;
};

UpdatePreview updateFromSheet(const Roster& roster, const TableSource& source, const ImportOptions& options) {
    UpdatePreview preview;
    ImportPreview& file = preview.file;
    file.error = failureIn(source, [&] {
        file.table = readRosterTable(source, options);
        const ReadingRecord record = ReadingRecord::of(roster);
        const ImportOptions known = withRemembered(options, record.options);
        file.plan = planImport(file.table, known);
        ImportPlan plan = planImport(file.table, optionsLike(roster, record, *file.plan, known));
        const QList<ImportQuestion> asked = std::exchange(plan.questions, {});
        const ImportResult incoming = buildProject(plan, RequestCells::LeaveUnread);
        RosterUpdate update = RosterMerger(roster, incoming.project.roster, plan).merge();
        plan.questions = asked;
        update.warnings = recordUpdate(update.roster, record, plan, source) + incoming.warnings + update.warnings;
        preview.update = update;
    });
    return preview;
}

/// Of two sheets, the one that changes less.
bool isCloser(const UpdatePreview& one, const UpdatePreview& other) {
    const auto distance = [](const RosterUpdate& update) {
        return std::pair(update.added.size() + update.gone.size(), update.missingColumns.size());
    };
    return one.update && (!other.update || distance(*one.update) < distance(*other.update));
}

} // namespace

UpdatePreview previewUpdate(const Roster& roster, const TableSource& source, const ImportOptions& options) {
    QStringList sheets;
    if (const QString error = failureIn(source, [&] { sheets = sheetNames(source); }); !error.isEmpty())
        return {{.options = options, .error = error}};
    ImportOptions trial = options;
    trial.sheet = options.sheet.isEmpty() ? sheets.value(0) : options.sheet;
    UpdatePreview best = updateFromSheet(roster, source, trial);
    for (const QString& sheet : sheets.mid(1, options.sheet.isEmpty() ? limits::sheetsCompared - 1 : 0)) {
        trial.sheet = sheet;
        if (UpdatePreview other = updateFromSheet(roster, source, trial); isCloser(other, best))
            best = std::move(other);
    }
    best.file.options = options;
    best.file.sheets = sheets;
    return best;
}

} // namespace evensides
