#pragma once

#include <QString>

namespace evensides {

/// What a column's title says about it. Each is a topic of the vocabulary.
enum class Cue {
    Name,
    /// Nothing but a word for "name" or "player".
    BareName,
    FirstName,
    LastName,
    Nickname,
    /// Of the player, as in "child's name".
    ThePlayer,
    /// Of a parent, coach, school or the like.
    SomeoneElse,
    /// Tells the players apart, so that a request may use it.
    Identifier,
    /// Numbers that are never ratings.
    Contact,
    /// Numbers that are not ratings unless the title also speaks of a skill.
    Paperwork,
    Age,
    /// A year at school, or a mark.
    Grade,
    Skill,
    Category,
    Notes,
    Requests,
    Avoid,
    /// A wish that is not about another player.
    OtherWish,
    Present,
    Absent,
    Team,
    /// Nothing but a word for a total or an average.
    Total,
    /// May be a total or a judgement of its own.
    Overall,
    Rank,
    /// Times, handicaps and tiers.
    LowWins,
    /// A run whose result may be a time.
    Race,
    /// Things that are counted, such as years and goals, and so share no scale with ratings.
    Tally,
    Experience,
    Height,
    /// Says in so many words that 1 is best.
    OneIsBest,
    Rater,
    LinkSource,
    LinkTarget,
    LinkWeight,
    LinkType
};

/// `title` comes from `foldTitle`.
bool hasCue(const QString& title, Cue cue);
/// Says something that a title would, and a player's cell would not.
bool isFamiliarTitle(const QString& title);

} // namespace evensides
