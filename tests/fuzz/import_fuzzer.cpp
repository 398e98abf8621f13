#include "core/io/import/import_preview.h"
#include "core/io/import/names/relationship_file.h"
#include "core/io/import/update/roster_update.h"
#include "core/io/project/project_file.h"

#include <zip.h>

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

/// Changes to a zip file hardly ever pass its checksums, so input of the form "#name\nxml#name\nxml" is zipped here.
QByteArray zipped(const QByteArray& input) {
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    const QByteArrayList parts = input.split('#');
    for (const QByteArray& part : parts) {
        const qsizetype start = part.indexOf('\n') + 1;
        if (start < 2)
            continue;
        zip_source_t* content = zip_source_buffer(archive, part.constData() + start, part.size() - start, 0);
        const zip_int64_t index = zip_file_add(archive, part.left(start - 1).constData(), content, 0);
        if (index < 0)
            zip_source_free(content);
        else
            zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    if (zip_close(archive) != 0)
        zip_discard(archive);
    QByteArray bytes(2 * input.size() + 200 * parts.size(), Qt::Uninitialized);
    const bool open = zip_source_open(buffer) == 0;
    bytes.truncate(open ? zip_source_read(buffer, bytes.data(), bytes.size()) : 0);
    zip_source_free(buffer);
    return bytes;
}

/// A project that was read can be saved, and opens as the same.
void requireSaveable(const Project& project) {
    const QByteArray saved = serializeProject(project);
    require(serializeProject(parseProject(saved, "saved")) == saved);
}

/// The later stages take far longer than the readers, so each gets a share of the inputs, by their size.
void readAsTable(const TableSource& source) {
    static const Roster club = previewImport({"club", "ID,Name,Skill\n1,Nils Holm,3\n2,Tilda Brennan,4\n3,Max,1\n"}, {})
                                   .result.value()
                                   .project.roster;
    const SourceTable table = readTable(source);
    for (const SourceRow& row : table.rows)
        require(row.cells.size() == table.width());
    const qsizetype way = source.bytes.size() % 8;
    Project project{.roster = club};
    if (way == 0)
        addRelationships(project.roster, source);
    else if (way == 1)
        project.roster = previewUpdate(club, source).update.value_or(RosterUpdate()).roster;
    else if (way < 6)
        project = previewImport(source, {}).result.value_or(ImportResult()).project;
    requireWhole(project.roster);
    requireSaveable(project);
}

void readSomeWay(const TableSource& source) {
    try {
        if (source.bytes.startsWith('{'))
            requireSaveable(parseProject(source.bytes, source.name));
        else
            readAsTable(source);
    } catch (const InputError& error) {
        require(!error.message().isEmpty());
    }
}

} // namespace
} // namespace evensides

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray input(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    evensides::readSomeWay({"input", input.startsWith('#') ? evensides::zipped(input) : input});
    return 0;
}
