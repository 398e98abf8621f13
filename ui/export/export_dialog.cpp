#include "ui/export/export_dialog.h"

#include "core/support/text.h"
#include "ui/export/report_dialog.h"
#include "ui/widgets/prompts.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>

namespace evensides {
namespace {

constexpr auto lastFolderKey = "export/folder";

struct FileType {
    QString filter;
    ExportFormat format;
    ExportOptions options;
};

QList<FileType> typesOf(ExportFormat format, const ExportOptions& options) {
    if (format == ExportFormat::Workbook)
        return {{fileFilter(Text::tr("Excel workbook"), "*.xlsx"), format, options}};
    if (format == ExportFormat::Pdf) {
        FileType paged{fileFilter(Text::tr("PDF, a page for each team"), "*.pdf"), format, options};
        paged.options.report.teamPerPage = true;
        const FileType plain{fileFilter(Text::tr("PDF"), "*.pdf"), format, options};
        return options.report.forFamilies ? QList{plain, paged} : QList{plain};
    }
    const FileType commas{fileFilter(Text::tr("CSV with commas"), "*.csv"), format, {options.report, CsvStyle::Comma}};
    const FileType semicolons{
        fileFilter(Text::tr("CSV with semicolons"), "*.csv"), format, {options.report, CsvStyle::Semicolon}};
    return csvStyleFor(QLocale::system()) == CsvStyle::Comma ? QList{commas, semicolons} : QList{semicolons, commas};
}

bool mayReplace(QWidget* parent, const QString& question) {
    QMessageBox box(QMessageBox::Warning, Text::tr("Export"), question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QPushButton* replace = box.addButton(Text::tr("Replace"), QMessageBox::DestructiveRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    return box.clickedButton() == replace;
}

} // namespace

QString exportFolder(const QString& source) {
    if (QString last = QSettings().value(lastFolderKey).toString(); !last.isEmpty() && QFileInfo(last).isDir())
        return last;
    return source.isEmpty() || source.startsWith(u':')
               ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
               : QFileInfo(source).absolutePath();
}

void rememberExportFolder(const QString& exportedFile) {
    QSettings().setValue(lastFolderKey, QFileInfo(exportedFile).absolutePath());
}

std::optional<ExportTarget> askExportTarget(QWidget* parent, ExportFormat format, ExportOptions options,
                                            const QString& source, const QString& stem) {
    if (format == ExportFormat::Pdf) {
        const std::optional<ReportOptions> chosen = askReportOptions(parent, options.report);
        if (!chosen)
            return {};
        options.report = *chosen;
    }
    QList<FileType> types = typesOf(format, options);
    if (options.report.forFamilies)
        types += typesOf(ExportFormat::Csv, options) + typesOf(ExportFormat::Workbook, options);
    QStringList filters;
    for (const FileType& type : std::as_const(types))
        filters.append(type.filter);
    const auto typeFor = [&](const QString& filter) { return types.value(filters.indexOf(filter), types.front()); };

    QFileDialog dialog(parent, Text::tr("Export"), exportFolder(source));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(exportSuffix(format));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(exportSuffix(typeFor(filter).format)); });
    dialog.selectFile(stem + u'.' + exportSuffix(format));
    if (dialog.exec() != QDialog::Accepted)
        return {};

    // A typed suffix wins over the chosen type, if it is one of those on offer.
    QString path = dialog.selectedFiles().constFirst();
    types.prepend(typeFor(dialog.selectedNameFilter()));
    const auto typed = std::ranges::find(types, exportFormatOf(path), &FileType::format);
    const FileType type = typed == types.end() ? types.front() : *typed;
    if (typed == types.end())
        path += u'.' + exportSuffix(type.format);

    const QFileInfo file(path);
    if (file.exists() && (file == QFileInfo(source) || typed == types.end())) {
        const QString question = file == QFileInfo(source)
                                     ? Text::tr("%1 is the file that this roster came from. Replace it?")
                                     : Text::tr("%1 exists already. Replace it?");
        if (!mayReplace(parent, question.arg(file.fileName())))
            return {};
    }
    rememberExportFolder(path);
    return ExportTarget{path, type.options};
}

void showExportFailure(QWidget* parent, const QString& message) {
    QMessageBox box(QMessageBox::Warning, Text::tr("Export"), message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace evensides
