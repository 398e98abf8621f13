#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

namespace evensides {

/// Every setting of a run, beside the pages.
class SetupPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SetupPanel(Document& document, QWidget* parent = nullptr);

    /// Wider than usual where a translation needs it.
    QSize sizeHint() const override;

Q_SIGNALS:
    void embeddingViewRequested();
    void lpExportRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace evensides
