#pragma once

#include "core/rules/kinds.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace evensides {

class PlayerPicker;

/// A control for each type of field that a rule may have; it shows those of the chosen kind.
class RuleForm : public QWidget {
    Q_OBJECT

public:
    /// Ids in `start` may be unset. `averageTotal` is the total strength of an average team.
    RuleForm(const Project& project, const RuleTerms& start, double averageTotal, QWidget* parent = nullptr);

    /// What the fields say, complete or not: see `ruleMistake`.
    RuleTerms terms() const;
    /// Why a typed number cannot be read; `terms` leaves such a number out.
    QString typingMistake() const;

Q_SIGNALS:
    void changed();

private:
    /// Of the chosen kind.
    RuleTerms blank() const;
    QList<QWidget*> controlsFor(const Field& field) const;
    void fillChoices(const RuleTerms& start);
    void fillValues();
    void load(RuleTerms start);
    void showFieldsOfKind();

    const Project m_project;
    QFormLayout* m_layout;
    QComboBox* m_kind;
    PlayerPicker* m_players;
    QComboBox* m_team;
    QListWidget* m_teams;
    QComboBox* m_column;
    QComboBox* m_value;
    QSpinBox* m_fewest;
    QSpinBox* m_most;
    QComboBox* m_scope;
    QLineEdit* m_weakest;
    QLineEdit* m_strongest;
    QWidget* m_strengthHint;
};

} // namespace evensides
