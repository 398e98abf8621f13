#include "core/io/import/shape/player_rows.h"

#include "core/io/import/names/player_names.h"
#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/text.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <functional>

namespace evensides {
namespace {

/// `reasonToSkip` gets a row's position, and returns nothing for a player.
void setAside(ImportPlan& plan, const QMap<int, bool>& chosen, const std::function<QString(qsizetype)>& reasonToSkip) {
    QList<SourceRow> players;
    for (qsizetype at = 0; at < plan.players.size(); ++at) {
        const SourceRow& row = plan.players.at(at);
        const QString reason = reasonToSkip(at);
        if (chosen.value(row.number, reason.isEmpty()))
            players << row;
        else
            plan.skipped.append({row, reason.isEmpty() ? Text::tr("left out") : reason});
    }
    plan.players = players;
}

/// What a row would be called by, if it is not a player's: its only text, or the text in the name column.
class RowLabels {
public:
    explicit RowLabels(const ImportPlan& plan) {
        const auto named = std::ranges::find_if(
            plan.columns, [](const PlannedColumn& column) { return hasCue(foldTitle(column.title), Cue::BareName); });
        m_nameColumn = named == plan.columns.end() ? -1 : named - plan.columns.begin();
    }

    QString of(const SourceRow& row) const {
        const auto isText = [](const QString& cell) {
            return !cell.isEmpty() && !cell.front().isDigit() && cell.front() != u'-' && cell.front() != u'#';
        };
        const auto first = std::ranges::find_if(row.cells, isText);
        if (first == row.cells.end())
            return {};
        if (std::none_of(first + 1, row.cells.end(), isText))
            return *first;
        // "Average" beside a name is a rating, and a first name "Media" has a last name.
        const QString name = row.cells.value(m_nameColumn);
        return m_nameColumn >= 0 && row.cells.count(QString()) > 0 && name.size() > 5 ? name : totalOnly(*first);
    }

    QString nameOf(const SourceRow& row) const { return row.cells.value(std::max<qsizetype>(m_nameColumn, 0)); }

private:
    static QString totalOnly(const QString& cell) {
        return cell.startsWith(u"total", Qt::CaseInsensitive) ? cell : QString();
    }

    qsizetype m_nameColumn = -1;
};

bool isAlone(const SourceRow& row) {
    return row.filledCells() == 1;
}

bool readsAsRemark(const QString& text) {
    static const QRegularExpression marks(R"(^[*#]\s?\p{L}|[:=]|©|\? | \d{1,4}[-/.]\d{1,2}[-/.]\d)");
    return text.count(u' ') > 5 || text.contains(marks);
}

/// "# best first", "--- Round 2 ---".
bool isCommentOrBanner(const SourceRow& row) {
    static const QRegularExpression marks(R"(^(?:#+|//) \p{L}\S* \S|^([-=~#]{2}|[*_]{3}).*\1$)");
    const QString& first = row.cells.front();
    return !first.isEmpty() && !first.front().isLetterOrNumber() && isAlone(row) && first.contains(marks);
}

bool repeatsTitles(const ImportPlan& plan, const SourceRow& row) {
    for (qsizetype column = 0; column < row.cells.size(); ++column) {
        const PlannedColumn& planned = plan.columns[column];
        if (planned.titled && row.cells[column].compare(planned.title, Qt::CaseInsensitive) != 0)
            return false;
    }
    return plan.headerRow > 0;
}

void noteFullMarks(ImportPlan& plan, const SourceRow& row) {
    for (qsizetype column = 0; column < row.cells.size(); ++column) {
        if (const auto marks = readNumber(row.cells[column], plan.decimalMark); marks && marks->value > 0)
            plan.columns[column].fullMarks = marks->value;
    }
}

} // namespace

void setAsideOtherRows(ImportPlan& plan, const QMap<int, bool>& chosen) {
    const QList<SourceRow> rows = plan.players;
    const RowLabels labels(plan);
    qsizetype foot = rows.size();
    while (foot > 0 && isAlone(rows[foot - 1]))
        --foot;
    // Max and Min are also names, so they count as totals only when both are among those at the foot.
    qsizetype totals = foot;
    QSet<QString> extremes;
    for (; totals > 0; --totals) {
        const QString label = foldText(labels.of(rows[totals - 1]));
        if (label == u"max" || label == u"min")
            extremes.insert(label);
        else if (!labelsSummary(label))
            break;
    }
    // A key to the ratings stands apart, under the players.
    qsizetype legend = 1;
    while (legend < rows.size() && !(rows[legend].number > rows[legend - 1].number + 1 && isAlone(rows[legend]) &&
                                     labelsLegend(labels.of(rows[legend]))))
        ++legend;

    setAside(plan, chosen, [&](qsizetype at) {
        const SourceRow& row = rows[at];
        const QString name = labels.nameOf(row);
        // "14 players" is a label although it begins as a number does.
        const QString label =
            at + 4 > rows.size() && name.contains(u' ') && !name.front().isLetter() && labelsSummary(name)
                ? name
                : labels.of(row);
        if (at >= legend || isCommentOrBanner(row) || (at < 3 && plan.headerRow > 0 && labelsColumnDetails(name)))
            return Text::tr("not a player");
        if (repeatsTitles(plan, row))
            return Text::tr("more titles");
        if (label.isEmpty())
            return QString();
        if ((at < 3 || at + 4 > rows.size()) && labelsFullMarks(label)) {
            noteFullMarks(plan, row);
            return Text::tr("full marks");
        }

        if (labelsSummary(label) || (extremes.size() == 2 && at >= totals && at < foot))
            return Text::tr("a total or an average");
        const bool remark = isAlone(row) && (labelsSection(label) || labelsNobody(label) ||
                                             (at >= foot && foot > 0 && readsAsRemark(label)));
        // The Canvas gradebook adds a student of its own.
        return remark || label == u"Student, Test" ? Text::tr("not a player") : QString();
    });
}

void setAsideNamelessRows(ImportPlan& plan, const QMap<int, bool>& chosen) {
    QList<bool> named;
    for (const SourceRow& row : std::as_const(plan.players))
        named << !nameInCells(plan.columns, row.cells).isEmpty();
    const qsizetype lastNamed = named.lastIndexOf(true);
    const auto isRated = [&](const SourceRow& row) {
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            if (plan.columns.at(column).role == ColumnRole::Skill && !meansBlank(row.cells[column]))
                return true;
        }
        return false;
    };
    setAside(plan, chosen, [&](qsizetype at) {
        const bool player = named[at] || lastNamed < 0 || (at < lastNamed && isRated(plan.players.at(at)));
        return player ? QString() : Text::tr("no name");
    });
}

} // namespace evensides
