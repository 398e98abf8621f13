#include "core/io/import/columns/column_roles.h"

#include "core/io/import/columns/attendance.h"
#include "core/io/import/columns/derived_columns.h"
#include "core/io/import/columns/name_columns.h"
#include "core/io/import/columns/team_column.h"
#include "core/io/import/names/player_names.h"
#include "core/io/import/names/word_likeness.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>
#include <functional>

namespace evensides {
namespace {

/// How much a column of numbers looks like ratings.
enum class Numbers { Never, Offered, IfNothingElse, Ratings };

bool risesEvenly(const ColumnFacts& column) {
    const QList<double>& values = column.values;
    if (values.size() < 3 || !column.wholeNumbers || values[1] <= values[0])
        return false;
    const double step = values[1] - values[0];
    return std::adjacent_find(values.begin(), values.end(), [&](double a, double b) { return b - a != step; }) ==
           values.end();
}

bool countsRows(const ColumnFacts& column) {
    return risesEvenly(column) && column.values.front() <= 1;
}

bool looksLikeCodes(const ColumnFacts& column) {
    static const QRegularExpression code(R"(^(?:0\d+|\+?\d{7,})$)");
    const bool years = column.wholeNumbers && column.lowest >= 1930 && column.highest <= 2040;
    const bool serials = column.wholeNumbers && column.lowest >= 10'000 && column.isMostlyDistinct();
    return years || serials || column.share([](const QString& cell) { return cell.contains(code); }) > 0.5;
}

/// `leading` is for the first column. With no title, different numbers there before the names are on shirts.
Numbers judgeNumbers(const ColumnFacts& column, bool leading, bool beforeNames) {
    const bool skill = column.says(Cue::Skill);
    if (column.money || column.says(Cue::Identifier) ||
        (column.says(Cue::Contact) && (!skill || looksLikeCodes(column))))
        return Numbers::Never;
    if (column.durations) {
        // "18:30" under "Time" is a time of day if nobody has an odd minute.
        const bool clock = std::ranges::all_of(column.values, [](double value) { return std::fmod(value, 15) == 0; });
        return skill || column.says(Cue::Race) || (column.says(Cue::LowWins) && !clock) ? Numbers::Ratings
                                                                                        : Numbers::Offered;
    }
    if (column.says(Cue::Grade)) {
        const bool schoolYear = column.wholeNumbers && column.highest <= 13;
        return schoolYear ? Numbers::IfNothingElse : Numbers::Ratings;
    }
    if (column.says(Cue::Rank) && countsRows(column))
        return Numbers::IfNothingElse;
    if (skill)
        return Numbers::Ratings;
    if (column.says(Cue::Age))
        return Numbers::Offered;
    if (column.says(Cue::Paperwork) || column.ranges || looksLikeCodes(column) || (leading && countsRows(column)))
        return Numbers::Never;
    // "Goalkeeper" and "Team spirit" from 1 to 5 are ratings; "Division" and "Gender (1 = F)" are not.
    static const Topic post("keeper");
    const bool flags = column.wholeNumbers && column.lowest >= 0 && column.highest <= 1;
    const bool grouping = hasCue(column.title.section(u' ', -1), Cue::Category) ||
                          (column.says(Cue::Category) && column.distinct <= 2 && hasDigit(column.title));
    if (grouping && column.wholeNumbers && !column.says(Cue::Rater) && (flags || !post.fits(column.title)))
        return Numbers::Offered;
    const bool constant = column.distinct == 1 && column.filled.size() >= 6;
    const bool serial = leading && column.wholeNumbers && column.distinct == column.cells.size() &&
                        (column.lowest > 100 || (column.title.isEmpty() && beforeNames));
    // Small numbers may rise evenly because the players are listed in the order of their ratings.
    const bool running = column.lowest > 100 && column.values.size() > 5 && risesEvenly(column);
    return flags || constant || serial || running ? Numbers::IfNothingElse : Numbers::Ratings;
}

bool isRatedInWords(const ColumnFacts& column) {
    const QStringList levels = knownLevels(column.filled);
    if (levels.isEmpty())
        return false;
    const bool skill = column.says(Cue::Skill) || column.says(Cue::Grade);
    if (!skill && (column.says(Cue::Category) || column.says(Cue::Paperwork) || column.says(Cue::Contact) ||
                   column.says(Cue::Notes) || column.distinct < 2))
        return false;
    // Bare letters are as often sections or positions.
    const bool signs = column.share([](const QString& cell) { return cell.size() == 2; }) > 0;
    return !isLetterGrade(levels.front()) || skill || signs;
}

/// By the title without its small print, in which "we cannot promise a place with friends" asks nobody to be avoided.
std::optional<ColumnRole> linkRoleByTitle(const PlannedColumn& column) {
    static const QRegularExpression clauseEnd(R"([(?!.;*\[]|\s[-–—]\s)");
    static const Topic smallPrint("small-print");
    QStringList clauses = column.title.left(400).split(clauseEnd);
    for (qsizetype at = clauses.size() - 1; at > 0; --at) {
        if (smallPrint.fits(foldText(clauses.at(at))))
            clauses.removeAt(at);
    }
    const QString title = foldTitle(clauses.join(u' '));
    if (hasCue(title, Cue::Avoid))
        return ColumnRole::Avoid;
    return hasCue(title, Cue::Requests) ? std::optional(ColumnRole::Requests) : std::nullopt;
}

class RoleGuesser {
public:
    RoleGuesser(ImportPlan& plan, const QList<ColumnChoice>& choices) : m_plan(plan) {
        for (qsizetype column = 0; column < plan.columns.size(); ++column) {
            m_facts.append(ColumnFacts(plan, column));
            m_roles << choices[column].role;
        }
    }

