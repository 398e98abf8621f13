#include "core/io/import/names/relationship_file.h"

#include "core/io/import/names/link_collector.h"
#include "core/io/import/names/split_names.h"
#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/shape/table_shapes.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/io/list_some.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// What a cell says about a pair: above 0 for a request, below for friction, 0 for nothing. Empty if it is not clear.
std::optional<double> linkStrength(const QString& cell) {
    static const Topic friendly("friendly");
    static const Topic hostile("hostile");
    if (const auto number = readNumber(cell))
        return number->value;
    if (cell == u"+" || meansYes(cell) == true)
        return 1;
    if (meansBlank(cell) || meansYes(cell) == false)
        return 0;
    const QString words = foldText(cell);
    if (hasCue(words, Cue::Avoid) || hostile.fits(words))
        return -1;
    return hasCue(words, Cue::Requests) || friendly.fits(words) ? std::optional(1.0) : std::nullopt;
}

/// Who asks, whom they name, and how much it counts.
struct ListColumns {
    QList<qsizetype> source;
    QList<std::pair<qsizetype, LinkKind>> targets;
    QList<qsizetype> strengths;
    /// A survey may rate each pair in several ways. A pair is linked if any of these is not 0.
    QList<std::pair<qsizetype, LinkKind>> ties;
};

class RelationshipReader {
public:
    RelationshipReader(Roster& roster, const SourceTable& table)
        : m_roster(roster), m_links(roster), m_rows(table.rows) {
        // A title above the table.
        while (m_rows.size() > 1 && table.width() > 1 && m_rows.front().filledCells() == 1 &&
               !isPlayer(m_rows.front().cells.front()))
            m_rows.removeFirst();
        joinSplitNames(m_rows, m_links.index());
    }

    /// False if nothing in the table links the roster's players.
    bool read() {
        if (m_rows.isEmpty() || m_rows.front().cells.size() < 2)
            return false;
        if (!readMatrix())
            readList();
        return m_links.count() > 0;
    }

    QStringList warnings() {
        QStringList warnings = m_notes + m_links.warnings();
        m_strangers.removeDuplicates();
        m_unclear.removeDuplicates();
        if (!m_strangers.isEmpty())
            warnings << Text::tr("Passed over, since they are not one player of the roster: %1.")
                            .arg(listSome(m_strangers, 20));
        if (!m_unclear.isEmpty())
            warnings << Text::tr("Passed over, since they are no weight or kind of link: %1.").arg(listSome(m_unclear));
        return warnings;
    }

private:
    bool isPlayer(const QString& cell) const { return !cell.isEmpty() && !m_links.index().exact(cell).isEmpty(); }

    std::optional<PlayerId> findPlayer(const QString& cell) {
        if (cell.isEmpty())
            return {};
        if (!m_found.contains(cell)) {
            const NameMatch match = m_links.index().match(cell);
            m_found.insert(cell, match.player);
            if (!match.player)
                m_strangers << cell;
            else if (match.approximate)
                m_links.noteApproximate(cell, *match.player);
        }
        return m_found.value(cell);
    }

    double strengthOf(const QString& cell) {
        const auto strength = cell.isEmpty() || cell == u"0" ? std::optional(0.0) : linkStrength(cell);
        if (!strength)
            m_unclear << cell;
        return strength.value_or(0);
    }

    void readMatrixRow(std::optional<PlayerId> from, const QList<std::optional<PlayerId>>& to,
                       const QStringList& cells) {
        for (qsizetype column = 0; from && column < cells.size(); ++column) {
            const auto other = to[column];
            if (const double strength = other && other != from ? strengthOf(cells[column]) : 0; strength != 0)
                m_links.addLink(
                    {*from, *other, strength > 0 ? LinkKind::Request : LinkKind::Friction, std::abs(strength)});
        }
    }

