#pragma once

#include "core/io/attendance/attendance_list.h"

#include <QDialog>

class QCheckBox;
class QComboBox;

namespace evensides {

/// Asks who is meant by the names of a pasted message that are new or doubtful.
class AttendanceDialog : public QDialog {
    Q_OBJECT

public:
    /// The roster must outlive it.
    AttendanceDialog(const Roster& roster, AttendanceList list, QWidget* parent);

    /// With the user's answers.
    AttendanceList answered() const;
    bool remembersSpellings() const;

private:
    QString questionAbout(const OpenName& open) const;
    QComboBox* choicesFor(const OpenName& open) const;
    QWidget* buildQuestions();
    void offerRemembering();

    const Roster& m_roster;
    AttendanceList m_list;
    QList<QComboBox*> m_choices;
    QCheckBox* m_remember;
};

} // namespace evensides
