#include "core/io/import/ratings/skill_scales.h"

#include "core/io/import/columns/column_facts.h"
#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/ratings/odd_ratings.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

struct Measured {
    qsizetype column = 0;
    /// The ratings' own range.
    double lowest = 0;
    double highest = 0;
    /// Nothing but the ratings tells its scale, so it may share that of its neighbours.
    bool open = false;
};

/// The usual scale that holds the ratings, or else their own range.
Scale scaleAround(double lowest, double highest) {
    if (lowest >= 0) {
        for (const double top : {1, 5, 10, 20, 100}) {
            if (highest <= top && (top > 1 || lowest < 1))
                return {(top == 5 || top == 10) && lowest >= 1 ? 1.0 : 0.0, top};
        }
    }
    return {std::floor(lowest), std::max(std::ceil(highest), std::floor(lowest) + 1)};
}

/// "Speed (1-10)", "Quiz /20".
std::optional<Scale> scaleInTitle(const QString& title, double lowest) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression range(R"((?<![\d.-])([01]) ?(?:[-–]|\.\.|to|a|al|à|bis) ?(\d{1,3})(?![\d-]))",
                                          anyCase);
    static const QRegularExpression top(R"((?:(?<!\d)/|out of|max\.?|sur|sobre|von) ?(\d{1,3})\b)", anyCase);
    if (const auto match = range.match(title);
        match.hasMatch() && match.captured(2).toInt() > match.captured(1).toInt())
        return Scale{match.captured(1).toDouble(), match.captured(2).toDouble()};
    if (const auto match = top.match(title); match.hasMatch() && match.captured(1).toInt() > 1) {
        const double maximum = match.captured(1).toDouble();
        return Scale{maximum <= 10 && lowest >= 1 ? 1.0 : 0.0, maximum};
    }
    return {};
}

/// Labels such as "1 - Excellent" and "5 - Poor" show the direction.
bool labelsFall(const QList<CellNumber>& numbers) {
    QMap<double, int> standings;
    for (const CellNumber& number : numbers) {
        if (const auto standing = wordStanding(number.words))
            standings.insert(number.value, *standing);
    }
    return standings.size() > 1 && standings.first() > standings.last();
}

/// 1, 1, 3, 4: each is one more than the number of those before it.
bool arePlaces(const QList<double>& sorted) {
    for (qsizetype at = 0; at < sorted.size(); ++at) {
        if (sorted[at] != static_cast<double>(at + 1) && (at == 0 || sorted[at] != sorted[at - 1]))
            return false;
    }
    return sorted.size() > 5 && sorted.back() > 5;
}

/// A stopwatch gives 4.87, and a coach who rates a sprint gives 4 or 4.5.
bool isRaceTime(const ColumnFacts& column) {
    const auto isFine = [](double value) { return 2 * value != std::floor(2 * value); };
    return column.says(Cue::Race) && !column.says(Cue::Skill) && column.lowest > 1.5 &&
           std::ranges::count_if(column.values, isFine) * 2 > column.values.size();
}

class ScaleGuesser {
public:
    ScaleGuesser(ImportPlan& plan, const QList<ColumnChoice>& choices) : m_plan(plan), m_choices(choices) {}

    void assign() {
        QList<Measured> skills;
        for (qsizetype column = 0; column < m_plan.columns.size(); ++column) {
            if (m_plan.columns.at(column).role == ColumnRole::Skill)
                chooseLevels(column);
        }
        shareLevels();
        for (qsizetype column = 0; column < m_plan.columns.size(); ++column) {
            if (m_plan.columns.at(column).role == ColumnRole::Skill)
                skills << measure(column);
        }
        shareScales(skills);
        for (const Measured& skill : std::as_const(skills))
            applyChoice(skill);
        joinRaters(skills);
        m_plan.warnings << unlikelySkillNotes(m_plan, m_choices);
    }

private:
    void chooseLevels(qsizetype at) {
        PlannedColumn& column = m_plan.columns[at];
        column.skillName = m_choices[at].skillName.isEmpty() ? column.title : m_choices[at].skillName;
        column.levels = m_choices[at].levels;
        const ColumnFacts facts(m_plan, at);
        if (!column.levels.isEmpty() || facts.isNumeric() || facts.filled.isEmpty())
            return;
        column.levels = knownLevels(m_plan.cellsOf(at));
        if (!column.levels.isEmpty()) {
            m_inKnownWords << at;
        } else if (facts.values.isEmpty()) {
            throw InputError(Text::tr("“%1” is in words: %2. Give their order, from the weakest up.")
                                 .arg(column.title, listSome(distinctWords(facts.filled))));
        }
    }