    /// With no labels, a square of the roster's size with nothing on its diagonal is in the roster's order.
    bool readBareMatrix() {
        const qsizetype size = m_roster.players.size();
        if (m_rows.size() != size || m_rows.front().cells.size() != size)
            return false;
        QList<std::optional<PlayerId>> players;
        for (qsizetype at = 0; at < size; ++at) {
            if (linkStrength(m_rows.at(at).cells[at]) != 0 || linkStrength(m_rows.at(0).cells[at]) == std::nullopt)
                return false;
            players << m_roster.players.at(at).id;
        }
        for (qsizetype at = 0; at < size; ++at)
            readMatrixRow(players[at], players, m_rows.at(at).cells);
        return true;
    }

    /// Statistics programs want a letter at the start of a title, and turn the id 7 into "X7" or "id7".
    QStringList matrixLabels() const {
        static const QRegularExpression prefix(R"(^(?:[xvp]|id)[_.]?(?=\d+$))",
                                               QRegularExpression::CaseInsensitiveOption);
        QStringList labels = m_rows.front().cells;
        for (QString& label : labels) {
            if (const QString id = QString(label).remove(prefix); !isPlayer(label) && isPlayer(id))
                label = id;
        }
        return labels;
    }

    /// With labels above but none at the side, the rows are in the order of the columns.
    bool readMatrixWithoutRowNames() {
        const QStringList labels = matrixLabels();
        const QList<SourceRow> body = m_rows.sliced(1);
        // The row of someone who marks nobody is blank, and so is not in the table.
        const bool gaps = body.size() < labels.size();
        const auto position = [&](qsizetype at) { return gaps ? body[at].number - m_rows.front().number - 1 : at; };
        if (body.isEmpty() || labels.contains(QString()) || position(body.size() - 1) >= labels.size())
            return false;
        for (qsizetype at = 0; at < body.size(); ++at) {
            const QString& own = body[at].cells[position(at)];
            if (linkStrength(own) != 0 || (gaps && !own.isEmpty()) || !linkStrength(body[at].cells.front()))
                return false;
        }
        const auto known = std::ranges::count_if(labels, [&](const QString& label) { return isPlayer(label); });
        const bool byOrder = known == 0 && !gaps && labels.size() == m_roster.players.size();
        if (!byOrder && known * 2 <= labels.size())
            return false;
        QList<std::optional<PlayerId>> players;
        for (qsizetype at = 0; at < labels.size(); ++at)
            players << (byOrder ? m_roster.players[at].id : findPlayer(labels[at]));
        for (qsizetype at = 0; at < body.size(); ++at)
            readMatrixRow(players[position(at)], players, body[at].cells);
        m_notes << (byOrder ? Text::tr("The matrix names no players, so it was read in the roster's order.")
                            : Text::tr("The rows have no names, so they were read in the order of the columns."));
        return true;
    }

    bool readMatrix() {
        if (readBareMatrix() || readMatrixWithoutRowNames())
            return true;
        QStringList labels = matrixLabels();
        // R leaves out the corner cell, so that the labels stand one column too far left.
        if (labels.back().isEmpty() && m_rows.size() == labels.size() && labels.front() == m_rows.at(1).cells.front())
            labels.move(labels.size() - 1, 0);
        const auto known =
            std::count_if(labels.cbegin() + 1, labels.cend(), [&](const QString& cell) { return isPlayer(cell); });
        if (isPlayer(labels.front()) || known < 2 || known * 2 < labels.size() - 1)
            return false;
        // An edge list with no titles may begin with someone who has left.
        const bool marks = std::ranges::all_of(
            m_rows.mid(1, 3), [](const SourceRow& row) { return linkStrength(row.cells[1]).has_value(); });
        if (!marks || (!labels.front().isEmpty() && m_rows.size() > 2 * labels.size()))
            return false;
        QList<std::optional<PlayerId>> players{std::nullopt};
        for (const QString& label : labels.sliced(1))
            players << findPlayer(label);
        for (const SourceRow& row : m_rows.sliced(1))
            readMatrixRow(findPlayer(row.cells.front()), players, row.cells);
        return true;
    }

