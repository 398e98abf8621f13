#include "app/cli/result_json.h"

#include "core/advice/concerns.h"
#include "core/compare/measures.h"
#include "core/metrics/request_bound.h"
#include "core/roster/keywords.h"

#include <QJsonArray>

namespace evensides::cli {
namespace {

QJsonValue teamNumber(std::optional<TeamId> team) {
    return team ? QJsonValue(team->value + 1) : QJsonValue();
}

int positionOf(const Roster& roster, PlayerId player) {
    return static_cast<int>(roster.indexOf(player).value());
}

QJsonArray playersJson(const Roster& roster, const FormResult& result, bool withRatings) {
    const Profile& profile = result.profile;
    QJsonArray players;
    for (const Player& player : roster.players) {
        QJsonObject json{{"name", player.name},
                         {"team", teamNumber(player.active ? result.lineup.teamOf(player.id) : std::nullopt)}};
        if (player.active && result.lineup.benched.contains(player.id))
            json["benched"] = true;
        const std::optional<int> row = profile.rowOf(player.id);
        if (withRatings) {
            const Assessment& figures = result.assessment;
            json["position"] =
                figures.positions.contains(player.id) ? figures.positions.value(player.id) : QJsonValue();
            json["wish"] = figures.wishRanks.value(player.id) > 0 ? figures.wishRanks.value(player.id) : QJsonValue();
        }
        if (withRatings)
            json["strength"] = row ? QJsonValue(profile.strength[*row]) : QJsonValue();
        if (withRatings && roster.season.learnt.contains(player.id)) {
            const LearntRating learnt = roster.season.learnt.value(player.id);
            json["results"] =
                QJsonObject{{"games", learnt.games}, {"change", learnt.change}, {"uncertainty", learnt.uncertainty}};
        }
        if (withRatings && row && !profile.networkStrength.empty())
            json["network_strength"] = profile.networkStrength[*row];
        if (withRatings && row && player.ratings.contains(Rating())) {
            QJsonObject estimates;
            for (qsizetype k = 0; k < roster.skills.size(); ++k) {
                if (!player.ratings[k])
                    estimates[roster.skills[k].name] = profile.ratings[k][*row];
            }
            json["estimated"] = estimates;
        }
        players.append(json);
    }
    return players;
}

QJsonArray teamsJson(const Roster& roster, const FormResult& result, bool withRatings) {
    QJsonArray teams;
    for (int index = 0; index < result.lineup.teams.size(); ++index) {
        const TeamFigures& team = result.assessment.teams[index];
        QJsonObject json;
        if (withRatings) {
            QJsonObject skills;
            for (qsizetype k = 0; k < roster.skills.size(); ++k)
                skills[roster.skills[k].name] = team.skillMeans[k];
            json = {{"total", team.total},       {"mean", team.mean},
                    {"variance", team.variance}, {"deviation", team.deviation},
                    {"gini", team.gini},         {"cohesion", team.cohesion},
                    {"skills", skills}};
        }
        json["name"] = result.lineup.teamName(TeamId{index});
        for (const auto& [key, text] : {std::pair("division", team.division), std::pair("time", team.time)}) {
            if (withRatings || !text.isEmpty())
                json[QLatin1String(key)] = text.isEmpty() ? QJsonValue() : text;
        }
        json["size"] = static_cast<int>(team.members.size());
        teams.append(json);
    }
    return teams;
}

QJsonObject metricsJson(const Project& formed, const FormResult& result) {
    const Metrics& metrics = result.assessment.metrics;
    // These keys are there even for a roster without links.
    QJsonObject json{{"requests", metrics.requests},
                     {"requests_granted", metrics.requestsGranted},
                     {"requests_possible", requestsPossible(formed)},
                     {"spread_gap", metrics.spreadGap},
                     {"askers_with_none", metrics.askersWithNone},
                     {"frictions_on_one_team", metrics.frictionsOnOneTeam},
                     {"time_clashes", metrics.timeClashes},
                     {"requests_across_divisions", static_cast<int>(result.assessment.requestsAcrossDivisions.size())},
                     {"cohesion", 0}};
    for (const Measure& measure : everyMeasure(result.profile, result.lineup, result.assessment))
        json[measure.key] = orNull(measure.values.front());
    return json;
}

void addOutcomeJson(QJsonObject& json, const Project& project, const FormResult& result) {
    const Roster& roster = project.roster;
    QJsonArray refused;
    for (const Link& request : result.assessment.refusedRequests)
        refused.append(QJsonObject{{"from", positionOf(roster, request.from)}, {"to", positionOf(roster, request.to)}});
    QJsonArray moves;
    for (const PlayerMove& move : result.moves) {
        moves.append(QJsonObject{
            {"player", positionOf(roster, move.player)}, {"from", teamNumber(move.from)}, {"to", teamNumber(move.to)}});
    }
    QJsonArray broken;
    for (const RuleLine& rule : ruleLines(project, result.assessment)) {
        if (rule.state == RuleState::Broken)
            broken.append(QJsonObject{{"text", rule.sentence}});
    }
    Project formed = project;
    formed.lineup = result.lineup;
    formed.verdict = result.verdict;
    QJsonArray concerns;
    for (const Concern& concern : findConcerns(formed, result.profile, result.assessment)) {
        QJsonArray players;
        for (const PlayerId player : concern.players)
            players.append(positionOf(roster, player));
        concerns.append(QJsonObject{{"text", concern.text},
                                    {"players", players},
                                    {"remedy", concern.remedy ? QJsonValue(concern.remedy->label) : QJsonValue()}});
    }
    json["objective"] = result.verdict.objective;
    json["bound"] = result.verdict.bound;
    json["metrics"] = metricsJson(formed, result);
    json["concerns"] = concerns;
    json["refused_requests"] = refused;
    json["moves"] = moves;
    json["broken_rules"] = broken;
}

QJsonObject placesJson(const Project& project, const FormResult& result, bool withRatings) {
    QJsonArray conflict;
    for (const ConflictItem& item : result.conflict)
        conflict.append(QJsonObject{{"text", item.text}});
    return {{"status", toKeyword(result.verdict.status)},
            {"stopped", result.stopped},
            {"no_alternative", result.noAlternative},
            {"players", playersJson(project.roster, result, withRatings)},
            {"teams", teamsJson(project.roster, result, withRatings)},
            {"conflict", conflict}};
}

} // namespace

QJsonObject resultJson(const Project& project, const FormResult& result, const QStringList& warnings) {
    QJsonObject json = placesJson(project, result, true);
    json["objective"] = QJsonValue();
    json["bound"] = QJsonValue();
    json["metrics"] = QJsonObject();
    json["concerns"] = QJsonArray();
    if (result.hasTeams())
        addOutcomeJson(json, project, result);
    QJsonArray stages;
    for (const StageTime& stage : result.stages)
        stages.append(QJsonObject{{"name", stage.name}, {"seconds", stage.seconds}});
    json["stages"] = stages;
    json["seed"] = static_cast<qint64>(project.settings.seed);
    json["warnings"] = QJsonArray::fromStringList(warnings + result.warnings);
    return json;
}

QJsonObject withChances(QJsonObject json, std::optional<double> chanceOfFirst) {
    QJsonArray teams = json.value("teams").toArray();
    if (!chanceOfFirst || teams.size() != 2)
        return json;
    for (const int index : {0, 1}) {
        QJsonObject team = teams.at(index).toObject();
        team["chance"] = index == 0 ? *chanceOfFirst : 1 - *chanceOfFirst;
        teams[index] = team;
    }
    json["teams"] = teams;
    return json;
}

QJsonObject publicResultJson(const Project& project, const FormResult& result) {
    return placesJson(project, result, false);
}

} // namespace evensides::cli
