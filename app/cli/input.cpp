#include "app/cli/input.h"

#include "app/cli/flag.h"
#include "app/cli/reading_flags.h"
#include "core/io/import/import_file.h"
#include "core/io/project/project_file.h"

namespace evensides::cli {

Input readInput(const Arguments& arguments) {
    Input input{.saved = isProjectFile(arguments.file)};
    if (!input.saved) {
        ImportResult imported = importFile(arguments.file, importOptions(arguments.reading));
        input.project = std::move(imported.project);
        input.warnings = imported.warnings;
        // Only inspect has a place of its own for them.
        for (const ImportQuestion& question :
             arguments.command == Command::Inspect ? QList<ImportQuestion>() : imported.questions)
            input.warnings << questionLines(question).join(u'\n');
    } else if (arguments.reading == ReadingFlags()) {
        input.project = loadProject(arguments.file);
    } else {
        throw InputError(Text::tr("%1 is a project, so the options for reading a table do not apply. To leave out a "
                                  "skill, use --weight SKILL=0.")
                             .arg(arguments.file));
    }
    for (const QString& path : arguments.links)
        input.warnings += importLinks(input.project.roster, path);
    return input;
}

} // namespace evensides::cli
