#include "core/io/import/import_file.h"
#include "core/pipeline/form_teams.h"

#include <QCoreApplication>

#include <iostream>

/// Succeeds if the roster gives legal teams, for which the network was trained.
int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    evensides::Project project = evensides::importFile(QCoreApplication::arguments().value(1)).project;
    project.settings.sizing = evensides::TeamCount{2};
    const evensides::FormResult result = evensides::formTeams({.project = project});
    std::cout << (evensides::summarize(result.assessment) + result.warnings.join(u'\n')).toStdString() << '\n';
    return result.assessment.isLegal() && result.embedding ? 0 : 1;
} catch (const std::exception& error) {
    qCritical("%s", error.what());
    return 1;
}
