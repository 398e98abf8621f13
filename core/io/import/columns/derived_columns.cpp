#include "core/io/import/columns/derived_columns.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

constexpr qsizetype rowsCompared = 60;

/// Sums a growing set of columns row by row, and compares them with one more.
class RunningSum {
public:
    explicit RunningSum(const ColumnFacts& target)
        : m_target(target), m_sums(std::min(target.numbers.size(), rowsCompared)), m_counts(m_sums.size()) {}

    void add(const ColumnFacts& part) {
        ++m_parts;
        for (qsizetype row = 0; row < m_sums.size(); ++row) {
            m_sums[row] += part.numbers[row].value_or(0);
            m_counts[row] += part.numbers[row] ? 1 : 0;
        }
    }

    /// The target is the sum or the mean in all rows but for a share `misses`, and not by having one value only.
    bool explains(double tolerance, qsizetype fewestRows, double misses) const {
        qsizetype rows = 0;
        qsizetype sums = 0;
        qsizetype means = 0;
        for (qsizetype row = 0; row < m_sums.size(); ++row) {
            const Rating value = m_target.numbers[row];
            if (!value || m_counts[row] == 0)
                continue;
            ++rows;
            sums += std::abs(*value - m_sums[row]) <= std::min(tolerance, 0.11) ? 1 : 0;
            means += std::abs(*value - m_sums[row] / m_counts[row]) <= tolerance ? 1 : 0;
        }
        return m_parts >= 2 && rows >= fewestRows && m_target.distinct > 1 &&
               static_cast<double>(std::max(sums, means)) >= (1 - misses) * static_cast<double>(rows);
    }

    /// As a weighted total does.
    bool risesWithTarget() const {
        double n = 0;
        double x = 0;
        double y = 0;
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (qsizetype row = 0; row < m_sums.size(); ++row) {
            if (const Rating value = m_target.numbers[row]; value && m_counts[row] == m_parts) {
                n += 1;
                x += m_sums[row];
                y += *value;
                xx += m_sums[row] * m_sums[row];
                yy += *value * *value;
                xy += m_sums[row] * *value;
            }
        }
        return m_parts >= 2 && n >= 3 && n * xy - x * y > 0.7 * std::sqrt((n * xx - x * x) * (n * yy - y * y));
    }

private:
    const ColumnFacts& m_target;
    QList<double> m_sums;
    QList<int> m_counts;
    int m_parts = 0;
};

bool isDerived(const QList<ColumnFacts>& facts, const QList<qsizetype>& skills, qsizetype position) {
    const ColumnFacts& target = facts[skills[position]];
    const bool titled = target.says(Cue::Overall) || target.says(Cue::Total);
    // A title allows for rounding and a few typed corrections. Without one, chance must be out of the question.
    const double tolerance = titled && target.wholeNumbers ? 0.501 : 0.051;
    const auto explained = [&](const RunningSum& sum) {
        if (titled)
            return sum.explains(tolerance, target.says(Cue::Total) ? 2 : 4, 0.05);
        return target.distinct > 2 && sum.explains(tolerance, 8, 0);
    };
    const auto copies = [&](qsizetype other) { return facts[skills[other]].numbers == target.numbers; };

    RunningSum all(target);
    // The parts stand next to their total, on one side of it or on both.
    for (const qsizetype direction : {-1, 1}) {
        RunningSum side(target);
        for (qsizetype other = position + direction; other >= 0 && other < skills.size(); other += direction) {
            if (std::abs(other - position) > 100 || (!titled && (direction > 0 || copies(other))))
                break;
            if (facts[skills[other]].says(Cue::Total))
                continue;
            side.add(facts[skills[other]]);
            all.add(facts[skills[other]]);
            if (explained(side))
                return true;
        }
    }
    return titled && (explained(all) || (target.says(Cue::Total) && all.risesWithTarget()));
}

} // namespace

QList<qsizetype> derivedColumns(const QList<ColumnFacts>& facts, const QList<qsizetype>& skills) {
    QList<qsizetype> remaining = skills;
    QList<qsizetype> derived;
    for (const qsizetype column : skills) {
        if (isDerived(facts, remaining, remaining.indexOf(column))) {
            derived << column;
            remaining.removeOne(column);
        }
    }
    return derived;
}

} // namespace evensides