    /// "Good" must be the same rating in every column that uses the same words.
    void shareLevels() {
        QList<QStringList> ladders;
        const auto ladderOf = [&](const QStringList& levels) {
            return std::ranges::find_if(ladders, [&](const QStringList& ladder) {
                return std::ranges::any_of(
                    levels, [&](const QString& word) { return ladder.contains(word, Qt::CaseInsensitive); });
            });
        };
        for (const qsizetype at : std::as_const(m_inKnownWords)) {
            const QStringList& levels = m_plan.columns.at(at).levels;
            const auto ladder = ladderOf(levels);
            if (const QStringList both = ladder == ladders.end() ? QStringList() : knownLevels(*ladder + levels);
                both.isEmpty())
                ladders << levels;
            else
                *ladder = both;
        }
        for (const qsizetype at : std::as_const(m_inKnownWords)) {
            PlannedColumn& column = m_plan.columns[at];
            const auto holdsAll = [&](const QStringList& ladder) {
                return std::ranges::all_of(std::as_const(column.levels), [&](const QString& word) {
                    return ladder.contains(word, Qt::CaseInsensitive);
                });
            };
            if (const auto ladder = std::ranges::find_if(ladders, holdsAll); ladder != ladders.end())
                column.levels = *ladder;
            m_plan.warnings
                << Text::tr("“%1” counts from the weakest up: %2.").arg(column.title, listSome(column.levels, 20));
        }
    }

    Measured measure(qsizetype at) {
        PlannedColumn& column = m_plan.columns[at];
        QList<double> values;
        QList<CellNumber> worded;
        for (const SourceRow& row : std::as_const(m_plan.players)) {
            const auto number = column.levels.isEmpty() ? readNumber(row.cells[at], m_plan.decimalMark) : std::nullopt;
            if (number)
                values << number->value;
            if (number && number->form != CellNumber::Form::Plain && worded.size() < 500)
                worded << *number;
        }
        if (!column.levels.isEmpty()) {
            column.scale = {1, std::max(2.0, static_cast<double>(column.levels.size()))};
            return {at, 1, static_cast<double>(column.levels.size())};
        }
        if (values.isEmpty())
            return {at, 1, 1, true};
        std::ranges::sort(values);
        Measured skill{at, values.front(), values.back()};
        const auto declared = declaredScale(column, worded, skill.lowest);
        skill.open = !declared && worded.isEmpty();
        column.scale = declared.value_or(scaleAround(skill.lowest, skill.highest));
        guessDirection(at, values, worded, skill);
        m_plan.warnings << outlierNotes(column.title, values);
        warnOfMixedUnits(column, worded);
        return skill;
    }

    static std::optional<Scale> declaredScale(const PlannedColumn& column, const QList<CellNumber>& worded,
                                              double lowest) {
        if (column.fullMarks)
            return Scale{0, *column.fullMarks};
        if (!worded.isEmpty() && worded.front().form == CellNumber::Form::OutOf)
            return scaleInTitle(u'/' + worded.front().words, lowest);
        if (!worded.isEmpty() && worded.front().words == u"%")
            return Scale{0, 100};
        return scaleInTitle(column.title, lowest);
    }

    void guessDirection(qsizetype at, const QList<double>& sorted, const QList<CellNumber>& worded, Measured& skill) {
        PlannedColumn& column = m_plan.columns[at];
        const ColumnFacts facts(m_plan, at);
        // A "ranking" that many players share is a rating, unless it skips the places of those who are tied.
        const bool places = facts.says(Cue::Rank) && facts.wholeNumbers &&
                            (facts.distinct * 5 >= facts.filled.size() * 4 || arePlaces(sorted)) &&
                            skill.highest <= 3.0 * static_cast<double>(m_plan.players.size());
        const bool timed =
            facts.durations || isRaceTime(facts) ||
            (!worded.isEmpty() && worded.front().words.startsWith(u's') &&
             worded.front().form == CellNumber::Form::Measured && !worded.front().words.startsWith(u"sea"));
        skill.open = skill.open && !facts.says(Cue::Tally);
        column.scale.lowerIsBetter =
            places || timed || facts.says(Cue::OneIsBest) || facts.says(Cue::LowWins) || labelsFall(worded);
        const bool measure =
            !worded.isEmpty() && worded.front().form == CellNumber::Form::Measured && worded.front().words != u"%";
        if (places || timed || measure) {
            column.scale.minimum = std::floor(skill.lowest);
            column.scale.maximum = std::max(std::ceil(skill.highest), column.scale.minimum + 1);
            skill.open = false;
        }
        if (m_choices[at].lowerIsBetter)
            return;
        if (column.scale.lowerIsBetter)
            m_plan.warnings << Text::tr("In “%1”, lower is taken to be better.").arg(column.title);
        else if (facts.says(Cue::Rank))
            m_plan.warnings << Text::tr("In “%1”, higher is taken to be better.").arg(column.title);
    }

