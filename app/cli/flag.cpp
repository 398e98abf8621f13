#include "app/cli/flag.h"

#include <cmath>

namespace evensides::cli {

double Flag::number(double minimum, double maximum) const {
    bool valid = false;
    const double value = m_text.toDouble(&valid);
    if (!valid || !std::isfinite(value))
        refuse(Text::tr("“%1” is not a number. Write numbers like 2 or 0.5.").arg(m_text));
    if (value < minimum && maximum == std::numeric_limits<double>::max())
        refuse(Text::tr("The value must be at least %1.").arg(minimum));
    if (value < minimum || value > maximum)
        refuse(Text::tr("The value must be from %1 to %2.").arg(minimum).arg(maximum));
    return value;
}

qint64 Flag::wholeNumber(qint64 minimum, qint64 maximum) const {
    bool valid = false;
    const qint64 value = m_text.toLongLong(&valid);
    if (!valid)
        refuse(Text::tr("“%1” is not a whole number.").arg(m_text));
    if (value < minimum)
        refuse(Text::tr("The value must be at least %1.").arg(minimum));
    if (value > maximum)
        refuse(Text::tr("The value must be at most %1.").arg(maximum));
    return value;
}

template <class Number, class Read>
Bounds<Number> Flag::bounds(Read read) const {
    const qsizetype dots = m_text.indexOf(u"..");
    if (dots < 0)
        return {read(*this), read(*this)};
    const auto end = [&](const QString& text) {
        return text.trimmed().isEmpty() ? std::nullopt : std::optional<Number>(read(part(text)));
    };
    const Bounds<Number> ends{end(m_text.left(dots)), end(m_text.mid(dots + 2))};
    if ((!ends.minimum && !ends.maximum) || m_text.contains(u"..."))
        refuse(Text::tr("Write a range like 1..2, or leave out one end: 1.. or ..2"));
    if (ends.minimum && ends.maximum && *ends.minimum > *ends.maximum)
        refuse(Text::tr("The lower end comes first."));
    return ends;
}

Bounds<double> Flag::numberBounds() const {
    return bounds<double>([](const Flag& end) { return end.number(); });
}

Bounds<int> Flag::countBounds() const {
    return bounds<int>([](const Flag& end) { return end.count(0); });
}

qsizetype Flag::choice(const QStringList& words) const {
    const qsizetype position = words.indexOf(m_text.toLower());
    if (position < 0)
        refuse(Text::tr("“%1” is not one of: %2.").arg(m_text, words.join(u", ")));
    return position;
}

QList<Flag> Flag::split(QChar separator) const {
    QList<Flag> parts;
    for (const QString& text : m_text.split(separator)) {
        if (!text.trimmed().isEmpty())
            parts.append(part(text));
    }
    if (parts.isEmpty())
        refuse(Text::tr("A value is missing."));
    return parts;
}

std::pair<Flag, Flag> Flag::cut(QChar separator, const char* shape) const {
    const qsizetype position = m_text.lastIndexOf(separator);
    if (position <= 0 || position == m_text.size() - 1)
        refuse(Text::tr("Write it as %1.").arg(QLatin1String(shape)));
    return {part(m_text.left(position)), part(m_text.mid(position + 1))};
}

void Flag::refuse(const QString& reason) const {
    throw InputError(QStringLiteral("%1 \"%2\": %3").arg(QLatin1String(m_name), m_value, reason));
}

Flag Flag::part(const QString& text) const {
    Flag copy = *this;
    copy.m_text = text.trimmed();
    return copy;
}

} // namespace evensides::cli
