#pragma once

#include "ui/shell/message_bar.h"
#include "ui/shell/project_files.h"

namespace evensides {

/// Offers the work that crashed windows left behind, one piece after another. Closing it keeps the work for later.
class RecoveryBar : public MessageBar {
    Q_OBJECT

public:
    explicit RecoveryBar(ProjectFiles& files, QWidget* parent = nullptr);

    void offerNext();

private:
    void restore();
    void discard();

    ProjectFiles& m_files;
    std::unique_ptr<RecoverySlot> m_slot;
    /// Held until every piece has been offered, so that none comes straight back.
    std::vector<std::unique_ptr<RecoverySlot>> m_putOff;
};

} // namespace evensides
