#pragma once

namespace evensides {

class TeamBoard;

/// Presents every board to screen readers as a list of its headings and players. May be called more than once.
void installBoardAccessibility();
void announceCurrentSeat(TeamBoard& board);

} // namespace evensides
