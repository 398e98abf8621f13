#pragma once

#include "core/roster/roster.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;
class QTreeView;

namespace evensides {

class Document;
class DoubtfulNamesModel;

/// Asks who is meant by each doubtful name. Every answer is an undo step, and the rest can wait for another day.
class NameReviewDialog : public QDialog {
    Q_OBJECT

public:
    explicit NameReviewDialog(Document& document, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildLayout();
    std::optional<UnresolvedName> currentName() const;
    void showNames();
    void showName();
    void showCandidates();
    void settle(bool link);

    Document& m_document;
    int m_firstUndoStep;
    DoubtfulNamesModel* m_model;
    QLabel* m_heading;
    QTreeView* m_names;
    QWidget* m_answer;
    QLabel* m_question;
    QLineEdit* m_search;
    QListWidget* m_candidates;
    QCheckBox* m_forAll;
    QPushButton* m_link;
    QPushButton* m_nobody;
    QPushButton* m_undo;
};

} // namespace evensides
