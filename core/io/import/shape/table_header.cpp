#include "core/io/import/shape/table_header.h"

#include "core/io/import/names/word_likeness.h"
#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

constexpr qsizetype deepestHeader = 30;

bool isValue(const QString& cell) {
    const auto number = readNumber(cell);
    // "1. Ada" and "2. Passing" are a numbered name and a numbered title.
    if (number)
        return number->form != CellNumber::Form::Labelled || !cell.contains(u'.') || wordStanding(number->words);
    return wordStanding(cell) || isLetterGrade(cell) || meansYes(cell);
}

bool isKnownTitle(const QString& cell) {
    return isFamiliarTitle(foldTitle(cell));
}

bool isNameTitle(const QString& cell) {
    return hasCue(foldTitle(cell), Cue::BareName);
}

/// Compares the rows at the top with what the columns hold further down.
class HeaderFinder {
public:
    explicit HeaderFinder(const SourceTable& table) : m_rows(table.rows), m_holdsValues(table.width()) {
        const QList<SourceRow> body = m_rows.mid(std::min((m_rows.size() + 1) / 3, deepestHeader), 60);
        QList<qsizetype> filled;
        for (const SourceRow& row : body)
            filled << row.filledCells();
        std::ranges::sort(filled);
        m_usualCells = filled.value(filled.size() / 2);
        for (qsizetype column = 0; column < table.width(); ++column) {
            int balance = 0;
            bool any = false;
            for (const SourceRow& row : body) {
                const QString& cell = row.cells[column];
                if (meansBlank(cell))
                    continue;
                const bool value = isValue(cell);
                any = any || value;
                balance += value ? 1 : -1;
            }
            m_holdsValues[column] = any && balance >= 0;
        }
    }

    std::optional<qsizetype> header() const {
        std::optional<qsizetype> best;
        std::pair<qsizetype, qsizetype> bestMerit{0, 0};
        bool pastPlayers = false;
        for (qsizetype at = 0; at < std::min(m_rows.size(), deepestHeader); ++at) {
            const SourceRow& row = m_rows[at];
            const Evidence seen = evidence(row);
            const bool named = std::ranges::any_of(row.cells, isNameTitle);
            // Survey tools add a row of codes in braces under the titles.
            const bool wide = (row.filledCells() >= std::min<qsizetype>(m_usualCells, 2) || named) &&
                              !row.cells.front().startsWith(u'{');
            const qsizetype known = std::ranges::count_if(row.cells, isKnownTitle);
            const bool valued =
                seen.values > seen.words || (seen.values > 0 && seen.values == seen.words && known == 0);
            if (valued && !named && row.filledCells() * 2 > m_usualCells) {
                // One such row may be "Season, 2026" above the table.
                if (best && (pastPlayers || bestMerit.first >= 3))
                    break;
                pastPlayers = true;
                continue;
            }
            const qsizetype merit = 2 * seen.words + known + (named ? 3 : 0);
            if (wide && merit > 0 && (named || !pastPlayers) && std::pair(merit, row.filledCells()) > bestMerit &&
                (named || !best || row.filledCells() >= m_rows[*best].filledCells())) {
                best = at;
                bestMerit = {merit, row.filledCells()};
            }
        }
        // With only text to go by, one familiar word in a later row is more likely a remark.
        if (best && bestMerit.first == 1 && (*best > 0 || m_usualCells == 1) &&
            m_rows.front().filledCells() >= m_usualCells)
            best.reset();
        return best || m_holdsValues.contains(true) ? best : headerOverCategories();
    }

    /// More titles, or units: words where the players have values, and no player's name.
    bool continuesHeader(const SourceRow& row, const SourceRow& header) const {
        static const QRegularExpression placeholder(R"(^[(\[{]|^(?:text|string|response|open-ended response|units?)$)",
                                                    QRegularExpression::CaseInsensitiveOption);
        const Evidence seen = evidence(row);
        const auto named = std::ranges::find_if(header.cells, isNameTitle);
        const qsizetype label = named != header.cells.end() ? named - header.cells.begin()
                                                            : std::max<qsizetype>(m_holdsValues.indexOf(false), 0);
        const QString& cell = row.cells[label];
        return seen.words > 0 && seen.values == 0 &&
               (meansBlank(cell) || cell.contains(placeholder) || isNameTitle(cell) ||
                foldTitle(cell) == foldTitle(header.cells[label]));
    }

    /// In a table with no header: a line above the list, such as "Thursday 7 pm".
    bool isHeading(qsizetype at) const {
        const SourceRow& row = m_rows[at];
        if (row.filledCells() > 1 || at + 1 >= m_rows.size() || at > 3)
            return false;
        static const Topic occasion("occasion");
        const QString text = row.cells.join(QString());
        const bool numberedList = m_rows[at + 1].cells.front().startsWith(u'1') && !text.front().isDigit();
        const bool gapBelow = at == 0 && m_rows[1].number > row.number + 1 &&
                              (m_rows.size() < 3 || m_rows[2].number == m_rows[1].number + 1);
        return text.endsWith(u':') || gapBelow || numberedList || occasion.fits(foldText(text)) ||
               (m_usualCells > 1 && (hasDigit(text) || text.count(u' ') > 2));
    }

private:
    struct Evidence {
        /// Among the columns that hold values.
        qsizetype values = 0;
        qsizetype words = 0;
    };

