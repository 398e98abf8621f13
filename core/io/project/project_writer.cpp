#include "core/io/project/project_json.h"
#include "core/roster/keywords.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
#include "core/support/overloaded.h"

#include <QJsonArray>

namespace evensides::projectfile {
namespace {

QJsonValue encoded(double number) {
    return number;
}

QJsonValue encoded(const QString& text) {
    return text;
}

template <class Tag>
QJsonValue encoded(Id<Tag> id) {
    return id.value;
}

template <class Value>
QJsonValue encoded(const std::optional<Value>& value) {
    return value ? encoded(*value) : QJsonValue();
}

QJsonValue encoded(const ColumnJob& job) {
    QJsonArray values;
    for (const auto& [value, count] : job.values)
        values.append(QJsonObject{{"value", value}, {"count", count}});
    return QJsonObject{{"column", job.column.value}, {"job", toKeyword(job.job)}, {"values", values}};
}

template <class Item, class Encode>
QJsonArray arrayOf(const QList<Item>& items, Encode encode) {
    QJsonArray array;
    for (const Item& item : items)
        array.append(encode(item));
    return array;
}

template <class Item>
QJsonArray arrayOf(const QList<Item>& items) {
    return arrayOf(items, [](const Item& item) { return encoded(item); });
}

void writeFields(const Fields& fields, QJsonObject& record) {
    for (const Field& field : fields) {
        const auto write = [&](const QJsonValue& value) { record.insert(QLatin1String(field.key), value); };
        std::visit(Overloaded{[&](const Choice& choice) {
                                  const std::optional<int> index = choice.chosen();
                                  write(index ? choice.keywords[*index] : QJsonValue());
                              },
                              [&]<class Number>(Limits<Number> limits) {
                                  record.insert(u"minimum", encoded(*limits.minimum));
                                  record.insert(u"maximum", encoded(*limits.maximum));
                              },
                              [&](bool* truth) { write(*truth); },
                              [&]<class Item>(QList<Item>* items) { write(arrayOf(*items)); },
                              [&](auto* value) { write(encoded(*value)); }},
                   field.value);
    }
}

QString hexadecimal(std::uint64_t number, int digits) {
    return QString::number(static_cast<qulonglong>(number), 16).rightJustified(digits, u'0');
}

QJsonObject columnJson(const Column& column) {
    return {{"id", column.id.value}, {"title", column.title}, {"role", toKeyword(column.role)}};
}

QJsonObject skillJson(const Skill& skill, const Settings& settings) {
    QJsonObject json{{"id", skill.id.value},
                     {"name", skill.name},
                     {"minimum", skill.scale.minimum},
                     {"maximum", skill.scale.maximum},
                     {"lowerIsBetter", skill.scale.lowerIsBetter},
                     {"columns", arrayOf(skill.columns)},
                     {"levels", QJsonArray::fromStringList(skill.levels)}};
    if (settings.weights.contains(skill.id))
        json.insert(u"weight", settings.weightOf(skill.id));
    return json;
}

QJsonObject playerJson(const Player& player, const Project& project) {
    QJsonObject json{{"id", player.id.value},
                     {"name", player.name},
                     {"active", player.active},
                     {"ratings", arrayOf(player.ratings)},
                     {"cells", QJsonArray::fromStringList(player.cells)}};
    if (player.fileCells != player.cells)
        json.insert(u"fileCells", QJsonArray::fromStringList(player.fileCells));
    if (const auto team = project.lineup.teamOf(player.id))
        json.insert(u"team", team->value);
    if (project.lineup.locked.contains(player.id))
        json.insert(u"locked", true);
    if (project.lineup.benched.contains(player.id))
        json.insert(u"benched", true);
    if (project.roster.season.learnt.contains(player.id)) {
        const auto [change, uncertainty, games] = project.roster.season.learnt.value(player.id);
        json.insert(u"learnt", QJsonObject{{"change", change}, {"uncertainty", uncertainty}, {"games", games}});
    }
    if (const auto node = project.nodePositions.constFind(player.id); node != project.nodePositions.constEnd())
        json.insert(u"node", QJsonObject{{"x", node->x()}, {"y", node->y()}});
    return json;
}

QJsonObject linkJson(const Link& link) {
    return {{"from", link.from.value}, {"to", link.to.value}, {"kind", toKeyword(link.kind)}, {"weight", link.weight}};
}

QJsonObject unresolvedJson(const UnresolvedName& name) {
    return {{"from", name.from.value},
            {"text", name.text},
            {"kind", toKeyword(name.kind)},
            {"candidates", arrayOf(name.candidates)}};
}

QJsonObject ruleJson(Rule rule) {
    QJsonObject json{{"id", rule.id.value}, {"kind", requirementOf(rule.terms)->keyword()}, {"enabled", rule.enabled}};
    writeFields(fieldsOf(rule.terms), json);
    return json;
}

QJsonObject settingsJson(Settings settings) {
    QJsonObject json;
    writeFields(fieldsOf(settings), json);
    std::visit(Overloaded{[&](TeamCount teams) { json.insert(u"teamCount", teams.count); },
                          [&](LargestSize largest) { json.insert(u"largestSize", largest.size); },
                          [&](const ExactSizes& exact) { json.insert(u"sizes", arrayOf(exact.sizes)); }},
               settings.sizing);
    return json;
}

QJsonObject teamJson(const Team& team) {
    QJsonObject json{{"name", team.name}, {"colour", team.colour ? u'#' + hexadecimal(*team.colour, 6) : QJsonValue()}};
    if (!team.division.isEmpty())
        json.insert(u"division", team.division);
    if (!team.time.isEmpty())
        json.insert(u"time", team.time);
    return json;
}

QJsonObject sideJson(const Side& side) {
    QJsonObject json{{"players", arrayOf(side.players)}};
    if (!side.name.isEmpty())
        json.insert(u"name", side.name);
    if (side.score)
        json.insert(u"score", *side.score);
    return json;
}

QJsonObject withDate(QDate date, QJsonObject json) {
    if (date.isValid())
        json.insert(u"date", date.toString(Qt::ISODate));
    return json;
}

QJsonObject roundJson(const Round& round) {
    QJsonObject json{{"sides", arrayOf(round.sides, sideJson)}};
    if (!round.bench.isEmpty())
        json.insert(u"bench", arrayOf(round.bench));
    if (round.planned)
        json.insert(u"planned", true);
    return withDate(round.date, json);
}

QJsonObject gameJson(const Game& game) {
    return withDate(game.date, {{"first", sideJson(game.first)}, {"second", sideJson(game.second)}});
}

QJsonObject withSeason(const Season& season, QJsonObject json) {
    const auto addIfAny = [&](QStringView key, const QJsonArray& records) {
        if (!records.isEmpty())
            json.insert(key, records);
    };
    addIfAny(u"rounds", arrayOf(season.rounds, roundJson));
    addIfAny(u"games", arrayOf(season.games, gameJson));
    addIfAny(u"formerPlayers", arrayOf(season.formerPlayers.keys(), [&](PlayerId id) {
                 return QJsonObject{{"id", id.value}, {"name", season.formerPlayers.value(id)}};
             }));
    return json;
}

/// Fingerprints are text, since many JSON readers keep only 53 bits of a number. Qt writes an infinity as null.
QJsonObject verdictJson(const Verdict& verdict) {
    return {{"status", toKeyword(verdict.status)},
            {"objective", verdict.objective},
            {"bound", verdict.bound},
            {"inputs", hexadecimal(verdict.inputs, 16)},
            {"places", hexadecimal(verdict.places, 16)},
            {"repeatable", verdict.repeatable}};
}

} // namespace

QJsonObject toJson(const Project& project) {
    const Roster& roster = project.roster;
    const QJsonObject json{
        {"lastId", roster.lastId},
        {"columns", arrayOf(roster.columns, columnJson)},
        {"skills", arrayOf(roster.skills, [&](const Skill& skill) { return skillJson(skill, project.settings); })},
        {"players", arrayOf(roster.players, [&](const Player& player) { return playerJson(player, project); })},
        {"links", arrayOf(roster.links, linkJson)},
        {"unresolved", arrayOf(roster.unresolved, unresolvedJson)},
        {"reading", roster.reading.isEmpty() ? QJsonValue() : roster.reading},
        {"rules", arrayOf(project.rules, ruleJson)},
        {"settings", settingsJson(project.settings)},
        {"teams", arrayOf(project.lineup.teams, teamJson)},
        {"verdict", project.verdict ? verdictJson(*project.verdict) : QJsonValue()}};
    return withSeason(roster.season, json);
}

} // namespace evensides::projectfile
