#include "core/rules/field.h"

#include "core/support/overloaded.h"

#include <algorithm>

namespace evensides {

bool Field::isInRange() const {
    const auto fits = [this](std::optional<double> number) { return !number || (*number >= least && *number <= most); };
    return std::visit(Overloaded{[&](double* number) { return fits(*number); },
                                 [&](std::optional<double>* number) { return fits(*number); },
                                 [&](Limits<int> limits) { return fits(*limits.minimum) && fits(*limits.maximum); },
                                 [&](Limits<double> limits) { return fits(*limits.minimum) && fits(*limits.maximum); },
                                 [&](QList<ColumnJob>* jobs) {
                                     return std::ranges::all_of(std::as_const(*jobs), [&](const ColumnJob& job) {
                                         return std::ranges::all_of(job.values, fits, &JobValue::count);
                                     });
                                 },
                                 [](const auto&) { return true; }},
                      value);
}

References referencesOf(const Fields& fields) {
    References named;
    for (const Field& field : fields) {
        std::visit(Overloaded{[&](PlayerId* player) { named.players += *player; },
                              [&](QList<PlayerId>* players) { named.players += *players; },
                              [&](TeamId* team) { named.teams += *team; },
                              [&](std::optional<TeamId>* team) {
                                  if (*team)
                                      named.teams += **team;
                              },
                              [&](QList<TeamId>* teams) { named.teams += *teams; },
                              [&](ColumnId* column) { named.columns += *column; },
                              [&](QList<ColumnId>* columns) { named.columns += *columns; },
                              [&](QList<ColumnJob>* jobs) {
                                  for (const ColumnJob& job : std::as_const(*jobs))
                                      named.columns += job.column;
                              },
                              [](const auto&) {}},
                   field.value);
    }
    return named;
}

bool forgetPlayers(const Fields& fields, const QSet<PlayerId>& gone) {
    const auto isGone = [&](PlayerId player) { return gone.contains(player); };
    bool survives = true;
    for (const Field& field : fields) {
        if (const auto* player = std::get_if<PlayerId*>(&field.value))
            survives &= !isGone(**player);
        if (const auto* players = std::get_if<QList<PlayerId>*>(&field.value))
            survives &= (*players)->removeIf(isGone) == 0 || (*players)->size() >= 2;
    }
    return survives;
}

bool forgetColumn(const Fields& fields, ColumnId gone) {
    bool survives = true;
    for (const Field& field : fields) {
        if (const auto* column = std::get_if<ColumnId*>(&field.value))
            survives &= **column != gone;
        if (const auto* columns = std::get_if<QList<ColumnId>*>(&field.value))
            (*columns)->removeAll(gone);
        if (const auto* jobs = std::get_if<QList<ColumnJob>*>(&field.value))
            (*jobs)->removeIf([&](const ColumnJob& job) { return job.column == gone; });
    }
    return survives;
}

void renumberTeams(const Fields& fields, const QList<TeamId>& teams) {
    const auto renumber = [&](TeamId& team) {
        const qsizetype position = teams.indexOf(team);
        team.value = position < 0 ? largestCount : static_cast<int>(position);
    };
    for (const Field& field : fields) {
        std::visit(Overloaded{[&](TeamId* team) { renumber(*team); },
                              [&](std::optional<TeamId>* team) {
                                  if (*team)
                                      renumber(**team);
                              },
                              [&](QList<TeamId>* list) { std::ranges::for_each(*list, renumber); }, [](const auto&) {}},
                   field.value);
    }
}

void makeCanonical(const Fields& fields) {
    for (const Field& field : fields) {
        std::visit(Overloaded{[](QList<PlayerId>* players) { std::sort(players->begin(), players->end()); },
                              [](QList<TeamId>* teams) { std::sort(teams->begin(), teams->end()); },
                              [](QString* value) { *value = categoryKey(*value); }, [](const auto&) {}},
                   field.value);
    }
}

} // namespace evensides
