#include "ui/import/results_flow.h"

#include "core/io/results/results_file.h"
#include "core/support/text.h"
#include "ui/import/background_read.h"

namespace evensides {

std::optional<Message> importResultsFile(QWidget* parent, Document& document, const QString& path) {
    const Roster before = document.roster();
    const auto read = readInBackground(parent, [before, path] {
        Roster roster = before;
        const ResultsImport import = importResults(roster, path);
        return std::pair(roster, import);
    });
    if (!read)
        return {};
    const Season& season = read->first.season;
    // A plan may have arrived meanwhile, so the rounds are left as they are now.
    document.edit(Text::tr("Import results"), [&](Project& project) {
        project.roster.lastId = read->first.lastId;
        project.roster.season.games = season.games;
        project.roster.season.formerPlayers.insert(season.formerPlayers);
    });
    const ResultsImport& import = read->second;
    return Message{import.warnings.isEmpty() ? Tone::Good : Tone::Warning,
                   Text::tr("Added %Ln game(s).", nullptr, import.added), import.warnings};
}

} // namespace evensides
