#include "core/io/project/json_node.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"
#include "core/support/overloaded.h"

namespace evensides::projectfile {
namespace {

std::uint64_t readHexadecimal(const JsonNode& node, QStringView prefix, qsizetype mostDigits) {
    const auto text = node.as<QString>();
    bool isNumber = false;
    const qulonglong number = text.mid(prefix.size()).toULongLong(&isNumber, 16);
    node.require(isNumber && text.startsWith(prefix) && text.size() <= prefix.size() + mostDigits);
    return number;
}

void readColumn(const JsonNode& node, Project& project) {
    Column& column = project.roster.columns.emplaceBack();
    node["id"].read(column.id);
    node["title"].read(column.title);
    node["role"].read(column.role);
}

void readSkill(const JsonNode& node, Project& project) {
    Skill& skill = project.roster.skills.emplaceBack();
    node["id"].read(skill.id);
    node["name"].read(skill.name);
    node["minimum"].read(skill.scale.minimum);
    node["maximum"].read(skill.scale.maximum);
    node["lowerIsBetter"].read(skill.scale.lowerIsBetter);
    node["columns"].read(skill.columns);
    node["levels"].read(skill.levels);
    if (const JsonNode weight = node["weight"]; weight.isSet())
        weight.read(project.settings.weights[skill.id]);
}

void readPlayer(const JsonNode& node, Project& project) {
    Player& player = project.roster.players.emplaceBack();
    node["id"].read(player.id);
    node["name"].read(player.name);
    node["active"].read(player.active);
    node["ratings"].read(player.ratings);
    node["cells"].read(player.cells);
    player.fileCells = node["fileCells"].as<std::optional<QStringList>>().value_or(player.cells);
    if (const JsonNode team = node["team"]; team.isSet())
        team.read(project.lineup.places[player.id]);
    if (node["locked"].as<std::optional<bool>>().value_or(false))
        project.lineup.locked.insert(player.id);
    if (node["benched"].as<std::optional<bool>>().value_or(false))
        project.lineup.benched.insert(player.id);
    if (const JsonNode learnt = node["learnt"]; learnt.isSet()) {
        project.roster.season.learnt.insert(
            player.id, {learnt["change"].as<double>(), learnt["uncertainty"].as<double>(), learnt["games"].as<int>()});
    }
    if (const JsonNode point = node["node"]; point.isSet())
        project.nodePositions.insert(player.id, {point["x"].as<double>(), point["y"].as<double>()});
}

void readLink(const JsonNode& node, Project& project) {
    Link& link = project.roster.links.emplaceBack();
    node["from"].read(link.from);
    node["to"].read(link.to);
    node["kind"].read(link.kind);
    node["weight"].read(link.weight);
}

void readUnresolved(const JsonNode& node, Project& project) {
    UnresolvedName& name = project.roster.unresolved.emplaceBack();
    node["from"].read(name.from);
    node["text"].read(name.text);
    node["kind"].read(name.kind);
    node["candidates"].read(name.candidates);
}

ColumnJob readJob(const JsonNode& node) {
    ColumnJob job{node["column"].as<ColumnId>(), node["job"].as<Job>()};
    node["values"].forEach([&](const JsonNode& value) {
        job.values.append({value["value"].as<QString>(), value["count"].as<int>()});
    });
    return job;
}

void readField(const JsonNode& record, const Field& field) {
    const JsonNode node = record[field.key];
    std::visit(Overloaded{[&](const Choice& choice) {
                              if (choice.optional && !node.isSet())
                                  return choice.choose({});
                              const qsizetype index = choice.keywords.indexOf(node.as<QString>());
                              node.require(index >= 0);
                              choice.choose(static_cast<int>(index));
                          },
                          [&]<class Number>(Limits<Number> limits) {
                              record["minimum"].read(*limits.minimum);
                              record["maximum"].read(*limits.maximum);
                          },
                          [&](QList<ColumnJob>* jobs) {
                              node.forEach([&](const JsonNode& job) { jobs->append(readJob(job)); });
                          },
                          [&](auto* value) { node.read(*value); }},
               field.value);
}

RuleTerms blankTerms(const JsonNode& kind) {
    const QList<RuleTerms> blanks = blankRules();
    const auto found = std::ranges::find(blanks, kind.as<QString>(), [](const RuleTerms& blank) {
        return QString::fromLatin1(requirementOf(blank)->keyword());
    });
    kind.require(found != blanks.end());
    return *found;
}

void readRule(const JsonNode& node, Project& project) {
    Rule& rule = project.rules.emplaceBack();
    node["id"].read(rule.id);
    node["enabled"].read(rule.enabled);
    rule.terms = blankTerms(node["kind"]);
    for (const Field& field : fieldsOf(rule.terms))
        readField(node, field);
}

void readTeam(const JsonNode& node, Project& project) {
    Team& team = project.lineup.teams.emplaceBack();
    node["name"].read(team.name);
    team.division = node["division"].as<std::optional<QString>>().value_or(QString());
    team.time = node["time"].as<std::optional<QString>>().value_or(QString());
    if (const JsonNode colour = node["colour"]; colour.isSet())
        team.colour = static_cast<std::uint32_t>(readHexadecimal(colour, u"#", 8));
}

QDate readDate(const JsonNode& node) {
    if (!node.isSet())
        return {};
    const QDate date = QDate::fromString(node.as<QString>(), Qt::ISODate);
    node.require(date.isValid());
    return date;
}

Side readSide(const JsonNode& node) {
    return {node["name"].as<std::optional<QString>>().value_or(QString()), node["players"].as<QList<PlayerId>>(),
            node["score"].as<std::optional<double>>()};
}

void readRound(const JsonNode& node, Project& project) {
    Round& round = project.roster.season.rounds.emplaceBack();
    round.date = readDate(node["date"]);
    node["sides"].forEach([&](const JsonNode& side) { round.sides.append(readSide(side)); });
    round.bench = node["bench"].as<std::optional<QList<PlayerId>>>().value_or(QList<PlayerId>());
    round.planned = node["planned"].as<std::optional<bool>>().value_or(false);
}

void readGame(const JsonNode& node, Project& project) {
    project.roster.season.games.append({readDate(node["date"]), readSide(node["first"]), readSide(node["second"])});
}

void readFormerPlayer(const JsonNode& node, Project& project) {
    node["name"].read(project.roster.season.formerPlayers[node["id"].as<PlayerId>()]);
}

void readSettings(const JsonNode& node, int version, Settings& settings) {
    if (node["sizes"].isSet())
        settings.sizing = ExactSizes{node["sizes"].as<QList<int>>()};
    else if (node["largestSize"].isSet())
        settings.sizing = LargestSize{node["largestSize"].as<int>()};
    else
        settings.sizing = TeamCount{node["teamCount"].as<int>()};
    for (const Setting& setting : settingTable(settings)) {
        if (setting.since <= version)
            readField(node, setting.field);
    }
}

Verdict readVerdict(const JsonNode& node) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    return {.status = node["status"].as<Status>(),
            .objective = node["objective"].as<std::optional<double>>().value_or(infinity),
            .bound = node["bound"].as<std::optional<double>>().value_or(-infinity),
            .inputs = readHexadecimal(node["inputs"], {}, 16),
            .places = readHexadecimal(node["places"], {}, 16),
            .repeatable = node["repeatable"].as<std::optional<bool>>().value_or(false)};
}

} // namespace

Project fromJson(const QJsonObject& json, int version) {
    const JsonNode root(json);
    Project project;
    const auto readAll = [&](const char* key, auto readOne) {
        root[key].forEach([&](const JsonNode& node) { readOne(node, project); });
    };
    const auto readAny = [&](const char* key, auto readOne) {
        if (root[key].isSet())
            readAll(key, readOne);
    };
    root["lastId"].read(project.roster.lastId);
    readAll("columns", readColumn);
    readAll("skills", readSkill);
    readAll("players", readPlayer);
    readAll("links", readLink);
    readAll("unresolved", readUnresolved);
    if (const JsonNode reading = root["reading"]; reading.isSet())
        reading.read(project.roster.reading);
    readAll("rules", readRule);
    readAll("teams", readTeam);
    readAny("rounds", readRound);
    readAny("games", readGame);
    readAny("formerPlayers", readFormerPlayer);
    readSettings(root["settings"], version, project.settings);
    if (const JsonNode verdict = root["verdict"]; verdict.isSet())
        project.verdict = readVerdict(verdict);
    // Release 1.0 had another objective, so its seeds give other teams now.
    if (project.verdict && version < 2)
        project.verdict->repeatable = false;
    return project;
}

} // namespace evensides::projectfile