    /// Of the filled cells near the top.
    template <class Test>
    bool mostly(qsizetype column, Test test) const {
        int balance = 0;
        for (const SourceRow& row : m_rows.mid(0, 200)) {
            if (const QString& cell = row.cells[column]; !meansBlank(cell))
                balance += test(cell) ? 2 : -1;
        }
        return balance > 0;
    }

    QList<qsizetype> sourceColumns(const QStringList& titles) const {
        const auto titled = [&](Cue cue) {
            return std::ranges::find_if(titles,
                                        [&](const QString& title) {
                                            return hasCue(title, cue) && !hasCue(title, Cue::Requests) &&
                                                   !hasCue(title, Cue::Avoid);
                                        }) -
                   titles.begin();
        };
        if (titled(Cue::LinkSource) < titles.size())
            return {titled(Cue::LinkSource)};
        if (std::max(titled(Cue::FirstName), titled(Cue::LastName)) < titles.size() &&
            titled(Cue::FirstName) != titled(Cue::LastName))
            return {titled(Cue::FirstName), titled(Cue::LastName)};
        for (qsizetype column = 0; column < titles.size(); ++column) {
            if (mostly(column, [&](const QString& cell) { return isPlayer(cell); }))
                return {column};
        }
        return {0};
    }

    bool sourcesRepeat(qsizetype source) const {
        QSet<QString> sources;
        for (const SourceRow& row : m_rows)
            sources.insert(row.cells[source]);
        return sources.size() < m_rows.size();
    }

    bool hasZeros(qsizetype column) const {
        return std::ranges::any_of(m_rows, [&](const SourceRow& row) {
            return !row.cells[column].isEmpty() && linkStrength(row.cells[column]) == 0;
        });
    }

    bool hasYes(qsizetype column) const {
        return std::ranges::any_of(m_rows, [&](const SourceRow& row) { return meansYes(row.cells[column]) == true; });
    }

    ListColumns listColumns(const QStringList& titles) const {
        static const Topic tie("tie");
        ListColumns columns{.source = sourceColumns(titles)};
        const bool pairs = sourcesRepeat(columns.source.front());
        const auto namesPlayers = [&](const QString& cell) {
            const QList<Mention> mentions = readMentions(cell, m_links.index(), {}, LinkKind::Request);
            return std::ranges::any_of(mentions,
                                       [](const Mention& mention) { return mention.match.player.has_value(); });
        };
        const auto isStrength = [](const QString& cell) { return linkStrength(cell).has_value(); };
        for (qsizetype column = 0; column < titles.size(); ++column) {
            const QString& title = titles[column];
            if (columns.source.contains(column))
                continue;
            const bool saysTarget =
                hasCue(title, Cue::Requests) || hasCue(title, Cue::Avoid) || hasCue(title, Cue::LinkTarget);
            const bool saysStrength = hasCue(title, Cue::LinkWeight) || hasCue(title, Cue::LinkType);
            const bool strengths = mostly(column, isStrength);
            const bool players = mostly(column, namesPlayers);
            // Where players go by numbers, a third column is a weight if a player takes several rows.
            const bool third = columns.targets.size() == 1 && titles.size() == 3 && !saysTarget && (!players || pairs);
            const bool numbered = title.isEmpty() || columns.targets.isEmpty() || title.back().isDigit();
            // In a row for each pair, further numbers are no ids: they say whether the pair has a tie at all.
            const bool pairRows = columns.targets.size() == 1 && !hasCue(title, Cue::LinkTarget) &&
                                  (pairs || hasCue(titles[columns.targets.front().first], Cue::LinkTarget) ||
                                   (saysTarget && !players && hasYes(column)));
            const bool afterPair = pairRows && strengths && !saysStrength;
            if (afterPair && (saysTarget || tie.fits(title) || (!third && columns.ties.isEmpty() && hasZeros(column))))
                columns.ties.append({column, hasCue(title, Cue::Avoid) ? LinkKind::Friction : LinkKind::Request});
            else if (!columns.targets.isEmpty() && strengths && (saysStrength || third))
                columns.strengths << column;
            else if (afterPair && pairs)
                continue;
            else if ((saysTarget && (players || !strengths)) ||
                     (players && (!strengths || numbered) && !hasCue(title, Cue::Identifier)) ||
                     (players && columns.targets.isEmpty() && titles.size() <= 3))
                columns.targets.append({column, hasCue(title, Cue::Avoid) ? LinkKind::Friction : LinkKind::Request});
        }
        return columns;
    }

