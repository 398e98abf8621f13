#pragma once

#include "core/compare/comparison.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace evensides {

class MovesModel;

/// Lists who changes teams between another run, or the project's own teams, and the chosen run.
class MovesView : public QWidget {
    Q_OBJECT

public:
    explicit MovesView(QWidget* parent = nullptr);

    /// `present` may be empty.
    void showMoves(const Comparison& comparison, int run, const Lineup& present);

private:
    void listMoves();

    QComboBox* m_start;
    QLabel* m_reading;
    MovesModel* m_model;
    Roster m_roster;
    /// One for each entry of `m_start`.
    QList<Lineup> m_starts;
    Lineup m_end;
    QString m_endTitle;
};

} // namespace evensides