    void warnOfMixedUnits(const PlannedColumn& column, const QList<CellNumber>& worded) {
        QStringList units;
        for (const CellNumber& number : worded) {
            const bool united = number.form == CellNumber::Form::Measured || number.form == CellNumber::Form::OutOf;
            if (united && std::ranges::none_of(units, [&](const QString& unit) {
                    return number.words.startsWith(unit.left(2), Qt::CaseInsensitive);
                }))
                units << number.words;
        }
        if (units.size() > 1)
            m_plan.warnings
                << Text::tr("“%1” mixes units, which are not converted: %2.").arg(column.title, listSome(units));
    }

    /// A few players who all rate 5 or less in one skill of several are still rated out of 10.
    void shareScales(const QList<Measured>& skills) {
        const bool few = m_plan.players.size() < 16;
        const auto family = [&](const Measured& skill) {
            const Scale& scale = m_plan.columns.at(skill.column).scale;
            if (!skill.open || scale.minimum < 0 || scale.maximum > 100)
                return 0;
            return scale.maximum > 10 ? 100 : (few && scale.maximum == 5 ? 10 : static_cast<int>(scale.maximum));
        };
        QMap<int, Scale> widest;
        for (const Measured& skill : skills) {
            const Scale& scale = m_plan.columns.at(skill.column).scale;
            const Scale shared = widest.value(family(skill), scale);
            widest.insert(family(skill),
                          {std::min(shared.minimum, scale.minimum), std::max(shared.maximum, scale.maximum)});
        }
        for (const Measured& skill : skills) {
            if (const int key = family(skill); key != 0) {
                Scale& scale = m_plan.columns[skill.column].scale;
                scale = {widest[key].minimum, widest[key].maximum, scale.lowerIsBetter};
            }
        }
    }

    void applyChoice(const Measured& skill) {
        PlannedColumn& column = m_plan.columns[skill.column];
        const ColumnChoice& choice = m_choices[skill.column];
        const Scale wanted{choice.minimum.value_or(column.scale.minimum), choice.maximum.value_or(column.scale.maximum),
                           choice.lowerIsBetter.value_or(column.scale.lowerIsBetter)};
        if (!std::isfinite(wanted.maximum - wanted.minimum) || wanted.minimum >= wanted.maximum)
            throw InputError(
                Text::tr("The scale of “%1” must run from a lower number to a higher one.").arg(column.title));
        column.scale = {std::min(wanted.minimum, skill.lowest), std::max(wanted.maximum, skill.highest),
                        wanted.lowerIsBetter};
        if (column.scale != wanted)
            m_plan.warnings
                << Text::tr("“%1” has ratings outside its scale, so the scale was widened.").arg(column.title);
    }

    /// Raters of one skill share the widest of their scales, and the direction of the first.
    void joinRaters(const QList<Measured>& skills) {
        QHash<QString, Scale> scales;
        for (const Measured& skill : skills) {
            const PlannedColumn& column = m_plan.columns.at(skill.column);
            const Scale shared = scales.value(column.skillName, column.scale);
            scales.insert(column.skillName, {std::min(shared.minimum, column.scale.minimum),
                                             std::max(shared.maximum, column.scale.maximum), shared.lowerIsBetter});
        }
        for (const Measured& skill : skills) {
            PlannedColumn& column = m_plan.columns[skill.column];
            column.scale = scales.value(column.skillName);
        }
    }

    ImportPlan& m_plan;
    const QList<ColumnChoice>& m_choices;
    QList<qsizetype> m_inKnownWords;
};

} // namespace

void assignScales(ImportPlan& plan, const QList<ColumnChoice>& choices) {
    ScaleGuesser(plan, choices).assign();
}

Rating meanRating(const QList<Rating>& ratings) {
    double sum = 0;
    int count = 0;
    for (const Rating& rating : ratings) {
        sum += rating.value_or(0);
        count += rating ? 1 : 0;
    }
    return count > 0 ? Rating(sum / count) : std::nullopt;
}

Rating readRating(const QString& cell, const QStringList& levels, QChar decimalMark) {
    const QString word = levels.isEmpty() ? QString() : cell.simplified();
    for (qsizetype level = 0; level < levels.size(); ++level) {
        if (word.compare(levels[level].simplified(), Qt::CaseInsensitive) == 0)
            return static_cast<double>(level + 1);
    }
    const auto number = readNumber(cell, decimalMark);
    // Between two words, an edited rating is written as a number.
    if (!number || (!levels.isEmpty() && (number->value < 1 || number->value > static_cast<double>(levels.size()))))
        return {};
    return number->value;
}

} // namespace evensides
