#pragma once

#include "core/roster/lineup.h"
#include "core/roster/roster.h"
#include "core/roster/settings.h"

#include <array>

namespace evensides {

/// The words for enumerators in flags, JSON and project files, in the enumerators' order. Never translated.
constexpr auto keywords(Basis) {
    return std::array{"average", "total"};
}
constexpr auto keywords(Method) {
    return std::array{"hybrid", "paper", "snake", "ga", "ga-adaptive"};
}
constexpr auto keywords(EmbeddingKind) {
    return std::array{"gcn", "gat", "none"};
}
constexpr auto keywords(Reduction) {
    return std::array{"mean", "l2", "weighted-l2", "pca", "autoencoder"};
}
constexpr auto keywords(Status) {
    return std::array{"optimal", "feasible", "infeasible", "unknown"};
}
constexpr auto keywords(LinkKind) {
    return std::array{"request", "friction"};
}
constexpr auto keywords(Job) {
    return std::array{"never-alone", "same",        "alike",  "divide", "lineup",
                      "available",   "unavailable", "wishes", "fixed"};
}
constexpr auto keywords(ColumnRole) {
    return std::array{"name",     "first-name", "last-name", "skill", "category",
                      "requests", "avoid",      "plays",     "team",  "keep"};
}

template <class Enum>
QString toKeyword(Enum value) {
    return QLatin1String(keywords(value)[static_cast<std::size_t>(value)]);
}

template <class Enum>
std::optional<Enum> fromKeyword(QStringView word) {
    const auto words = keywords(Enum{});
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (word == QLatin1String(words[i]))
            return static_cast<Enum>(i);
    }
    return {};
}

} // namespace evensides
