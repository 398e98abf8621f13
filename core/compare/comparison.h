#pragma once

#include "core/pipeline/form_teams.h"

namespace evensides {

/// `Options` turns the friends dial, and then keeps a few clearly different teams under names of their own.
enum class Varied { Alpha, Chemistry, SkillWeight, Method, Graded, Options };

/// In place of a run's index: the teams that the project has.
constexpr int presentTeams = -1;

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
    /// Of the present teams.
    std::optional<double> present;
    /// For a gap in rating points, whose values are rounded to so many decimals and agree with the averages on show.
    std::optional<int> decimals;
    /// For statisticians: a report leaves it to its appendix.
    bool isTechnical = false;

    std::optional<double> at(int run) const { return run == presentTeams ? present : values.value(run); }
};

struct ComparisonRun {
    /// The value as translated plain text: "0.25", "Snake draft" or "Friends first".
    QString label;
    /// Empty for a method and for an option, which go by their labels.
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
    /// It meets the rules and is not beaten.
    bool onParetoFront = false;
    /// A run, or `presentTeams`, that is as good on every one of the comparison's aims and better on one.
    std::optional<int> beatenBy;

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
    /// What a card shows and a run is judged by: skill gap, spread gap, requests, and what the setting is there for.
    QList<Measure> aims;
    /// The project's own teams, if it has any, measured like a run.
    std::optional<ComparisonRun> present;

    const ComparisonRun& at(int run) const { return run == presentTeams ? present.value() : runs[run]; }
};

} // namespace evensides
