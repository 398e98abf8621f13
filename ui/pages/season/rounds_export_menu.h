#pragma once

#include "ui/document/document.h"
#include "ui/export/export_rounds.h"

#include <QMenu>

namespace evensides {

/// The ways to take the rounds out of the window.
class RoundsExportMenu : public QMenu {
    Q_OBJECT

public:
    RoundsExportMenu(Document& document, QWidget* parent);

Q_SIGNALS:
    /// Plain text for the status bar.
    void done(const QString& message);

private:
    void write(ExportFormat format, const QString& kind, RoundsOrder order);

    Document& m_document;
};

} // namespace evensides
