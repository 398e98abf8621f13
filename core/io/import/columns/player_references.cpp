#include "core/io/import/columns/player_references.h"

#include "core/io/import/names/player_names.h"
#include "core/io/import/names/word_likeness.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

constexpr qsizetype cellsJudged = 120;

QString idKey(const QString& text) {
    QString id = text.trimmed().toCaseFolded();
    if (id.startsWith(u'#'))
        id.remove(0, 1);
    return id.endsWith(u".0") ? id.chopped(2) : id;
}

/// `NameIndex` must know the same columns, or the links that are promised here would not be made.
bool tellsPlayersApart(const RoleDraft& draft, qsizetype at) {
    const ColumnFacts& column = draft.facts[at];
    if (column.distinct < column.filled.size() || column.filled.size() * 10 < column.cells.size() * 9 ||
        column.says(Cue::SomeoneElse))
        return false;
    if (draft.roles[at])
        return draft.roles[at] == ColumnRole::Name && column.isNumeric();
    return column.says(Cue::Identifier) || (!column.isNumeric() && column.share(looksLikeHandle) > 0.8);
}

} // namespace

PlayerReferences::PlayerReferences(const RoleDraft& draft) : m_draft(draft) {
    for (qsizetype at = 0; at < draft.facts.size(); ++at) {
        if (tellsPlayersApart(draft, at))
            m_idColumns << at;
    }
    // Of "ID" and "Partner ID", the shorter title is the players' own.
    std::ranges::stable_sort(m_idColumns, {}, [&](qsizetype at) { return draft.facts[at].title.size(); });
}

void PlayerReferences::indexNames() const {
    const ImportPlan& plan = m_draft.plan;
    m_byName.reserve(plan.players.size());
    for (qsizetype row = 0; row < plan.players.size(); ++row) {
        const QString written = nameInCells(plan.columns, plan.players[row].cells);
        const QString name =
            foldText(written.contains(u',') ? written.section(u',', 1) + u' ' + written.section(u',', 0, 0) : written);
        m_byName.insert(name, row);
        bool first = true;
        for (const QStringView word : QStringView(name).tokenize(u' ')) {
            if (word.size() > 2 && !hasDigit(word)) {
                const QString key = word.toString();
                m_byWord.insert(key, first && !m_byWord.contains(key) ? row : -1);
            }
            first = false;
        }
    }
}

void PlayerReferences::indexIds() const {
    for (qsizetype at = m_idColumns.size() - 1; at >= 0; --at) {
        for (qsizetype row = 0; row < m_draft.plan.players.size(); ++row)
            m_byId.insert(idKey(m_draft.plan.players.at(row).cells[m_idColumns[at]]), {row, m_idColumns[at]});
    }
}

std::optional<qsizetype> PlayerReferences::rowOf(const QString& text, qsizetype column) const {
    if (const auto id = m_byId.constFind(idKey(text)); id != m_byId.constEnd() && id->column != column)
        return id->row;
    const QString name = foldText(text);
    if (name.isEmpty() || name.front().isDigit())
        return {};
    if (m_byName.isEmpty())
        indexNames();
    const QString turned = name.section(u' ', 1) + u' ' + name.section(u' ', 0, 0);
    const qsizetype row = m_byName.value(name, m_byName.value(turned, m_byWord.value(name, -1)));
    if (row < 0 && name.size() > 3 && name[name.size() - 2] == u' ' && name.back().isLetter())
        return rowByInitial(name);
    return row < 0 ? std::nullopt : std::optional(row);
}

std::optional<qsizetype> PlayerReferences::rowByInitial(const QString& name) const {
    if (m_byInitial.isEmpty()) {
        for (const auto [whole, row] : std::as_const(m_byName).asKeyValueRange()) {
            const QString key = whole.section(u' ', 0, 0) + u' ' + whole.section(u' ', -1).left(1);
            m_byInitial.insert(key, std::min(row, m_byInitial.value(key, row)));
        }
    }
    const qsizetype row = m_byInitial.value(name, -1);
    return row < 0 ? std::nullopt : std::optional(row);
}

