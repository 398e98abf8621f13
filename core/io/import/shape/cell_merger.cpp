#include "core/io/import/shape/cell_merger.h"

#include "core/io/import/ratings/directions.h"
#include "core/io/import/ratings/odd_ratings.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/cell_words.h"

#include <algorithm>
#include <cmath>

namespace evensides {

CellMerger::CellMerger(const ImportPlan& plan, qsizetype column, const ColumnFacts& facts, const RowGroups& groups)
    : m_cells(plan.cellsOf(column)), m_decimalMark(plan.decimalMark),
      m_gathers(!facts.says(Cue::Skill) &&
                (facts.says(Cue::Requests) || facts.says(Cue::Avoid) || facts.says(Cue::Notes))),
      m_plusIsBelowZero(plusMeansBelowZero(plan, facts)) {
    const bool label = facts.says(Cue::Identifier) || facts.says(Cue::Present) || facts.says(Cue::Absent) ||
                       facts.says(Cue::Team) || facts.says(Cue::Age) || facts.says(Cue::BareName) ||
                       ((facts.says(Cue::Contact) || facts.says(Cue::Paperwork)) && !facts.says(Cue::Skill));
    // What is the same in all of each player's rows, such as a year at school, is no mark and has no sum.
    const bool varies = std::ranges::any_of(groups.rows, [&](const QList<qsizetype>& rows) {
        const QStringList cells = filledIn(rows);
        return cells.count(cells.value(0)) < cells.size();
    });
    if (label || !varies)
        return;
    if (facts.isNumeric() && !m_gathers)
        readNumbers();
    else
        m_levels = knownLevels(facts.filled);
}

QList<double> CellMerger::leaveOutCodes(const std::optional<QList<double>>& chosen) {
    QList<double> sorted;
    for (const Rating& number : std::as_const(m_numbers)) {
        if (number)
            sorted << *number;
    }
    std::ranges::sort(sorted);
    QList<double> codes = chosen.value_or(m_plusIsBelowZero ? QList<double>() : likelyCodes(sorted));
    codes.removeIf([&](double code) { return !sorted.contains(code); });
    sorted.removeIf([&](double value) { return codes.contains(value); });
    for (Rating& number : m_numbers) {
        if (number && codes.contains(*number))
            number.reset();
    }
    if (!sorted.isEmpty()) {
        m_lowest = sorted.front();
        m_highest = sorted.back();
    }
    return codes;
}

RowNumbers* CellMerger::marks() {
    const bool measured = m_spelling.form == CellNumber::Form::Duration ||
                          (m_spelling.form == CellNumber::Form::Measured && m_spelling.words != u"%");
    return m_numbers.isEmpty() || measured ? nullptr : &m_numbers;
}

QString CellMerger::merge(const QList<qsizetype>& rows, RepeatedRows how) const {
    QStringList cells = filledIn(rows);
    if (cells.isEmpty() || how == RepeatedRows::Last)
        return m_cells[rows.back()];
    if (const Rating number = combine(rows, how))
        return spell(*number);
    // Only codes, which would no longer stand out among the merged rows.
    if (!m_numbers.isEmpty() && readNumber(cells.back(), m_decimalMark))
        return {};
    if (!m_levels.isEmpty()) {
        std::ranges::stable_sort(cells, {}, [&](const QString& cell) {
            const auto same = [&](const QString& level) { return level.compare(cell, Qt::CaseInsensitive) == 0; };
            return std::ranges::find_if(m_levels, same) - m_levels.begin();
        });
        return cells[cells.size() / 2];
    }
    if (!m_gathers)
        return cells.back();
    cells.removeDuplicates();
    return cells.join("; ");
}

void CellMerger::readNumbers() {
    for (const QString& cell : std::as_const(m_cells)) {
        auto number = readNumber(cell, m_decimalMark);
        if (number && m_plusIsBelowZero && cell.startsWith(u'+'))
            number->value = -number->value;
        m_numbers << (number ? Rating(number->value) : std::nullopt);
        if (!number)
            continue;
        m_spelling = *number;
        m_lowest = std::min(m_lowest, number->value);
        m_highest = std::max(m_highest, number->value);
    }
}

QStringList CellMerger::filledIn(const QList<qsizetype>& rows) const {
    QStringList cells;
    for (const qsizetype row : rows) {
        if (!meansBlank(m_cells[row]))
            cells << m_cells[row];
    }
    return cells;
}

Rating CellMerger::combine(const QList<qsizetype>& rows, RepeatedRows how) const {
    double sum = 0;
    int count = 0;
    for (const qsizetype row : rows) {
        const Rating number = m_numbers.value(row);
        sum += number.value_or(0);
        count += number ? 1 : 0;
    }
    if (count == 0)
        return {};
    // Levelling must not lift a mark off its scale.
    return how == RepeatedRows::Sum ? sum : std::clamp(sum / count, m_lowest, m_highest);
}

/// In the column's own way, which tells its unit and its direction.
QString CellMerger::spell(double value) const {
    const double steps = m_highest < 2 ? 1000 : 100;
    const double rounded = std::round(value * steps) / steps + 0.0;
    const auto digits = [&](double number) { return QString::number(number, 'g', 12).replace(u'.', m_decimalMark); };
    switch (m_spelling.form) {
    case CellNumber::Form::Duration: {
        const double seconds = std::round(std::fmod(rounded, 60) * steps) / steps;
        return digits(std::floor(rounded / 60)) + (seconds < 10 ? ":0" : ":") + digits(seconds);
    }
    case CellNumber::Form::Measured:
        return digits(rounded) + u' ' + m_spelling.words;
    case CellNumber::Form::OutOf:
        return digits(rounded) + u'/' + m_spelling.words;
    default:
        return m_plusIsBelowZero && rounded < 0 ? digits(-rounded).prepend(u'+') : digits(rounded);
    }
}

} // namespace evensides