    void assign(bool onlyChosenSkills) {
        findSideTable();
        findLinksByTitle();
        findNameColumns(m_facts, m_roles);
        findLinksByContent();
        noteFurtherPlayers();
        findLast(ColumnRole::Team, holdsTeams);
        findLast(ColumnRole::PlaysToday, holdsAttendance);
        if (!onlyChosenSkills)
            findSkills();
        for (qsizetype column = 0; column < m_roles.size(); ++column) {
            PlannedColumn& planned = m_plan.columns[column];
            planned.role =
                m_roles[column].value_or(isCategory(m_facts[column]) ? ColumnRole::Category : ColumnRole::Other);
            if (!planned.note.isEmpty())
                m_plan.warnings << planned.note;
        }
    }

private:
    QList<qsizetype> freeColumns() const {
        QList<qsizetype> columns;
        for (qsizetype column = 0; column < m_roles.size(); ++column) {
            if (!m_roles[column])
                columns << column;
        }
        return columns;
    }

    /// A key or a few totals beside the roster: past an empty column, not fully titled, and shorter than the roster.
    void findSideTable() {
        const QList<PlannedColumn>& columns = m_plan.columns;
        for (qsizetype start = 1; start < columns.size(); ++start) {
            const auto isShort = [](const ColumnFacts& column) {
                return !column.cells.isEmpty() && column.filled.size() * 4 <= column.cells.size() * 3 &&
                       column.cells.back().isEmpty();
            };
            if (columns[start].source == columns[start - 1].source + 1 ||
                std::all_of(columns.begin() + start, columns.end(), std::mem_fn(&PlannedColumn::titled)) ||
                m_plan.headerRow == 0 || !std::all_of(m_facts.cbegin() + start, m_facts.cend(), isShort))
                continue;
            for (qsizetype at = start; at < columns.size(); ++at)
                m_roles[at] = m_roles[at].value_or(ColumnRole::Other);
            m_plan.warnings << Text::tr(
                                   "From “%1” on, the columns are taken for a table of their own, and are not counted.")
                                   .arg(columns[start].title);
            return;
        }
    }

