#include "core/io/import/import_file.h"
#include "core/support/error.h"
#include "tests/bench/network_study_bench/study.h"
#include "tests/support/made_up.h"

#include <QCommandLineParser>
#include <QTextStream>

using namespace evensides;

namespace {

/// Applies "links.steps=80" and the like.
void tune(Recipe& recipe, const QString& assignment) {
    QMap<QString, std::variant<int*, double*>> knobs{{"fewestHidden", &recipe.fewestHidden},
                                                     {"maskedCells", &recipe.maskedCells},
                                                     {"linkHidden", &recipe.linkHidden},
                                                     {"linkChannels", &recipe.linkChannels},
                                                     {"maskedLinks", &recipe.maskedLinks},
                                                     {"ratingsInLinks", &recipe.ratingsInLinks},
                                                     {"identityDeviation", &recipe.identityDeviation},
                                                     {"sharpness", &recipe.sharpness},
                                                     {"threshold", &recipe.threshold},
                                                     {"folds", &recipe.folds},
                                                     {"maskedOneIn", &recipe.maskedOneIn},
                                                     {"evidence", &recipe.evidence},
                                                     {"circlesPerPlayer", &recipe.circlesPerPlayer}};
    for (const auto& [name, schedule] :
         {std::pair(QString("skills"), &recipe.skills), {"links", &recipe.links}, {"blanks", &recipe.blanks}}) {
        knobs.insert(name + ".steps", &schedule->steps);
        knobs.insert(name + ".learningRate", &schedule->learningRate);
        knobs.insert(name + ".weightDecay", &schedule->weightDecay);
    }
    bool isNumber = false;
    const double value = assignment.section(u'=', 1).toDouble(&isNumber);
    const auto knob = knobs.constFind(assignment.section(u'=', 0, 0));
    if (!isNumber || value < 0 || knob == knobs.constEnd())
        throw InputError("--set takes NAME=NUMBER, with one of " + knobs.keys().join(", "));
    std::visit([value](auto* field) { *field = static_cast<std::remove_reference_t<decltype(*field)>>(value); }, *knob);
}

Project chosenProject(const QCommandLineParser& parser) {
    const QStringList files = parser.positionalArguments();
    if (files.isEmpty()) {
        const int players = std::max(24, parser.value("players").toInt());
        return test::madeUpLeague({.players = players, .teams = players / 12, .skills = 5, .requests = 2.5});
    }
    Project project = importFile(files[0], {.skills = parser.value("skills").split(u',', Qt::SkipEmptyParts)}).project;
    if (files.size() > 1)
        importLinks(project.roster, files[1]);
    return project;
}

void runStudy(const QCommandLineParser& parser) {
    study::Study study{chosenProject(parser)};
    for (int i = 0; i < parser.value("seeds").toInt(); ++i)
        study.seeds.append(parser.value("first-seed").toInt() + i);
    if (parser.isSet("teams"))
        study.project.settings.sizing = TeamCount{parser.value("teams").toInt()};
    study.effort = parser.value("effort").toDouble();
    if (!usesGraphNetwork(study.project.roster, study.project.settings))
        throw InputError("The study needs a roster with ratings and requests.");
    for (const QString& assignment : parser.values("set"))
        tune(study.recipe, assignment);
    const QMap<QString, void (*)(const study::Study&)> parts{
        {"ratings", study::studyHiddenRatings},    {"links", study::studyHiddenLinks},
        {"suggestions", study::studySuggestions},  {"friends", study::studyHiddenFriendsOnTeams},
        {"strength", study::studyNetworkStrength}, {"time", study::studyTrainingTime}};
    for (const QString& part : parser.value("parts").split(u',')) {
        if (!parts.contains(part))
            throw InputError("--parts takes " + parts.keys().join(", "));
        parts[part](study);
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.setApplicationDescription("Measures the GCN and the GAT against plain baselines: see docs/network.md.");
    parser.addHelpOption();
    parser.addPositionalArgument("roster", "A roster; a made-up league by default.", "[roster [links]]");
    parser.addOptions({{"parts", "What to measure.", "list", "ratings,links,suggestions,friends,strength,time"},
                       {"seeds", "How many seeds.", "count", "5"},
                       {"first-seed", "The defaults were tuned on seeds 1 to 8.", "number", "101"},
                       {"skills", "The rating columns.", "list"},
                       {"teams", "How many teams.", "count"},
                       {"effort", "The share of the default search for teams.", "share", "0.2"},
                       {"players", "The size of the made-up league.", "count", "120"},
                       {"set", "Change a hyper-parameter; repeatable.", "name=number"}});
    parser.process(application);
    try {
        runStudy(parser);
    } catch (const std::exception& error) {
        QTextStream(stderr) << error.what() << '\n';
        return 2;
    }
}
