#pragma once

#include "core/roster/keywords.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <limits>

namespace evensides::cli {

template <class Number>
struct Bounds {
    std::optional<Number> minimum;
    std::optional<Number> maximum;
};

/// A flag's value, or a part of it, read the same way in every locale. Whatever cannot be read throws an InputError
/// that quotes the flag.
class Flag {
public:
    Flag(const char* name, const QString& value) : m_name(name), m_value(value), m_text(value.trimmed()) {}

    const char* name() const { return m_name; }
    const QString& text() const { return m_text; }
    double number(double minimum = std::numeric_limits<double>::lowest(),
                  double maximum = std::numeric_limits<double>::max()) const;
    int count(int minimum) const { return static_cast<int>(wholeNumber(minimum, std::numeric_limits<int>::max())); }
    qint64 wholeNumber(qint64 minimum, qint64 maximum) const;
    /// "1..2", "1..", "..2", or "2" for exactly that.
    Bounds<double> numberBounds() const;
    Bounds<int> countBounds() const;

    /// The position of the text among the words, in any case.
    qsizetype choice(const QStringList& words) const;
    template <class Enum>
    Enum keyword() const {
        const auto words = keywords(Enum{});
        return static_cast<Enum>(choice(QStringList(words.begin(), words.end())));
    }

    /// The parts that are not empty; there must be one.
    QList<Flag> split(QChar separator) const;
    /// What stands before and after the last separator. `shape` shows how the flag is written.
    std::pair<Flag, Flag> cut(QChar separator, const char* shape) const;

    [[noreturn]] void refuse(const QString& reason) const;

private:
    Flag part(const QString& text) const;
    template <class Number, class Read>
    Bounds<Number> bounds(Read read) const;

    const char* m_name;
    QString m_value;
    QString m_text;
};

} // namespace evensides::cli
