#pragma once

#include "core/io/import/update/roster_update.h"
#include "ui/import/reading_dialog.h"

class QCheckBox;
class QTreeWidget;

namespace evensides {

/// Who is new, changed or gone, before anything is changed.
class UpdateDialog : public ReadingDialog {
    Q_OBJECT

public:
    UpdateDialog(Roster roster, TableSource source, const UpdatePreview& preview, QWidget* parent = nullptr);

    /// Once the dialog is accepted.
    const RosterUpdate& rosterUpdate() const { return m_update; }

    bool removesGone() const;

protected:
    Reading reading() override;

private:
    void showPreview(const UpdatePreview& preview);
    void listChanges(const RosterUpdate& update);
    void addGroup(const QString& title, const QList<QStringList>& lines);

    Roster m_roster;
    TableSource m_source;
    RosterUpdate m_update;

    QTreeWidget* m_changes;
    QCheckBox* m_removeGone;
};

} // namespace evensides
