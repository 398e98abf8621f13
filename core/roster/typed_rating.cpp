#include "core/roster/typed_rating.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QLocale>

#include <cmath>

namespace evensides {
namespace {

QString ungroupedNumber(double number, int decimals = 9) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const double unit = std::pow(10, decimals);
    return locale.toString(std::round(number * unit) / unit, 'g', 12);
}

Rating numberWithGroups(const QString& text) {
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    bool valid = false;
    const double number = locale.toDouble(text, &valid);
    return valid && !text.startsWith(u'0') ? Rating(number) : Rating();
}

Rating levelEqualTo(const QStringList& levels, const QString& text) {
    for (qsizetype level = 0; level < levels.size(); ++level) {
        if (levels[level].simplified().compare(text, Qt::CaseInsensitive) == 0)
            return static_cast<double>(level + 1);
    }
    return {};
}

Rating onlyLevelStartingWith(const QStringList& levels, const QString& text) {
    Rating found;
    for (qsizetype level = 0; level < levels.size(); ++level) {
        if (!levels[level].startsWith(text, Qt::CaseInsensitive))
            continue;
        if (found)
            return {};
        found = static_cast<double>(level + 1);
    }
    return found;
}

} // namespace

std::optional<double> typedNumber(const QString& text) {
    bool valid = false;
    double number = QString(text).replace(u',', u'.').toDouble(&valid);
    if (!valid) {
        // Other scripts have digits and signs of their own.
        QLocale locale;
        locale.setNumberOptions(QLocale::RejectGroupSeparator);
        number = locale.toDouble(text, &valid);
    }
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Rating typedRating(const Skill& skill, const QString& text) {
    const QString typed = text.simplified();
    if (const Rating level = levelEqualTo(skill.levels, typed))
        return level;
    if (typed.isEmpty() || typed == u"-")
        return {};
    const Rating number = typedNumber(typed);
    // "1,500" is thousands where the user's language writes them so and the scale reaches that far.
    for (const Rating reading : {numberWithGroups(typed), number}) {
        if (reading && *reading >= skill.scale.minimum && *reading <= skill.scale.maximum)
            return reading;
    }
    if (!skill.levels.isEmpty()) {
        if (const Rating level = number ? Rating() : onlyLevelStartingWith(skill.levels, typed))
            return level;
        throw InputError(
            Text::tr("“%1” is not a rating of %2. Use one of: %3.").arg(typed, skill.name, skill.levels.join(u", ")));
    }
    const QString reason = number ? Text::tr("%1 is off the scale. %2 goes from %3 to %4.")
                                  : Text::tr("“%1” is not a number. %2 goes from %3 to %4.");
    throw InputError(
        reason.arg(typed, skill.name, ungroupedNumber(skill.scale.minimum), ungroupedNumber(skill.scale.maximum)));
}

QString shownRating(const Skill& skill, Rating rating, int decimals) {
    if (!rating)
        return {};
    if (*rating == std::floor(*rating) && *rating >= 1 && *rating <= static_cast<double>(skill.levels.size()))
        return skill.levels[static_cast<qsizetype>(*rating) - 1];
    return ungroupedNumber(*rating, decimals);
}

QString shownEstimate(const Skill& skill, double estimate) {
    const int decimals = skill.scale.maximum - skill.scale.minimum > 1 ? 1 : 2;
    return Text::tr("~%1").arg(shownRating(skill, skill.levels.isEmpty() ? estimate : std::round(estimate), decimals));
}

QString shownScale(const Scale& scale) {
    const QString low = ungroupedNumber(scale.minimum);
    const QString high = ungroupedNumber(scale.maximum);
    return scale.lowerIsBetter ? Text::tr("%1–%2").arg(high, low) : Text::tr("%1–%2").arg(low, high);
}

} // namespace evensides