    /// Numbers can be requests only where the players have ids, and these are among them.
    bool holdsIds(const ColumnFacts& column) const {
        for (qsizetype other = 0; other < m_facts.size(); ++other) {
            if (!m_facts[other].says(Cue::Identifier) || &m_facts[other] == &column)
                continue;
            const QStringList cells = m_plan.cellsOf(other);
            const QSet<QString> ids(cells.begin(), cells.end());
            if (column.share([&](const QString& cell) { return ids.contains(cell.section(u',', 0, 0)); }) >= 0.7)
                return true;
        }
        return false;
    }

    void findLinksByTitle() {
        for (const qsizetype at : freeColumns()) {
            const ColumnFacts& column = m_facts.at(at);
            const auto role = linkRoleByTitle(m_plan.columns.at(at));
            if (!role || column.says(Cue::OtherWish))
                continue;
            const bool ratings =
                column.isNumeric() ? column.says(Cue::Skill) || !holdsIds(column) : isRatedInWords(column);
            const bool yesOrNo =
                column.share([](const QString& cell) { return meansYes(cell) == true; }) > 0.2 && !column.isNumeric();
            if (!ratings && !yesOrNo)
                m_roles[at] = role;
        }
    }

    /// Most of the filled cells begin with the name of another player.
    bool namesOtherPlayers(const ColumnFacts& column) {
        static const QRegularExpression separator("[;,/&]");
        if (m_rowByName.isEmpty()) {
            for (qsizetype row = 0; row < m_plan.players.size(); ++row)
                m_rowByName.insert(foldText(nameInCells(m_plan.columns, m_plan.players.at(row).cells)), row);
        }
        const auto namesPlayer = [&](const QString& cell) {
            return m_rowByName.contains(foldText(cell.section(separator, 0, 0)));
        };
        const bool ownNames = m_rowByName.value(foldText(column.cells.value(0)), -1) == 0;
        return !ownNames && column.share(namesPlayer) >= 0.5;
    }

    void findLinksByContent() {
        for (qsizetype at = 0; at < m_roles.size(); ++at)
            m_plan.columns[at].role = m_roles[at].value_or(ColumnRole::Other);
        for (const qsizetype at : freeColumns()) {
            const ColumnFacts& column = m_facts.at(at);
            PlannedColumn& planned = m_plan.columns[at];
            if (column.isNumeric() || column.filled.isEmpty())
                continue;
            // The title left it open whether the wish is for a player, as "Team request" does.
            if (const auto role = linkRoleByTitle(planned); role && namesOtherPlayers(column))
                m_roles[at] = role;
            if (m_roles[at] || column.says(Cue::SomeoneElse) || column.says(Cue::Category))
                continue;
            const auto before = m_roles.value(at - 1);
            // Requests typed with commas and no quotes run on into columns that have no title.
            if (column.title.isEmpty() && (before == ColumnRole::Requests || before == ColumnRole::Avoid)) {
                m_roles[at] = before;
            } else if (namesOtherPlayers(column)) {
                m_roles[at] = column.title.isEmpty() ? ColumnRole::Requests : ColumnRole::Other;
                planned.note =
                    (column.title.isEmpty()
                         ? Text::tr("“%1” holds players' names and was read as requests.")
                         : Text::tr(
                               "“%1” holds players' names. To use them, read it as requests or as players to avoid."))
                        .arg(planned.title);
            }
        }
    }

    /// Entries for doubles have a "Player 1" and a "Player 2".
    void noteFurtherPlayers() {
        for (const qsizetype at : freeColumns()) {
            const ColumnFacts& column = m_facts.at(at);
            PlannedColumn& planned = m_plan.columns[at];
            if (column.says(Cue::ThePlayer) && column.title.contains(u" 2") && !column.says(Cue::SomeoneElse) &&
                hasCue(QString(column.title).remove(" 2"), Cue::BareName) && !column.isNumeric() &&
                !column.filled.isEmpty() && planned.note.isEmpty())
                planned.note = Text::tr("Those in “%1” are not read as players. Give each player a row of their own.")
                                   .arg(planned.title);
        }
    }

