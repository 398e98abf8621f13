#pragma once

#include <QString>

#include <set>
#include <tuple>

namespace evensides {

/// What one value of a cell says of days and hours: "Mondays", "Mon-Thu", "Sat 9:30", "evenings", or any other words.
struct Moment {
    /// A bit for each, from Monday.
    unsigned days = 0;
    std::set<QString> words;

    explicit Moment(const QString& value);

    /// One is the other, or a part of it: "Monday" meets "Mon 17:00", but "Mon am" does not meet "Mon pm".
    bool meets(const Moment& other) const;
    bool operator<(const Moment& other) const { return std::tie(days, words) < std::tie(other.days, other.words); }
};

} // namespace evensides
