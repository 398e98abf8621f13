#pragma once

namespace evensides {

class TeamBoard;

/// Presents every board to screen readers as a list of its headings and players. May be called more than once.
void installBoardAccessibility();
void announceCurrentSeat(TeamBoard& board);
/// Screen readers keep a copy of the list until they are told that it has changed.
void announceNewSeats(TeamBoard& board);

} // namespace evensides
