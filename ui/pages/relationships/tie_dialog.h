#pragma once

#include "ui/pages/relationships/ties.h"

#include <QDialog>

class QAbstractItemModel;
class QComboBox;
class QDoubleSpinBox;
class QLabel;

namespace evensides {

/// A choice of the kinds of tie, each with its line; the item's data is the kind.
QComboBox* tieKindBox(bool rulesOnly = false);
QDoubleSpinBox* tieWeightBox();

/// Asks for a tie's players, kind and weight. A rule for several gets a field for each of them.
class TieDialog : public QDialog {
    Q_OBJECT

public:
    /// The tie may have fewer than two players yet.
    TieDialog(const Roster& roster, const Tie& tie, QWidget* parent = nullptr);

    /// Once it is accepted.
    const Tie& tie() const { return m_tie; }
    /// Stays open and gives the reason if a name is not a player's.
    void accept() override;

private:
    QComboBox* playerBox(QAbstractItemModel* choices, std::optional<qsizetype> chosen);
    QList<PlayerId> typedPlayers() const;

    Tie m_tie;
    QList<PlayerId> m_ids;
    QStringList m_names;
    QList<QComboBox*> m_players;
    QComboBox* m_kind;
    QDoubleSpinBox* m_weight;
    QLabel* m_problem;
};

} // namespace evensides
