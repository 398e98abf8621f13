#include "app/cli/commands.h"
#include "app/cli/output_files.h"
#include "app/cli/result_json.h"
#include "app/cli/result_text.h"
#include "app/cli/run_setup.h"
#include "core/io/export/team_lists.h"

namespace evensides::cli {
namespace {

FormResult formWithProgress(const FormRequest& request, const std::stop_token& stop) {
    const QStringList activities{Text::tr("Learning who knows whom"),
                                 Text::tr("Searching; Ctrl+C keeps the best so far"),
                                 Text::tr("Proving; Ctrl+C keeps the best so far")};
    ProgressLine line;
    return formTeams(request, stop, [&](const Progress& progress) {
        line.show(activities[static_cast<int>(progress.stage)], progress.fraction);
    });
}

} // namespace

ExitStatus reportFailure(const FormResult& result) {
    printError(failureText(result));
    return result.verdict.status == Status::Infeasible ? ExitStatus::Conflict : ExitStatus::NotFound;
}

ExitStatus runForm(const Arguments& arguments) {
    const OutputFiles files(arguments);
    const RunSetup setup = setUpRun(arguments);
    printWarnings(setup.warnings);

    const InterruptWatcher interrupt;
    FormResult result = formWithProgress(setup.request, interrupt.token());
    if (result.stopped && result.hasTeams())
        result.warnings.append(Text::tr("Stopped early. These are the best teams until then."));
    if (result.noAlternative)
        result.warnings.append(Text::tr("No other teams that are about as fair were found, so these are the same."));
    const Settings& settings = setup.request.project.settings;
    if (settings.method == Method::Hybrid && settings.embedding != EmbeddingKind::None &&
        !needsEmbedding(setup.request.project.roster, settings))
        result.warnings.append(Text::tr("There are no requests to learn from, so the network was skipped."));
    printWarnings(result.warnings);
    Project project = setup.request.project;
    if (result.hasTeams()) {
        project.lineup = result.lineup;
        project.verdict = result.verdict;
    }

    // Files come first, so that a reader who closes the pipe early does not cost them.
    bool written = files.write(project, result);
    const bool forFamilies = arguments.output.forFamilies;
    const auto chance = chanceOfFirstTeam(setup.learning, project, result.lineup);
    if (arguments.output.json)
        written &= print(forFamilies ? publicResultJson(project, result)
                                     : withChances(resultJson(project, result, setup.warnings), chance));
    else if (result.hasTeams())
        written &= print(forFamilies ? teamsAsText(project)
                                     : resultText(project, result, setup.request.goal) +
                                           (chance ? describeChance(*chance, result.lineup) + u'\n' : QString()));
    if (!result.hasTeams())
        return reportFailure(result);
    return written ? ExitStatus::Done : ExitStatus::NotWritten;
}

} // namespace evensides::cli