    /// Sheets grow to the right, so of several such columns the last is the newest.
    void findLast(ColumnRole role, bool (*fits)(const ColumnFacts&)) {
        for (qsizetype column = m_roles.size() - 1; column >= 0 && !m_roles.contains(role); --column) {
            if (!m_roles[column] && fits(m_facts.at(column)))
                m_roles[column] = role;
        }
    }

    void findSkills() {
        QList<qsizetype> skills;
        QList<qsizetype> reserves;
        for (const qsizetype at : freeColumns()) {
            const ColumnFacts& column = m_facts.at(at);
            PlannedColumn& planned = m_plan.columns[at];
            if (column.isNumeric()) {
                const Numbers verdict =
                    judgeNumbers(column, at == 0, isNameRole(m_roles.value(at + 1).value_or(ColumnRole::Other)));
                if (verdict == Numbers::Ratings || verdict == Numbers::IfNothingElse)
                    (verdict == Numbers::Ratings ? skills : reserves) << at;
                else if (verdict == Numbers::Offered)
                    planned.note = offerNote(planned);
            } else if (isRatedInWords(column)) {
                skills << at;
            } else if (column.says(Cue::Skill) && !column.says(Cue::Notes) && !column.says(Cue::Rater) &&
                       column.distinct > 1) {
                planned.note =
                    column.values.isEmpty()
                        ? Text::tr("“%1” is in words. To count it, make it a skill and put the words in order.")
                              .arg(planned.title)
                        : Text::tr("“%1” has too few numbers to be counted as a skill.").arg(planned.title);
            }
        }
        if (skills.isEmpty() && !m_roles.contains(ColumnRole::Skill))
            skills.swap(reserves);
        for (const qsizetype at : std::as_const(reserves)) {
            if (m_facts.at(at).distinct > 1)
                m_plan.columns[at].note = offerNote(m_plan.columns.at(at));
        }
        dropDerived(skills);
        for (const qsizetype at : std::as_const(skills))
            m_roles[at] = ColumnRole::Skill;
    }

    void dropDerived(QList<qsizetype>& skills) {
        QList<qsizetype> numeric;
        for (qsizetype at = 0; at < m_roles.size(); ++at) {
            if (m_facts.at(at).isNumeric() && (m_roles[at] == ColumnRole::Skill || skills.contains(at)))
                numeric << at;
        }
        for (const qsizetype at : derivedColumns(m_facts, numeric)) {
            if (!skills.removeOne(at))
                continue;
            m_roles[at] = ColumnRole::Other;
            m_plan.columns[at].note =
                Text::tr("“%1” is a total or an average of other columns, and is not counted again.")
                    .arg(m_plan.columns.at(at).title);
        }
    }

    static QString offerNote(const PlannedColumn& column) {
        return Text::tr("“%1” is not counted. To even it out too, make it a skill.").arg(column.title);
    }

    static bool isCategory(const ColumnFacts& column) {
        if (column.filled.isEmpty() || column.says(Cue::Notes) || column.says(Cue::Identifier) || column.money)
            return false;
        if (column.says(Cue::Category) || column.says(Cue::Grade))
            return column.distinct <= 50 && !column.says(Cue::Contact);
        const bool few =
            column.distinct >= 2 && column.distinct <= 20 && column.distinct * 3 <= column.filled.size() * 2;
        return few && !column.says(Cue::Contact) && !column.says(Cue::Paperwork) && !column.says(Cue::Name);
    }

    ImportPlan& m_plan;
    QList<ColumnFacts> m_facts;
    QList<std::optional<ColumnRole>> m_roles;
    /// By folded name; filled on first need.
    QHash<QString, qsizetype> m_rowByName;
};

} // namespace

void assignRoles(ImportPlan& plan, const QList<ColumnChoice>& choices, bool onlyChosenSkills) {
    RoleGuesser(plan, choices).assign(onlyChosenSkills);
}

} // namespace evensides
