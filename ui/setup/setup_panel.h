#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

namespace evensides {

class SizesSection;

/// Every setting of a run, beside the pages.
class SetupPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SetupPanel(Document& document, QWidget* parent = nullptr);

    /// Puts the cursor on the number of teams, which is many a Tab away from a page.
    void focusSizes();
    /// Wider than usual where a translation needs it.
    QSize sizeHint() const override;

Q_SIGNALS:
    void embeddingViewRequested();
    void lpExportRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    SizesSection* m_sizes = nullptr;
};

} // namespace evensides
