#include "core/jobs/divisions.h"
#include "core/pipeline/form_teams.h"
#include "core/season/bench.h"
#include "core/season/bench_choice.h"
#include "core/solve/milp/assignment_model.h"
#include "core/solve/milp/glpk_solver.h"
#include "core/solve/model/objective.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace evensides {

QByteArray exportLpModel(const Project& project, const Profile& profile) {
    checkSettings(project);
    const QList<DivisionPart> parts = partsAsPlanned(project, profile);
    solve::LinearModel whole;
    for (qsizetype at = 0; at < parts.size(); ++at) {
        const DivisionPart part = withoutBench(parts[at], chooseBench(parts[at], Goal::Fresh));
        const solve::Problem problem = solve::buildProblem(part.project, part.profile);
        const auto model = solve::AssignmentModel::ofObjective(problem);
        if (!model)
            throw InputError(Text::tr("The model of so many players and teams is too large to export."));
        whole.append(model->model(), parts[at].name.isEmpty() ? "" : "d" + std::to_string(at + 1) + "_");
    }
    QByteArray text = solve::toLpFormat(whole);
    if (text.isEmpty())
        throw WriteError(Text::tr("The model could not be written, because the temporary folder is full or missing."));
    return text;
}

} // namespace evensides
