#include "ui/shell/file_warnings.h"

#include "ui/shell/message_bar.h"
#include "ui/shell/project_files.h"

namespace evensides {

QWidget* autosaveWarningBar(ProjectFiles& files) {
    auto* bar = new MessageBar;
    QObject::connect(&files, &ProjectFiles::autosaveFailed, bar, [bar](const QString& text) {
        bar->post({Tone::Warning, text});
    });
    QObject::connect(&files, &ProjectFiles::autosaveResumed, bar, &QWidget::hide);
    return bar;
}

QWidget* saveFailureBar(ProjectFiles& files) {
    auto* bar = new MessageBar;
    const auto offerElsewhere = [&files, bar](const QString& headline, const QString& cause) {
        bar->post(
            {Tone::Bad, headline, {cause}, {{ProjectFiles::tr("Save elsewhere…"), [&files] { files.saveAs(); }}}});
    };
    QObject::connect(&files, &ProjectFiles::saveFailed, bar, offerElsewhere);
    QObject::connect(&files, &ProjectFiles::savingStarted, bar, &QWidget::hide);
    QObject::connect(&files, &ProjectFiles::replaced, bar, &QWidget::hide);
    return bar;
}

} // namespace evensides
