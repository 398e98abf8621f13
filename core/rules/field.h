#pragma once

#include "core/roster/column_job.h"
#include "core/roster/keywords.h"

#include <QSet>
#include <QStringList>

#include <functional>
#include <variant>

namespace evensides {

/// Far beyond any real use, and far below where sums, squares and counters overflow.
constexpr double largestNumber = 1e18;
constexpr int largestCount = 1'000'000'000;

/// A lower and an upper limit, either of which may be left open.
template <class Number>
struct Limits {
    std::optional<Number>* minimum;
    std::optional<Number>* maximum;
};

/// An enumerator of any type, as its position among its keywords.
struct Choice {
    QStringList keywords;
    /// Translated, one for each keyword.
    QStringList titles;
    /// Empty where nothing is chosen, which only an `optional` choice allows.
    std::function<std::optional<int>()> chosen;
    std::function<void(std::optional<int>)> choose;
    bool optional = false;
};

/// Where one value of a rule or a setting is kept. Its type says how it is saved, checked, fingerprinted, typed after a
/// flag and asked for in a form. A text is a value of the column that comes before it.
using FieldValue = std::variant<bool*, double*, std::optional<double>*, std::uint32_t*, Choice, Limits<int>,
                                Limits<double>, QString*, PlayerId*, QList<PlayerId>*, TeamId*, std::optional<TeamId>*,
                                QList<TeamId>*, ColumnId*, QList<ColumnId>*, QStringList*, QList<ColumnJob>*>;

struct Field {
    /// In project files. Limits are saved as "minimum" and "maximum".
    const char* key;
    FieldValue value;
    /// Of a number.
    double least = -largestNumber;
    double most = largestNumber;

    /// The field's numbers, if it has any, lie from `least` to `most`.
    bool isInRange() const;
};
using Fields = std::vector<Field>;

template <class Enum>
Choice choiceOf(Enum& value, const QStringList& titles) {
    const auto words = keywords(Enum{});
    return {QStringList(words.begin(), words.end()), titles, [&value] { return static_cast<int>(value); },
            [&value](std::optional<int> index) { value = static_cast<Enum>(index.value()); }};
}

template <class Enum>
Choice choiceOf(std::optional<Enum>& value, const QStringList& titles) {
    const auto words = keywords(Enum{});
    return {
        QStringList(words.begin(), words.end()), titles,
        [&value] { return value ? std::optional(static_cast<int>(*value)) : std::nullopt; },
        [&value](std::optional<int> index) { value = index ? std::optional(static_cast<Enum>(*index)) : std::nullopt; },
        true};
}

/// What some fields refer to.
struct References {
    QList<PlayerId> players;
    QList<TeamId> teams;
    QList<ColumnId> columns;
};
References referencesOf(const Fields& fields);

/// These take what is gone out of lists, and say whether the fields still mean something: not if a single id is gone,
/// or all but one of several players.
bool forgetPlayers(const Fields& fields, const QSet<PlayerId>& gone);
bool forgetColumn(const Fields& fields, ColumnId gone);

/// Gives each team that the fields name its position in `teams`, or one beyond any team's if it is not there.
void renumberTeams(const Fields& fields, const QList<TeamId>& teams);

/// Sorts lists and folds texts, so that fields which mean the same are equal.
void makeCanonical(const Fields& fields);

} // namespace evensides
