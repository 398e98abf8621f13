#include "core/io/import/import_preview.h"
#include "core/io/import/names/relationship_file.h"
#include "core/io/import/update/roster_update.h"
#include "core/io/project/project_file.h"
#include "core/io/table/compound_file.h"
#include "tests/support/zipped.h"

#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace evensides {
namespace {

void require(bool condition) {
    if (!condition)
        std::abort();
}

/// What the rest of the program takes for granted.
void requireWhole(const Roster& roster) {
    for (const Player& player : roster.players) {
        require(!player.name.isEmpty() && player.cells.size() == roster.columns.size());
        require(player.ratings.size() == roster.skills.size());
        for (qsizetype skill = 0; skill < roster.skills.size(); ++skill) {
            const Scale& scale = roster.skills[skill].scale;
            const double slack = 1e-9 * (std::abs(scale.minimum) + std::abs(scale.maximum));
            const double rating = player.ratings[skill].value_or(scale.minimum);
            require(scale.minimum < scale.maximum && rating >= scale.minimum - slack &&
                    rating <= scale.maximum + slack);
        }
    }
    for (const Link& link : roster.links)
        require(link.from != link.to && roster.indexOf(link.from) && roster.indexOf(link.to) && link.weight > 0);
}

/// Changes to a zip file hardly ever pass its checksums, and an .xls file's records cannot grow inside its container.
/// So input of the form "#name\nxml#name\nxml" is zipped here, and what follows an "@" is put in such a container.
QByteArray packed(const QByteArray& input) {
    if (input.startsWith('@'))
        return toCompoundFile("Workbook", input.sliced(1));
    if (!input.startsWith('#'))
        return input;
    QMap<QByteArray, QByteArray> parts;
    for (const QByteArray& part : input.split('#')) {
        if (const qsizetype end = part.indexOf('\n'); end > 0)
            parts.insert(part.left(end), part.sliced(end + 1));
    }
    return test::zipped(parts);
}

/// A project that was read can be saved, and opens as the same.
void requireSaveable(const Project& project) {
    const QByteArray saved = serializeProject(project);
    require(serializeProject(parseProject(saved, "saved")) == saved);
}

/// The later stages take far longer than the readers, so each gets a share of the inputs, by their checksum.
void readAsTable(const TableSource& source, int way) {
    static const Roster club = previewImport({"club", "ID,Name,Skill\n1,Nils Holm,3\n2,Tilda Brennan,4\n3,Max,1\n"}, {})
                                   .result.value()
                                   .project.roster;
    const QStringList sheets = sheetNames(source);
    const SourceTable table = readTable(source, {.sheet = sheets.isEmpty() ? QString() : sheets.back()});
    for (const SourceRow& row : table.rows)
        require(row.cells.size() == table.width());
    Project project{.roster = club};
    if (way == 0)
        addRelationships(project.roster, source);
    else if (way == 1)
        project.roster = previewUpdate(club, source).update.value_or(RosterUpdate()).roster;
    else if (way < 6)
        project = previewImport(source, {}).result.value_or(ImportResult()).project;
    else
        return;
    requireWhole(project.roster);
    requireSaveable(project);
}

void readSomeWay(const TableSource& source, int way) {
    try {
        if (source.bytes.startsWith('{'))
            requireSaveable(parseProject(source.bytes, source.name));
        else
            readAsTable(source, way);
    } catch (const InputError& error) {
        require(!error.message().isEmpty());
    }
}

} // namespace
} // namespace evensides

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray input(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    evensides::readSomeWay({"input", evensides::packed(input)}, qChecksum(input) % 48);
    return 0;
}
