#include "core/io/import/ratings/skill_scales.h"

#include "core/io/import/columns/column_facts.h"
#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/ratings/directions.h"
#include "core/io/import/ratings/odd_ratings.h"
#include "core/io/import/ratings/rating_statistics.h"
#include "core/io/import/ratings/read_ratings.h"
#include "core/io/import/ratings/skill_levels.h"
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

class ScaleGuesser {
public:
    ScaleGuesser(ImportPlan& plan, const QList<ColumnChoice>& choices) : m_plan(plan), m_choices(choices) {}

    void assign() {
        QList<Measured> skills;
        assignLevels(m_plan, m_choices);
        for (qsizetype column = 0; column < m_plan.columns.size(); ++column) {
            if (const auto feet = feetBeside(m_plan, column);
                feet && m_plan.columns.at(column).role != ColumnRole::Skill)
                m_plan.columns[*feet].inchesAt = column;
        }
        for (qsizetype column = 0; column < m_plan.columns.size(); ++column) {
            if (m_plan.columns.at(column).role == ColumnRole::Skill)
                skills << measure(column);
        }
        settleDirections(m_plan, m_directions, m_choices);
        shareScales(skills);
        for (const Measured& skill : std::as_const(skills))
            applyChoice(skill);
        joinRaters(skills);
        askAboutUnlikelySkills(m_plan, m_choices);
        if (!m_level.isEmpty())
            m_plan.warnings << Text::tr("Everyone has the same rating in these, so they even out nothing: %1.")
                                   .arg(listSome(m_level, 20));
    }

private:
    QList<double> sortedRatings(qsizetype at) const {
        QList<double> values;
        for (const Rating& rating : readRatings(m_plan, at)) {
            if (rating)
                values << *rating;
        }
        std::ranges::sort(values);
        return values;
    }

    /// Settles which cells count as written, and returns their ratings in order.
    QList<double> judgeValues(qsizetype at, const ColumnFacts& facts) {
        PlannedColumn& column = m_plan.columns[at];
        const bool golf = holdsHandicaps(m_plan, facts);
        column.plusIsBelowZero = plusMeansBelowZero(m_plan, facts) && m_choices[at].lowerIsBetter != false;
        if (column.plusIsBelowZero && facts.share([](const QString& cell) { return cell.startsWith(u'+'); }) > 0)
            m_plan.warnings << Text::tr("In “%1”, a handicap with a plus is better than 0.").arg(column.title);
        if (const auto inches = column.inchesAt) {
            m_plan.warnings << Text::tr("“%1” and “%2” are counted as one height, in inches.")
                                   .arg(column.title, m_plan.columns.at(*inches).title);
        }
        column.blanks = m_choices[at].blanks.value_or(QList<double>());
        QList<double> values = sortedRatings(at);
        if (!m_choices[at].blanks && !golf && !values.isEmpty())
            judgeOddRatings(m_plan, at, values);
        values.removeIf([&](double value) { return column.blanks.contains(value); });
        if (values.size() > 2 && values.front() == values.back() && values.size() * 2 > m_plan.players.size())
            m_level << column.title;
        return values;
    }

    Measured measure(qsizetype at) {
        PlannedColumn& column = m_plan.columns[at];
        column.skillName = m_choices[at].skillName.isEmpty() ? column.title : m_choices[at].skillName;
        const ColumnFacts facts(m_plan, at);
        if (!column.levels.isEmpty()) {
            column.scale = {1, std::max(2.0, static_cast<double>(column.levels.size()))};
            m_directions.append({.column = at,
                                 .trust = SkillDirection::Plain,
                                 .scores = standardScores(readWords(facts.cells, column.levels))});
            return {at, 1, static_cast<double>(column.levels.size())};
        }
        const QList<double> values = judgeValues(at, facts);
        if (values.isEmpty())
            return {at, 1, 1, true};
        QList<CellNumber> worded;
        for (const QString& cell : facts.filled) {
            if (const auto number = readNumber(cell, m_plan.decimalMark);
                number && number->form != CellNumber::Form::Plain)
                worded << *number;
        }
        Measured skill{at, values.front(), values.back()};
        const auto declared = declaredScale(column, worded, skill.lowest);
        column.scale = declared.value_or(scaleAround(skill.lowest, skill.highest));
        m_directions << readDirection(m_plan, at, facts, values, worded);
        const bool inUnits =
            column.inchesAt ||
            (!worded.isEmpty() && worded.front().form == CellNumber::Form::Measured && worded.front().words != u"%");
        if (m_directions.back().ownRange || inUnits)
            column.scale = {std::floor(skill.lowest), std::max(std::ceil(skill.highest), std::floor(skill.lowest) + 1)};
        else
            skill.open = !declared && worded.isEmpty() && !facts.says(Cue::Tally);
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
            // Points above and below par are one unit, however far each skill happens to reach.
            if (skill.open && scale.minimum < 0 && scale.maximum > 0 && std::max(-scale.minimum, scale.maximum) <= 20)
                return -1;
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
    QList<SkillDirection> m_directions;
    /// The titles of the skills in which all players are equal.
    QStringList m_level;
};

} // namespace

void assignScales(ImportPlan& plan, const QList<ColumnChoice>& choices) {
    ScaleGuesser(plan, choices).assign();
}

} // namespace evensides
