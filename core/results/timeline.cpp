#include "core/results/timeline.h"

#include <algorithm>

namespace evensides::results {

std::vector<Result> timeline(const Season& season) {
    std::vector<Result> results;
    QDate last;
    const auto add = [&](Result result) {
        if (result.date.isValid())
            last = result.date;
        result.date = last;
        std::erase_if(result.sides, [](const Side* side) { return !side->score || side->players.isEmpty(); });
        if (result.sides.size() >= 2)
            results.push_back(std::move(result));
    };
    for (qsizetype index = 0; index < season.games.size(); ++index) {
        const Game& game = season.games[index];
        add({game.date, {&game.first, &game.second}, index});
    }
    for (const Round& round : season.rounds) {
        Result result{round.date};
        for (const Side& side : round.sides)
            result.sides.push_back(&side);
        add(std::move(result));
    }
    std::ranges::stable_sort(results, [](const Result& a, const Result& b) { return a.date < b.date; });
    return results;
}

} // namespace evensides::results
