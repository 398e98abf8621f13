#pragma once

#include "core/compare/cards.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace evensides {

class MovesModel;

/// Lists who changes teams between another card and the chosen one.
class MovesView : public QWidget {
    Q_OBJECT

public:
    explicit MovesView(QWidget* parent = nullptr);

    /// In one division, unless that is empty.
    void showMoves(const Comparison& comparison, const ComparisonCard& card, const QString& division = {});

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
    QString m_division;
};

} // namespace evensides
