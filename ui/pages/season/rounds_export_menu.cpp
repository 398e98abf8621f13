#include "ui/pages/season/rounds_export_menu.h"

#include "core/io/export/round_sheets.h"
#include "ui/charts/glyph_watch.h"
#include "ui/document/failure_text.h"
#include "ui/export/export_dialog.h"
#include "ui/widgets/prompts.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>

namespace evensides {

RoundsExportMenu::RoundsExportMenu(Document& document, QWidget* parent) : QMenu(parent), m_document(document) {
    const auto offer = [this](const char* name, const QString& text, ExportFormat format, const QString& kind,
                              RoundsOrder order = RoundsOrder::ByRound) {
        addAction(text, this, [=, this] { write(format, kind, order); })->setObjectName(QLatin1String(name));
    };
    offer("roundsPdf", tr("&PDF…"), ExportFormat::Pdf, tr("PDF"));
    offer("roundsWorkbook", tr("&Workbook…"), ExportFormat::Workbook, tr("Excel workbook"));
    offer("roundsCsv", tr("CSV by &round…"), ExportFormat::Csv, tr("CSV"));
    offer("playersCsv", tr("CSV by p&layer…"), ExportFormat::Csv, tr("CSV"), RoundsOrder::ByPlayer);
    addSeparator();
    addAction(tr("&Copy as text"), this, [this] {
        QGuiApplication::clipboard()->setText(roundsAsText(m_document.roster()));
        Q_EMIT done(tr("Copied the rounds."));
    })->setObjectName(QStringLiteral("copyRounds"));
}

void RoundsExportMenu::write(ExportFormat format, const QString& kind, RoundsOrder order) {
    // Taken before the dialog opens, since a plan may arrive meanwhile.
    const Project project = m_document.project();
    const QString suffix = u'.' + exportSuffix(format);
    //: These become part of a file name.
    const QString stem = order == RoundsOrder::ByRound ? tr("Rounds") : tr("Rounds by player");
    const QString path =
        askFileToWrite(parentWidget(), tr("Export rounds"), QDir(exportFolder({})).filePath(stem + suffix),
                       fileFilter(kind, u'*' + suffix));
    if (path.isEmpty())
        return;
    rememberExportFolder(path);
    try {
        const GlyphWatch glyphs;
        exportRounds(path, project, order,
                     {{.title = QFileInfo(path).completeBaseName()}, csvStyleFor(QLocale::system())});
        Q_EMIT done(tr("Exported %1.").arg(QFileInfo(path).fileName()));
        warnOfMissingGlyphs(parentWidget(), glyphs);
    } catch (const std::exception& error) {
        showExportFailure(parentWidget(), failureText(error));
    }
}

} // namespace evensides
