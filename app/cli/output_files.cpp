#include "app/cli/output_files.h"

#include "app/cli/flag.h"
#include "app/cli/terminal.h"
#include "ui/charts/glyph_watch.h"

#include <QDir>
#include <QFileInfo>

namespace evensides::cli {
namespace {

/// Empty if there is none to be seen.
QString obstacleTo(const QFileInfo& file) {
    const QFileInfo folder(file.absolutePath());
    if (!folder.isDir())
        return Text::tr("There is no folder %1.").arg(QDir::toNativeSeparators(folder.filePath()));
    if (file.exists() && !file.isFile())
        return Text::tr("It is a folder or a device.");
    if (file.exists() && !file.isWritable())
        return Text::tr("It is read-only.");
    return file.isSymLink() || folder.isWritable() ? QString() : Text::tr("Its folder is read-only.");
}

} // namespace

OutputFiles::OutputFiles(const Arguments& arguments) : m_paths(arguments.output.files) {
    const OutputFlags& flags = arguments.output;
    m_options.report = {.title = flags.title.value_or(QFileInfo(arguments.file).completeBaseName()),
                        .forFamilies = flags.forFamilies,
                        .teamPerPage = flags.teamPerPage,
                        .appendix = flags.appendix};
    if (flags.csvStyle && Flag("--csv", *flags.csvStyle).choice({"comma", "semicolon"}) == 1)
        m_options.csvStyle = CsvStyle::Semicolon;

    for (const QString& path : std::as_const(m_paths)) {
        if (arguments.command == Command::Rounds)
            requireExportFormat(path, ExportSubject::Rounds);
        requireExportFormat(path,
                            arguments.command == Command::Compare ? ExportSubject::Comparison : m_options.subject());
        const QFileInfo file(path);
        for (const QString& input :
             arguments.links + arguments.results + arguments.history + QStringList{arguments.file}) {
            if (!flags.overwriteInput && file.exists() && file == QFileInfo(input)) {
                throw InputError(
                    Text::tr("%1 is also an input. Choose another name, or add --overwrite-input.").arg(path));
            }
        }
        if (const QString obstacle = obstacleTo(file); !obstacle.isEmpty())
            throw WriteError(Text::tr("%1 could not be written: %2").arg(path, obstacle));
    }
}

bool OutputFiles::write(const Project& project, const FormResult& result) const {
    return writeEach([&](const QString& path) {
        if (result.hasTeams() || exportFormatOf(path) == ExportFormat::LpModel)
            exportTeams(path, project, result.profile, m_options);
    });
}

bool OutputFiles::write(const Comparison& comparison) const {
    return writeEach([&](const QString& path) { exportComparison(path, comparison, m_options); });
}

bool OutputFiles::write(const Project& project, RoundsOrder order) const {
    return writeEach([&](const QString& path) { exportRounds(path, project, order, m_options); });
}

bool OutputFiles::writeEach(const std::function<void(const QString&)>& writeOne) const {
    bool allWritten = true;
    for (const QString& path : m_paths) {
        try {
            const GlyphWatch glyphs;
            writeOne(path);
            if (const QString warning = glyphs.warning(); !warning.isEmpty())
                printWarnings({Text::tr("%1: %2").arg(path, warning)});
        } catch (const WriteError& error) {
            printError(error.message());
            allWritten = false;
        }
    }
    return allWritten;
}

} // namespace evensides::cli
