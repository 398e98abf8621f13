#include "core/io/project/json_node.h"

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

template <std::size_t Index = 0>
RuleTerms blankTerms(const JsonNode& kind) {
    if (kind.as<QString>() == QLatin1String(ruleKinds[Index]))
        return RuleTerms(std::in_place_index<Index>);
    kind.require(Index + 1 < ruleKinds.size());
    return blankTerms<(Index + 1) % ruleKinds.size()>(kind);
}

void readRule(const JsonNode& node, Project& project) {
    Rule& rule = project.rules.emplaceBack();
    node["id"].read(rule.id);
    node["enabled"].read(rule.enabled);
    rule.terms = blankTerms(node["kind"]);
    std::visit(
        [&](auto& terms) {
            if constexpr (requires { terms.players; })
                node["players"].read(terms.players);
            if constexpr (requires { terms.player; })
                node["player"].read(terms.player);
            if constexpr (requires { terms.teams; })
                node["teams"].read(terms.teams);
            if constexpr (requires { terms.team; })
                node["team"].read(terms.team);
            if constexpr (requires { terms.column; })
                node["column"].read(terms.column);
            if constexpr (requires { terms.value; })
                node["value"].read(terms.value);
            if constexpr (requires { terms.minimum; }) {
                node["minimum"].read(terms.minimum);
                node["maximum"].read(terms.maximum);
            }
        },
        rule.terms);
}

void readTeam(const JsonNode& node, Project& project) {
    Team& team = project.lineup.teams.emplaceBack();
    node["name"].read(team.name);
    if (const JsonNode colour = node["colour"]; colour.isSet())
        team.colour = static_cast<std::uint32_t>(readHexadecimal(colour, u"#", 8));
}

void readSettings(const JsonNode& node, Settings& settings) {
    if (node["sizes"].isSet())
        settings.sizing = ExactSizes{node["sizes"].as<QList<int>>()};
    else if (node["largestSize"].isSet())
        settings.sizing = LargestSize{node["largestSize"].as<int>()};
    else
        settings.sizing = TeamCount{node["teamCount"].as<int>()};
    node["basis"].read(settings.basis);
    node["alpha"].read(settings.alpha);
    node["chemistry"].read(settings.chemistry);
    node["mutualOnly"].read(settings.mutualOnly);
    node["tiers"].read(settings.tiers);
    node["method"].read(settings.method);
    node["embedding"].read(settings.embedding);
    node["reduction"].read(settings.reduction);
    node["featureColumns"].read(settings.featureColumns);
    node["diversityColumns"].read(settings.diversityColumns);
    node["seed"].read(settings.seed);
    node["timeLimit"].read(settings.timeLimit);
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

Project fromJson(const QJsonObject& json) {
    const JsonNode root(json);
    Project project;
    const auto readAll = [&](const char* key, auto readOne) {
        root[key].forEach([&](const JsonNode& node) { readOne(node, project); });
    };
    root["lastId"].read(project.roster.lastId);
    readAll("columns", readColumn);
    readAll("skills", readSkill);
    readAll("players", readPlayer);
    readAll("links", readLink);
    readAll("unresolved", readUnresolved);
    readAll("rules", readRule);
    readAll("teams", readTeam);
    readSettings(root["settings"], project.settings);
    if (const JsonNode verdict = root["verdict"]; verdict.isSet())
        project.verdict = readVerdict(verdict);
    return project;
}

} // namespace evensides::projectfile
