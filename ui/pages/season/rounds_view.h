#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QDateEdit;
class QLabel;
class QListWidget;
class QPushButton;
class QTableWidget;
class QTableWidgetItem;

namespace evensides {

/// The list of rounds, and the teams and scores of the one that is chosen.
class RoundsView : public QWidget {
    Q_OBJECT

public:
    explicit RoundsView(Document& document, QWidget* parent = nullptr);

    /// Chooses the first planned round, or else the latest, unless a score is being typed.
    void chooseNext();
    /// The table in which scores are typed.
    QWidget* scores() const;

Q_SIGNALS:
    /// A planned round has become the project's teams.
    void played();

private:
    void arrange();
    void refreshList();
    void refreshRound();
    void fillTeams(const Round& round);
    void score(const QTableWidgetItem* cell);
    void play();
    void remove();
    void redate(QDate date);

    Document& m_document;
    QListWidget* m_list;
    QLabel* m_title;
    QDateEdit* m_date;
    QPushButton* m_play;
    QPushButton* m_remove;
    QTableWidget* m_teams;
    /// The round in the table, and how many were kept when the list was filled.
    int m_shown = -1;
    int m_kept = 0;
    bool m_filling = false;
};

} // namespace evensides
