#include "app/cli/commands.h"
#include "app/cli/compare_output.h"
#include "app/cli/lookup.h"
#include "app/cli/output_files.h"
#include "app/cli/run_setup.h"
#include "core/compare/cards.h"
#include "core/compare/run_comparison.h"
#include "core/compare/sweep.h"

#include <algorithm>

namespace evensides::cli {
namespace {

Comparison compareWithProgress(const CompareRequest& request, const std::stop_token& stop) {
    ProgressLine line;
    const auto show = [&](int run, double fraction) {
        const bool options = request.plan.sweep.varied == Varied::Options;
        line.show(options ? Text::tr("Looking for options…") : runTitle(request.plan, run), fraction);
    };
    return runComparison(request, stop, {.progressed = show});
}

Sweep sweepOf(const Flag& flag, const Project& project) {
    const bool hasValues = flag.text().contains(u'=');
    const auto [setting, values] = hasValues ? flag.cut(u'=', "alpha=0,0.5,1") : std::pair(flag, flag);
    Sweep sweep;
    if (constexpr QStringView prefix = u"weight:"; setting.text().startsWith(prefix, Qt::CaseInsensitive)) {
        const Flag skill("--vary", setting.text().sliced(prefix.size()));
        sweep = defaultSweep(project, Varied::SkillWeight, findSkill(project.roster, skill));
    } else {
        sweep = defaultSweep(project, static_cast<Varied>(setting.choice(variedKeywords())));
    }
    if (!hasValues)
        return sweep;
    sweep.values.clear();
    sweep.methods.clear();
    for (const Flag& value : values.split(u',')) {
        if (sweep.varied == Varied::Method)
            sweep.methods.append(value.keyword<Method>());
        else
            sweep.values.append(value.number());
    }
    return sweep;
}

} // namespace

ExitStatus runCompare(const Arguments& arguments) {
    const OutputFiles files(arguments);
    const RunSetup setup = setUpRun(arguments);
    const Project& project = setup.request.project;
    const Sweep sweep = sweepOf(Flag("--vary", arguments.vary.value_or(QStringLiteral("alpha"))), project);
    const CompareRequest request{.plan = planComparison(project, sweep), .threads = setup.request.threads};
    printWarnings(setup.warnings);

    const InterruptWatcher interrupt;
    const Comparison comparison = compareWithProgress(request, interrupt.token());
    QStringList warnings;
    for (const ComparisonRun& run : comparison.runs)
        warnings += run.result.warnings;
    if (interrupt.token().stop_requested())
        warnings.append(Text::tr("Stopped early. These are the runs until then."));
    warnings.removeDuplicates();
    printWarnings(warnings);

    const bool anyTeams = std::ranges::any_of(comparison.runs, &ComparisonRun::hasTeams);
    bool written = !anyTeams || files.write(comparison);
    if (arguments.output.json)
        written &= print(comparisonJson(comparison, setup.warnings));
    else if (anyTeams)
        written &= print(comparisonText(comparison));
    if (!anyTeams)
        return reportFailure(comparison.runs.front().finished ? comparison.runs.front().result
                                                              : FormResult{.stopped = true});
    return written ? ExitStatus::Done : ExitStatus::NotWritten;
}

} // namespace evensides::cli