    Evidence evidence(const SourceRow& row) const {
        Evidence seen;
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            const QString& cell = row.cells[column];
            if (!m_holdsValues[column] || meansBlank(cell))
                continue;
            // "Average", "No." and "A" may be titles, unless the column is made of such words.
            const QString& last = m_rows.back().cells[column];
            const bool initials = cell.size() == 1 && last.size() == 1 && last.front().isLetter();
            const bool value = initials || (isValue(cell) && (readNumber(cell) || !readNumber(last)));
            ++(value ? seen.values : seen.words);
        }
        return seen;
    }

    /// The first row is a header if a column repeats its values, but not the one at its top, and if it is the only row.
    std::optional<qsizetype> headerOverCategories() const {
        bool found = false;
        for (qsizetype column = 1; column < m_holdsValues.size(); ++column) {
            QSet<QString> values;
            const QList<SourceRow> below = m_rows.mid(1, 200);
            for (const SourceRow& row : below)
                values.insert(row.cells[column]);
            if (const QString& top = m_rows.front().cells[column]; values.contains(top) || meansPlaying(top) == false)
                return {};
            values.remove(QString());
            found = found || below.isEmpty() || (!values.isEmpty() && values.size() * 2 <= below.size());
        }
        return found ? std::optional<qsizetype>(0) : std::nullopt;
    }

    const QList<SourceRow>& m_rows;
    QList<bool> m_holdsValues;
    qsizetype m_usualCells = 0;
};

/// Titles in two rows: the upper one names groups of columns, or holds a survey's question codes.
QStringList mergeTitles(const QStringList& upper, const QStringList& lower, bool lowerLeads) {
    static const QRegularExpression questionCode(R"(^Q\d+\w*$)");
    QStringList titles = lowerLeads ? lower : upper;
    QString group;
    for (qsizetype column = 0; column < titles.size(); ++column) {
        group = upper[column].isEmpty() ? group : upper[column];
        const bool grouped = upper[column].isEmpty() || (column + 1 < titles.size() && upper[column + 1].isEmpty() &&
                                                         !lower[column + 1].isEmpty());
        if (lower[column].isEmpty() || lower[column].startsWith(u'{'))
            titles[column] = upper[column];
        else if ((lowerLeads || grouped) && lower.count(lower[column]) > 1 && !group.isEmpty())
            titles[column] = group + u' ' + lower[column];
        else if (grouped || upper[column].contains(questionCode))
            titles[column] = lower[column];
    }
    return titles;
}

void nameColumns(const QStringList& titles, const QList<SourceRow>& rows, ImportPlan& plan) {
    QSet<QString> taken;
    for (qsizetype source = 0; source < titles.size(); ++source) {
        const QString given = titles[source].simplified();
        if (given.isEmpty() &&
            std::ranges::all_of(rows, [&](const SourceRow& row) { return row.cells[source].isEmpty(); }))
            continue;
        const QString base = given.isEmpty() ? Text::tr("Column %1").arg(source + 1) : given;
        QString title = base;
        for (int copy = 2; taken.contains(categoryKey(title)); ++copy)
            title = QStringLiteral("%1 (%2)").arg(base, QString::number(copy));
        taken.insert(categoryKey(title));
        plan.columns.append({.source = source, .title = title, .titled = !given.isEmpty()});
    }
}

void keepPlannedCells(SourceRow& row, const ImportPlan& plan) {
    if (row.cells.size() == plan.columns.size())
        return;
    QStringList cells;
    for (const PlannedColumn& column : plan.columns)
        cells << row.cells[column.source];
    row.cells = cells;
}

std::optional<qsizetype> chosenHeader(const SourceTable& table, int number) {
    if (number == 0)
        return {};
    const auto row = std::ranges::find(table.rows, number, &SourceRow::number);
    if (row == table.rows.end())
        throw InputError(Text::tr("Row %1 is empty, so it cannot hold the column titles.").arg(number));
    return row - table.rows.begin();
}

} // namespace

void splitAtHeader(const SourceTable& table, const ImportOptions& options, ImportPlan& plan) {
    const QList<SourceRow>& rows = table.rows;
    if (rows.isEmpty())
        return;
    const HeaderFinder finder(table);
    auto header = options.headerRow ? chosenHeader(table, *options.headerRow) : finder.header();
    // A line with a list number holds a player.
    if (!options.headerRow && header && table.firstListed > 0 && rows[*header].number >= table.firstListed)
        header.reset();
    QStringList titles = table.titles;
    titles.resize(table.width());
    qsizetype firstPlayer = 0;
    if (header) {
        plan.headerRow = rows[*header].number;
        titles = rows[*header].cells;
        if (*header > 0 && rows[*header - 1].number + 1 == plan.headerRow && rows[*header - 1].filledCells() > 1)
            titles = mergeTitles(rows[*header - 1].cells, titles, true);
        for (firstPlayer = *header + 1; firstPlayer < rows.size() && firstPlayer <= *header + 2; ++firstPlayer) {
            if (!finder.continuesHeader(rows[firstPlayer], rows[*header]))
                break;
            titles = mergeTitles(titles, rows[firstPlayer].cells, false);
        }
    } else {
        const auto isAbove = [&](qsizetype at) {
            return table.firstListed > 0 ? rows[at].number < table.firstListed : finder.isHeading(at);
        };
        while (firstPlayer + 1 < rows.size() && isAbove(firstPlayer))
            ++firstPlayer;
    }

    for (qsizetype at = 0; at < rows.size(); ++at) {
        if (at == header)
            continue;
        if (at >= firstPlayer || options.playerRows.value(rows[at].number))
            plan.players << rows[at];
        else
            plan.skipped.append(
                {rows[at], header && at > header ? Text::tr("more titles") : Text::tr("above the table")});
    }
    nameColumns(titles, plan.players, plan);
    for (SourceRow& row : plan.players)
        keepPlannedCells(row, plan);
    for (SkippedRow& skipped : plan.skipped)
        keepPlannedCells(skipped.row, plan);
}

} // namespace evensides
