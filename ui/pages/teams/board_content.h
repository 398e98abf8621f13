#pragma once

#include "core/advice/hand_move.h"
#include "core/advice/presentation.h"
#include "ui/document/document.h"

#include <QColor>

namespace evensides {

struct BoardOptions {
    /// Also orders players by name, since the order by strength would give the ratings away.
    bool hideRatings = false;
    /// Shown beside each name.
    std::optional<ColumnId> category;
};

/// A line on the board: a player's row on a card, or the card's heading.
struct Seat {
    static constexpr int heading = -1;

    int card = 0;
    int row = heading;

    bool isHeading() const { return row == heading; }
    bool operator==(const Seat&) const = default;
};

struct CardRow {
    PlayerId player;
    QString name;
    /// Their place in the team's line-up, if they have one.
    QString position;
    QString category;
    /// See `Assessment::wishRanks`. Empty too while the players are watching.
    std::optional<int> wishRank;
    double strength = 0;
    /// At least one rating is blank.
    bool estimated = false;
    bool locked = false;
    bool breaksRule = false;
    bool missesTime = false;

    /// The small print beside the name: a wish that is not the first, and the category.
    QString note() const;
};

struct Card {
    /// Empty for the tray of unplaced players.
    std::optional<TeamId> team;
    QString name;
    QColor colour;
    TeamFigures figures;
    QList<CardRow> rows;
    /// Every player on it is.
    bool locked = false;
    /// Short warnings about size and rules.
    QStringList flags;
    /// Positions in the project's rules.
    QList<qsizetype> brokenRules;
    /// Positions in the settings' jobs.
    QList<qsizetype> brokenJobs;
};

/// The cards of one division, which stand together under a heading.
struct CardGroup {
    QString division;
    /// Its size, and how even it is.
    QString note;
    int first = 0;
    int end = 0;
};

/// What the board shows: a snapshot of the document, so that painting never depends on when it changes.
struct BoardContent {
    BoardContent() = default;
    BoardContent(const Document& document, const BoardOptions& options);

    /// Null for a heading.
    const CardRow* rowAt(Seat seat) const { return seat.isHeading() ? nullptr : &cards[seat.card].rows[seat.row]; }
    std::optional<Seat> seatOf(PlayerId player) const;
    /// The move that dropping the players there would make, if any.
    std::optional<HandMove> moveOnto(const QList<PlayerId>& players, Seat target) const;
    /// For a player's row: shorter than a team's average.
    QString formatStrength(double strength) const;
    /// Everything about a seat in plain text, a fact a line, for tooltips and screen readers.
    QString describe(Seat seat) const;

    /// Without ratings or links, one swap is as good as another.
    bool offersSwaps() const { return !discreet && (showsRatings || !project.roster.links.isEmpty()); }

    /// With distinct names and the lineup that is shown.
    Project project;
    /// The tray comes first, if anyone is unplaced or on the bench.
    QList<Card> cards;
    /// Empty without divisions.
    QList<CardGroup> groups;
    QHash<PlayerId, Seat> seats;
    /// Players are watching: nothing may tell of ratings, requests or what a rule says.
    bool discreet = false;
    bool showsRatings = false;
    bool showsTimes = false;
    bool sizesDiffer = false;
    /// The teams have different aims.
    bool graded = false;
    /// A run in progress owns the teams.
    bool readOnly = false;
    Scale scale;
    /// Per skill, over all of today's players.
    std::vector<double> skillMeans;
    QStringList skillLabels;
};

} // namespace evensides
