#pragma once

#include <QListWidget>

namespace evensides {

/// What was skipped or guessed, a few lines high at most. Hidden while there is nothing to say.
class NoteList : public QListWidget {
    Q_OBJECT

public:
    explicit NoteList(QWidget* parent = nullptr);

    void setNotes(const QStringList& notes);
};

} // namespace evensides
