#pragma once

#include "core/pipeline/form_teams.h"

namespace evensides {

enum class Varied { Alpha, Chemistry, SkillWeight, Method };

/// One setting and the values to try.
struct Sweep {
    Varied varied = Varied::Alpha;
    /// Under `SkillWeight`.
    SkillId skill;
    /// Unless the method is varied.
    QList<double> values;
    /// Under `Method`.
    QList<Method> methods;

    bool operator==(const Sweep&) const = default;
};

/// Which way a measure is good. Neither is for the spread inside teams: it is what the spread between them leaves over.
enum class Better { Lower, Higher, Neither };

/// A figure that tells runs apart, worked out for each of them.
struct Measure {
    /// For files and scripts; never translated.
    QString key;
    /// Translated plain text.
    QString title;
    QString explanation;
    Better better = Better::Lower;
    /// To be shown without decimals.
    bool isCount = false;
    /// One per run; empty for a run without teams.
    QList<std::optional<double>> values;
};

struct ComparisonRun {
    /// The value as translated plain text: "0.25" or "Snake draft".
    QString label;
    /// Empty where the method is varied.
    std::optional<double> value;
    Settings settings;
    /// False while the run is waiting or at work, and if it was stopped before it began.
    bool finished = false;
    FormResult result;
    /// The teams measured with the comparison's profile. Weights and methods change what strength means, so the
    /// figures in `result` cannot be compared between runs; these can.
    Assessment figures;
    /// The first run with the same teams, if that is an earlier one.
    std::optional<int> sameAs;
    /// No other run is as good on both measures of the trade-off and better on one.
    bool onParetoFront = false;

    bool hasTeams() const { return finished && result.hasTeams(); }
};

/// One project, formed once for each value of one setting.
struct Comparison {
    /// As it was when the comparison began.
    Project project;
    /// Under the project's own settings.
    Profile profile;
    Sweep sweep;
    /// The varied setting as translated plain text: "Alpha" or "Weight of Speed".
    QString settingName;
    QList<ComparisonRun> runs;
    /// The weightiest first; never empty.
    QList<Measure> measures;
    /// The two aims that the setting trades against each other.
    Measure tradeOffX;
    Measure tradeOffY;
};

} // namespace evensides
