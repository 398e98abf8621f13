#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QLabel;

class QScrollArea;

namespace evensides {

class CheckedField;

/// The name, attendance and ratings of the one selected player. Hidden while none or several are selected.
class PlayerEditor : public QWidget {
    Q_OBJECT

public:
    explicit PlayerEditor(Document& document, QWidget* parent = nullptr);

    /// Catches up with the document and its selection.
    void refresh();
    void startRenaming();

Q_SIGNALS:
    void removeRequested();
    /// Escape was pressed.
    void left();
    void shownChanged(bool shown);

private:
    void buildRatingFields();
    void showValues();
    /// So that `showValues` overwrites it.
    void dropTyping();
    /// Applies what was typed in the field, or says why not and leaves it there to be corrected.
    void commit(CheckedField* field, const std::function<void(Roster&, PlayerId)>& change);

    Document& m_document;
    std::optional<PlayerId> m_player;
    /// Those that the fields were built for.
    QList<Skill> m_skills;
    CheckedField* m_name;
    QCheckBox* m_plays;
    QScrollArea* m_ratingArea;
    QList<CheckedField*> m_ratings;
    QLabel* m_problem;
};

} // namespace evensides
