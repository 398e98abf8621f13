#pragma once

#include "core/io/import/roster_update.h"

#include <QDialog>

class QCheckBox;
class QTreeWidget;

namespace evensides {

/// Who is new, changed or gone, before anything is changed.
class UpdateDialog : public QDialog {
    Q_OBJECT

public:
    UpdateDialog(const RosterUpdate& update, const QString& fileName, QWidget* parent = nullptr);

    bool removesGone() const;

private:
    void listChanges(const RosterUpdate& update);
    void addGroup(const QString& title, const QList<QStringList>& lines);

    QTreeWidget* m_changes;
    QCheckBox* m_removeGone;
};

} // namespace evensides
