#pragma once

#include "core/metrics/standing.h"
#include "ui/charts/chart.h"

namespace evensides {

/// How far from its aim a team must be for the full colour, in standard deviations. Heatmaps that
/// share one can be compared by eye. It never shrinks to fit, so nearly equal teams look nearly equal.
struct HeatScale {
    double reach = 0.5;

    /// Widens it, in steps of 0.5, until it holds these teams.
    void cover(const QList<Standing>& columns);
    /// What the reach comes to in a typical one of these columns.
    double reachInPoints(const QList<Standing>& columns) const;
    /// Orange below the average, blue above it.
    QColor colour(double score, const Look& look) const;
};

/// Consecutive teams: as many as one chart or one page can show.
struct TeamRange {
    int first = 0;
    int count = 0;

    int end() const { return first + count; }
};

/// One set of teams in a heatmap.
struct HeatPanel {
    /// Shown where there are several.
    QString title;
    QList<Standing> columns;
};

struct Heatmap {
    Lineup lineup;
    TeamRange teams;
    QStringList columnTitles;
    /// The ends of the ratings.
    Scale ratings;
    /// Side by side. Only the first is shown if the others would crowd out the figures.
    QList<HeatPanel> panels;
    HeatScale scale;
    /// For an overview: beyond this many rows, ask for no more height and let the rows grow thin. The note on units is
    /// then left to a tooltip.
    std::optional<int> rowsOfRoom;
};

/// Strength, then every skill; a single skill stands alone.
QList<Standing> heatColumns(const Profile& profile, const Assessment& assessment);
QStringList heatColumnTitles(const Roster& roster);

ChartPtr heatmapChart(const Caption& caption, const Heatmap& heatmap);

} // namespace evensides
