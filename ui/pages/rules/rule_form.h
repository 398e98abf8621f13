#pragma once

#include "core/roster/project.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace evensides {

class PlayerPicker;

/// The fields of every kind of rule; it shows those of the chosen kind.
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
    /// In the order of `RuleTerms`.
    enum class Kind { Together, Apart, Pin, Allow, Quota, Spread, StrengthRange };

    Kind kind() const;
    void fillChoices(const RuleTerms& start);
    void fillValues();
    void load(const RuleTerms& start);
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
