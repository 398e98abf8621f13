#include "core/rules/setting_table.h"

#include "core/embed/learnt_changes.h"
#include "core/jobs/job_kinds.h"
#include "core/support/overloaded.h"
#include "core/support/text.h"

#include <QLocale>

namespace evensides {
namespace {

bool hasRatings(const Project& project) {
    return hasStrengths(project.roster, project.settings);
}

} // namespace

std::vector<Setting> settingTable(Settings& settings) {
    // This stops compiling when `Settings` gains a member. Saved fingerprints depend on the order of the rows.
    auto& [sizing, basis, weights, alpha, chemistry, mutualOnly, tiers, method, embedding, reduction, featureColumns,
           diversityColumns, seed, timeLimit, graded, jobs, teamNames, teamTimes, preference, bench, followResults] =
        settings;
    return {
        {.field = {"basis", choiceOf(basis, {Text::tr("Team averages"), Text::tr("Team totals")})},
         .group = SettingGroup::Teams,
         .flag = {"--basis", "average|total", "What is levelled when sizes differ (average)"},
         .title = Text::tr("Levelled"),
         .applies = hasRatings,
         .since = 1},
        {.field = {"alpha", &alpha, 0, 1},
         .group = SettingGroup::Aims,
         .flag = {"--alpha", "0..1", "0 evens best and worst, 1 the typical team (0.5)"},
         .title = Text::tr("Balance (alpha)"),
         .applies = hasRatings,
         .since = 1},
        {.field = {"chemistry", &chemistry, 0, 1},
         .group = SettingGroup::Aims,
         .flag = {"--chemistry", "0..1", "How much requests and friction count (0.5)"},
         .title = Text::tr("Friends"),
         .since = 1},
        {.field = {"mutualOnly", &mutualOnly},
         .group = SettingGroup::Aims,
         .flag = {"--mutual-only", nullptr, "Count only requests that are returned"},
         .title = Text::tr("Mutual requests only"),
         .since = 1},
        {.field = {"tiers", &tiers},
         .group = SettingGroup::Aims,
         .flag = {"--tiers", "on|off", "Spread the strongest and the weakest (on)"},
         .title = Text::tr("Spread strongest and weakest"),
         .applies = hasRatings,
         .since = 1},
        {.field = {"method", choiceOf(method, {Text::tr("Hybrid"), Text::tr("Paper"), Text::tr("Snake draft"),
                                               Text::tr("Genetic"), Text::tr("Adaptive genetic")})},
         .group = SettingGroup::Method,
         .flag = {"--method", "NAME", "hybrid (default), paper, snake, ga, ga-adaptive"},
         .title = Text::tr("Method"),
         .since = 1},
        {.field = {"embedding",
                   choiceOf(embedding, {Text::tr("Convolution (GCN)"), Text::tr("Attention (GAT)"), Text::tr("None")})},
         .group = SettingGroup::Method,
         .flag = {"--embedding", "gcn|gat|none", "The graph network (gcn)"},
         .title = Text::tr("Network"),
         .since = 1},
        {.field = {"reduction",
                   choiceOf(reduction, {Text::tr("Weighted mean"), Text::tr("L2 norm"), Text::tr("Weighted L2 norm"),
                                        Text::tr("PCA"), Text::tr("Autoencoder")})},
         .group = SettingGroup::Method,
         .flag = {"--reduce", "NAME", "mean, l2, weighted-l2, pca or autoencoder"},
         .title = Text::tr("Reduction to one strength"),
         .applies = hasRatings,
         .since = 1},
        {.field = {"seed", &seed},
         .group = SettingGroup::Method,
         .flag = {"--seed", "N", "One seed gives one result (1)"},
         .title = Text::tr("Seed"),
         .since = 1},
        {.field = {"featureColumns", &featureColumns},
         .group = SettingGroup::Method,
         .flag = {"--features", "A,B|none", "Columns the network sees beside the ratings"},
         .title = Text::tr("Categories in the network"),
         .since = 1},
        {.field = {"diversityColumns", &diversityColumns},
         .group = SettingGroup::Aims,
         .flag = {"--diversity", "A,B|none", "Columns to mix in each team, as a wish (gender)"},
         .title = Text::tr("Mixed evenly"),
         .since = 1},
        {.field = {"timeLimit", &timeLimit, 0, largestCount},
         .group = SettingGroup::Method,
         .flag = {"--time-limit", "SECONDS", "Keep improving for up to this long"},
         .title = Text::tr("Time limit in seconds"),
         .since = 1,
         .fingerprinted = false},
        {.field = {"graded", &graded, 0, 1},
         .group = SettingGroup::Aims,
         .flag = {"--graded", "0..1", "From even sides to an A, B and C side (0)"},
         .title = Text::tr("Graded teams"),
         .applies = hasRatings},
        // Each kind of job has a flag and a sentence of its own.
        {.field = {"jobs", &jobs, 0, largestCount},
         .group = SettingGroup::Columns,
         .flag = {nullptr, nullptr, nullptr},
         .title = Text::tr("Columns")},
        {.field = {"teamNames", &teamNames},
         .group = SettingGroup::Teams,
         .flag = {"--team-names", "A,B,C", "Names the teams, and gives their number"},
         .title = Text::tr("Team names"),
         .fingerprinted = false},
        {.field = {"teamTimes", &teamTimes},
         .group = SettingGroup::Columns,
         .flag = {"--team-times", "Mon,Mon,Tue", "Each team's time (chosen)"},
         .title = Text::tr("Team times")},
        {.field = {"preference", &preference, 0, 1},
         .group = SettingGroup::Columns,
         .flag = {"--preference", "0..1", "How much wishes for a team count (0.5)"},
         .title = Text::tr("Wishes for a team"),
         .applies = [](const Project& project) { return findJob(project.settings, Job::Wishes) != nullptr; }},
        {.field = {"bench", &bench},
         .group = SettingGroup::Teams,
         .flag = {"--bench", nullptr, "Those beyond --sizes sit out"},
         .title = Text::tr("Bench"),
         .applies = [](const Project& project) { return project.settings.bench; }},
        {.field = {"followResults", &followResults},
         .group = SettingGroup::Aims,
         .flag = {"--follow-results", "on|off", "Results correct the ratings (on)"},
         .title = Text::tr("Ratings follow results"),
         .applies = [](const Project& project) { return !project.roster.season.learnt.isEmpty(); }},
    };
}

Fields fieldsOf(Settings& settings) {
    Fields fields;
    for (Setting& setting : settingTable(settings))
        fields.push_back(std::move(setting.field));
    return fields;
}

QString shownValue(const Setting& setting, const Roster& roster) {
    const auto exactly = [](double number) { return QLocale().toString(number, 'f', QLocale::FloatingPointShortest); };
    return std::visit(Overloaded{[](bool* on) { return *on ? Text::tr("Yes") : Text::tr("No"); },
                                 [&](double* number) { return exactly(*number); },
                                 [&](std::optional<double>* number) { return *number ? exactly(**number) : QString(); },
                                 [](std::uint32_t* number) { return QString::number(*number); },
                                 [](const Choice& choice) { return choice.titles.value(choice.chosen().value_or(-1)); },
                                 [&](QList<ColumnId>* columns) {
                                     QStringList titles;
                                     for (const ColumnId column : std::as_const(*columns))
                                         titles.append(roster.column(column).title);
                                     return titles.join(u", ");
                                 },
                                 [](QStringList* texts) { return texts->join(u", "); },
                                 [](const auto& /*told in sentences*/) { return QString(); }},
                      setting.field.value);
}

} // namespace evensides
