#pragma once

#include "ui/document/document.h"
#include "ui/widgets/notice.h"

class QScrollArea;

namespace evensides {

/// The rules, jobs, locks and sizes that cannot all hold, each with the button that takes it out of the way.
class ConflictPanel : public TintedPanel {
    Q_OBJECT

public:
    explicit ConflictPanel(Document& document, QWidget* parent = nullptr);

    /// Hides the panel when there is no conflict.
    void refresh();

Q_SIGNALS:
    /// The user has given up one member.
    void resolved();

private:
    /// Null if there is no milder remedy.
    QWidget* narrowingFor(const ConflictItem& item);
    QWidget* remedyFor(const ConflictItem& item);
    void giveUp(const ConflictItem& item);

    Document& m_document;
    QScrollArea* m_members;
};

} // namespace evensides
