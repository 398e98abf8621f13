#include "core/io/import/columns/derived_columns.h"

#include "core/io/import/ratings/rating_statistics.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

constexpr qsizetype rowsCompared = 60;
constexpr qsizetype rowsBeyondChance = 8;
constexpr double roundingToTenths = 0.051;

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
        QList<Rating> sums;
        for (qsizetype row = 0; row < m_sums.size(); ++row)
            sums << (m_counts[row] == m_parts ? Rating(m_sums[row]) : std::nullopt);
        const Correlation likeness = correlate(sums, m_target.numbers);
        return m_parts >= 2 && likeness.rows >= 3 && likeness.r > 0.7;
    }

private:
    const ColumnFacts& m_target;
    QList<double> m_sums;
    QList<int> m_counts;
    int m_parts = 0;
};

/// Where the columns are few, every choice of parts is tried, so that their order does not matter.
bool hasExactParts(const QList<ColumnFacts>& facts, const QList<qsizetype>& parts, const RunningSum& chosen) {
    if (chosen.explains(roundingToTenths, rowsBeyondChance, 0))
        return true;
    for (qsizetype at = 0; at < parts.size(); ++at) {
        RunningSum more = chosen;
        more.add(facts[parts[at]]);
        if (hasExactParts(facts, parts.sliced(at + 1), more))
            return true;
    }
    return false;
}

bool isDerived(const QList<ColumnFacts>& facts, const QList<qsizetype>& skills, qsizetype position) {
    const ColumnFacts& target = facts[skills[position]];
    const bool titled = target.says(Cue::Overall) || target.says(Cue::Total);
    // A title allows for rounding and a few typed corrections. Without one, chance must be out of the question.
    const double tolerance = titled && target.wholeNumbers ? 0.501 : roundingToTenths;
    const auto explained = [&](const RunningSum& sum) {
        if (titled)
            return sum.explains(tolerance, target.says(Cue::Total) ? 2 : 4, 0.05);
        return target.distinct > 2 && sum.explains(tolerance, rowsBeyondChance, 0);
    };
    const auto copies = [&](qsizetype other) { return facts[skills[other]].numbers == target.numbers; };

    constexpr qsizetype mostTriedInFull = 8;
    if (skills.size() <= mostTriedInFull && target.distinct > 2) {
        QList<qsizetype> parts = skills;
        parts.removeIf([&](qsizetype other) { return facts[other].numbers == target.numbers; });
        if (hasExactParts(facts, parts, RunningSum(target)))
            return true;
    }

    RunningSum all(target);
    // The parts stand next to their total, on one side of it or on both.
    for (const qsizetype direction : {-1, 1}) {
        RunningSum side(target);
        for (qsizetype other = position + direction; other >= 0 && other < skills.size(); other += direction) {
            if (std::abs(other - position) > 100 || (!titled && copies(other)))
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

/// The share of the target's variance that a sum of the others explains, with no weight below 0: least squares by
/// coordinate descent on the correlations. A part is the total less the other parts, so only the total is explained.
double explainedByWeightedSum(const QList<QList<double>>& r, qsizetype target, const QList<qsizetype>& others) {
    QList<double> weights(r.size());
    QList<double> left = r[target];
    double moved = 1;
    for (int sweep = 0; sweep < 200 && moved > 1e-5; ++sweep) {
        moved = 0;
        for (const qsizetype part : others) {
            const double step = std::max(left[part], -weights[part]);
            weights[part] += step;
            moved += std::abs(step);
            for (const qsizetype other : others)
                left[other] -= step * r[part][other];
        }
    }
    double explained = 0;
    for (const qsizetype part : others)
        explained += weights[part] * (r[target][part] + left[part]);
    return explained;
}

/// Totals with weights, and totals that stand anywhere among their parts.
QList<qsizetype> weightedTotals(const QList<ColumnFacts>& facts, const QList<qsizetype>& skills) {
    constexpr double allButRounding = 0.995;
    const qsizetype count = skills.size();
    if (count < 3 || count > 40)
        return {};
    QList<QList<Rating>> complete(count);
    for (qsizetype row = 0; row < facts[skills.front()].numbers.size() && complete.front().size() < 200; ++row) {
        if (std::ranges::all_of(skills, [&](qsizetype skill) { return facts[skill].numbers[row].has_value(); })) {
            for (qsizetype at = 0; at < count; ++at)
                complete[at] << facts[skills[at]].numbers[row];
        }
    }
    if (complete.front().size() < count + 8)
        return {};
    QList<QList<double>> r(count, QList<double>(count, 1));
    for (qsizetype a = 0; a < count; ++a) {
        for (qsizetype b = 0; b < a; ++b)
            r[a][b] = r[b][a] = correlate(complete.at(a), complete.at(b)).r;
    }
    QList<qsizetype> totals;
    for (qsizetype target = 0; target < count; ++target) {
        // A column that says nearly the same by itself is no part.
        QList<qsizetype> others;
        for (qsizetype other = 0; other < count; ++other) {
            if (r.at(target)[other] < 0.98)
                others << other;
        }
        if (explainedByWeightedSum(r, target, others) >= allButRounding)
            totals << skills[target];
    }
    return totals.size() * 2 < count + 1 ? totals : QList<qsizetype>();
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
    return derived + weightedTotals(facts, remaining);
}

bool followsFrom(const ColumnFacts& follower, const ColumnFacts& leader) {
    QList<std::pair<double, double>> rows;
    qsizetype alone = 0;
    for (qsizetype row = 0; row < leader.numbers.size() && rows.size() < rowsCompared; ++row) {
        const Rating led = follower.numbers[row];
        const Rating leading = leader.numbers[row];
        if (led && leading)
            rows.append({*leading, *led});
        alone += led && !leading ? 1 : 0;
    }
    if (alone > 0 || rows.isEmpty())
        return false;
    std::ranges::sort(rows);
    const double direction = rows.back().second > rows.front().second ? 1 : -1;
    // Of the ways to deal the follower's values to the leader's: n! over the factorial of each value's count.
    double logOrders = 0;
    double steps = 1;
    double run = 1;
    for (qsizetype at = 1; at < rows.size(); ++at) {
        const double rise = (rows[at].second - rows[at - 1].second) * direction;
        if (rise < 0 || (rise > 0 && rows[at].first == rows[at - 1].first))
            return false;
        run = rise > 0 ? 1 : run + 1;
        logOrders += std::log(++steps / run);
    }
    return rows.size() >= 8 && logOrders > std::log(2000.0);
}

} // namespace evensides