    /// As `linkStrength`. The strongest tie counts, and friction outweighs the rest.
    double tieOf(const SourceRow& row, const ListColumns& columns) {
        double wish = columns.ties.isEmpty() ? 1 : 0;
        double friction = 0;
        for (const auto& [column, kind] : columns.ties) {
            const double strength = strengthOf(row.cells[column]);
            double& strongest = strength < 0 || kind == LinkKind::Friction ? friction : wish;
            strongest = std::max(strongest, std::abs(strength));
        }
        return friction > 0 ? -friction : wish;
    }

    void readList() {
        QStringList titles(m_rows.front().cells.size());
        if (std::ranges::none_of(std::as_const(m_rows).front().cells,
                                 [&](const QString& cell) { return isPlayer(cell); })) {
            std::ranges::transform(m_rows.takeFirst().cells, titles.begin(),
                                   [](const QString& cell) { return foldTitle(cell); });
        }
        const ListColumns columns = listColumns(titles);
        QStringList ties;
        for (const auto& tie : columns.ties)
            ties << (titles[tie.first].isEmpty() ? QString::number(tie.first + 1) : titles[tie.first]);
        if (!ties.isEmpty())
            m_notes << Text::tr("A pair is linked only where one of these columns is not 0: %1.").arg(listSome(ties));
        for (const SourceRow& row : std::as_const(m_rows)) {
            QStringList name;
            for (const qsizetype column : columns.source)
                name << row.cells[column];
            const auto from = findPlayer(name.join(u' ').trimmed());
            const double tie = tieOf(row, columns);
            double weight = std::abs(tie);
            bool friction = tie < 0;
            for (const qsizetype column : columns.strengths) {
                const double strength = row.cells[column].isEmpty() ? 1 : strengthOf(row.cells[column]);
                weight *= std::abs(strength);
                friction = friction || strength < 0;
            }
            if (!from || !std::isnormal(weight))
                continue;
            for (const auto& [column, usualKind] : columns.targets) {
                const LinkKind kind = friction ? LinkKind::Friction : usualKind;
                for (const Mention& mention : readMentions(row.cells[column], m_links.index(), *from, kind))
                    m_links.addMention(*from, mention, kind, weight);
            }
        }
    }

    const Roster& m_roster;
    LinkCollector m_links;
    QList<SourceRow> m_rows;
    QHash<QString, std::optional<PlayerId>> m_found;
    QStringList m_strangers;
    QStringList m_unclear;
    QStringList m_notes;
};

} // namespace

QStringList addRelationships(Roster& roster, const TableSource& source) {
    const QStringList sheets = sheetNames(source);
    for (const QString& sheet : sheets.isEmpty() ? QStringList{QString()} : sheets.mid(0, limits::sheetsCompared)) {
        const SourceTable table = tidyTable(readTable(source, {.sheet = sheet, .rowLimit = limits::linkRows}));
        Roster linked = roster;
        RelationshipReader reader(linked, table);
        if (reader.read()) {
            QStringList warnings = table.warnings + reader.warnings();
            roster = linked;
            return warnings;
        }
    }
    throw InputError(Text::tr("It links none of the roster's players. Use a row for each pair, a row for each player "
                              "with their choices, or a matrix, with the roster's names or ids."));
}

} // namespace evensides
