#include "app/cli/results_input.h"

#include "core/io/results/results_file.h"

namespace evensides::cli {

Learning takeInResults(Project& project, const QStringList& logs, QStringList& warnings) {
    for (const QString& path : logs)
        warnings += importResults(project.roster, path).warnings;
    Learning learning = learnFromResults(project.roster, project.settings);
    project.roster.season.learnt = learntInRoster(learning, project.roster);
    return learning;
}

} // namespace evensides::cli