QList<qsizetype> PlayerReferences::rowsListed(const QString& cell, qsizetype column) const {
    static const QRegularExpression separator(R"([;,/&|+\n，、]|(?<=\d) (?=\d))");
    if (const auto row = rowOf(cell, column))
        return {*row};
    QList<qsizetype> rows;
    for (const QString& part : cell.left(400).split(separator, Qt::SkipEmptyParts)) {
        if (const auto row = rowOf(part, column))
            rows << *row;
    }
    return rows;
}

QList<qsizetype> PlayerReferences::rowsInText(const QString& cell) const {
    static const Topic with("with");
    const QStringList words = foldText(QStringView(cell).left(400)).split(u' ');
    QList<qsizetype> rows;
    for (qsizetype at = 0; at + 1 < words.size(); ++at) {
        const QString two = words[at] + u' ' + words[at + 1];
        if (const qsizetype row = m_byName.value(two, m_byName.value(two + u' ' + words.value(at + 2), -1)); row >= 0)
            rows << row;
        else if (const qsizetype called = m_byWord.value(words[at + 1], -1); called >= 0 && with.fits(words[at]))
            rows << called;
    }
    return rows;
}

double PlayerReferences::logChanceOfIds(const QList<double>& numbers) const {
    if (numbers.isEmpty())
        return 0;
    const auto [lowest, highest] = std::ranges::minmax(numbers);
    double inRange = 0;
    for (const QString& id : m_byId.keys()) {
        bool valid = false;
        const double value = id.toDouble(&valid);
        inRange += valid && value >= lowest && value <= highest ? 1 : 0;
    }
    const auto different = static_cast<double>(QSet<double>(numbers.begin(), numbers.end()).size());
    return different * std::log(std::clamp(inRange / (highest - lowest + 1), 1e-9, 1.0));
}

PlayersNamed PlayerReferences::in(qsizetype column) const {
    static const QRegularExpression leadingNumber(R"(^#?\K\d+\b)");
    const ColumnFacts& facts = m_draft.facts[column];
    PlayersNamed found;
    if (facts.isNumeric() && m_idColumns.isEmpty())
        return found;
    if (m_byId.isEmpty())
        indexIds();
    const QList<SourceRow>& players = m_draft.plan.players;
    QSet<qsizetype> targets;
    QList<double> numbers;
    for (qsizetype row = 0; row < players.size() && found.answers < cellsJudged; ++row) {
        const QString& cell = players[row].cells[column];
        if (cell.isEmpty())
            continue;
        QList<qsizetype> rows = rowsListed(cell, column);
        const bool direct = !rows.isEmpty();
        if (!direct && meansNobody(cell))
            continue;
        ++found.answers;
        rows = direct ? rows : rowsInText(cell);
        if (rows.removeAll(row) > 0 && rows.isEmpty()) {
            ++found.own;
        } else if (rows.isEmpty()) {
            const QStringList words = foldText(QStringView(cell).left(100)).split(u' ');
            found.partial +=
                std::ranges::any_of(words, [&](const QString& word) { return m_byWord.contains(word); }) ? 1 : 0;
        } else {
            ++(direct ? found.direct : found.inText);
            found.returned += rowsListed(players[rows.front()].cells[column], column).contains(row) ? 1 : 0;
            found.examples << cell;
            targets.unite(QSet<qsizetype>(rows.begin(), rows.end()));
            if (const auto number = leadingNumber.match(cell); number.hasMatch())
                numbers << number.captured().toDouble();
        }
    }
    found.targets = static_cast<int>(targets.size());
    found.byNumber = numbers.size() * 2 > found.examples.size();
    found.logChance = found.byNumber ? logChanceOfIds(numbers) : 0;
    found.span = found.byNumber ? std::ranges::max(numbers) - std::ranges::min(numbers) + 1 : 0;
    return found;
}

} // namespace evensides
