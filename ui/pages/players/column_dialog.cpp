#include "ui/pages/players/column_dialog.h"

#include "core/roster/edits.h"
#include "core/roster/typed_edits.h"
#include "core/roster/typed_rating.h"
#include "core/support/error.h"
#include "ui/widgets/tone_label.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace evensides {

ColumnDialog::ColumnDialog(Document& document, const std::optional<PlayerField>& field, QWidget* parent)
    : QDialog(parent), m_document(document), m_field(field), m_form(new QFormLayout(this)), m_name(new QLineEdit),
      m_role(new QComboBox), m_lowest(new QLineEdit), m_highest(new QLineEdit), m_direction(new QComboBox),
      m_convert(new QCheckBox(tr("Convert the ratings to the new scale"))), m_problem(problemLabel(this)) {
    setWindowTitle(field ? tr("Edit column") : tr("Add skill or column"));
    m_name->setMinimumWidth(18 * fontMetrics().height());
    m_direction->addItems({tr("Higher is better"), tr("Lower is better")});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    m_form->setContentsMargins(16, 16, 16, 14);
    m_form->setSpacing(10);
    m_form->setSizeConstraint(QLayout::SetFixedSize);
    m_form->addRow(tr("&Name"), m_name);
    m_form->addRow(tr("&Holds"), m_role);
    m_form->addRow(tr("Scale &from"), m_lowest);
    m_form->addRow(tr("Scale &to"), m_highest);
    m_form->addRow(tr("&Direction"), m_direction);
    m_form->addRow(QString(), m_convert);
    m_form->addRow(m_problem);
    m_form->addRow(buttons);
    m_form->setRowVisible(m_problem, false);
    fillIn();
    showRowsOfRole();

    connect(m_role, &QComboBox::currentIndexChanged, this, &ColumnDialog::showRowsOfRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &ColumnDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void ColumnDialog::fillIn() {
    const Roster& roster = m_document.roster();
    const bool isSkill = m_field && m_field->kind == PlayerField::Kind::Skill;
    if (isSkill || !m_field)
        m_role->addItem(tr("A skill to balance"), static_cast<int>(ColumnRole::Skill));
    if (!isSkill) {
        m_role->addItem(tr("A category, such as position"), static_cast<int>(ColumnRole::Category));
        m_role->addItem(tr("Notes"), static_cast<int>(ColumnRole::Other));
    }
    if (m_field) {
        m_name->setText(m_field->title(roster));
        m_name->selectAll();
    }
    if (m_field && !isSkill)
        m_role->setCurrentIndex(m_role->findData(static_cast<int>(roster.column(m_field->column).role)));

    // A new skill starts on the scale of the last one.
    Scale scale = isSkill ? roster.skill(m_field->skill).scale : roster.skills.value(roster.skills.size() - 1).scale;
    scale.lowerIsBetter = scale.lowerIsBetter && isSkill;
    m_lowest->setText(shownRating({}, scale.minimum));
    m_highest->setText(shownRating({}, scale.maximum));
    m_direction->setCurrentIndex(scale.lowerIsBetter ? 1 : 0);
}

void ColumnDialog::showRowsOfRole() {
    const bool isSkill = role() == ColumnRole::Skill;
    // Words are their own scale.
    const bool inNumbers = isSkill && (!m_field || m_document.roster().skill(m_field->skill).levels.isEmpty());
    m_form->setRowVisible(m_role, m_role->count() > 1);
    m_form->setRowVisible(m_lowest, inNumbers);
    m_form->setRowVisible(m_highest, inNumbers);
    m_form->setRowVisible(m_direction, isSkill);
    m_form->setRowVisible(m_convert, inNumbers && m_field);
}

ColumnRole ColumnDialog::role() const {
    return static_cast<ColumnRole>(m_role->currentData().toInt());
}

Scale ColumnDialog::typedScale() const {
    const auto lowest = typedNumber(m_lowest->text());
    const auto highest = typedNumber(m_highest->text());
    if (!lowest || !highest)
        throw InputError(tr("Both ends of the scale must be numbers."));
    return {*lowest, *highest, m_direction->currentIndex() == 1};
}

void ColumnDialog::apply(Roster& roster) const {
    if (role() == ColumnRole::Skill) {
        const SkillId skill = m_field ? m_field->skill : addSkill(roster, typedTitle(roster, m_name->text()), {});
        retitleSkill(roster, skill, m_name->text());
        changeScale(roster, skill, typedScale(), m_convert->isChecked() ? OldRatings::Convert : OldRatings::Keep);
    } else if (m_field) {
        retitleColumn(roster, m_field->column, m_name->text());
        roster.columns[roster.indexOf(m_field->column).value()].role = role();
    } else {
        addColumn(roster, typedTitle(roster, m_name->text()), role());
    }
}

void ColumnDialog::accept() {
    try {
        m_document.edit(m_field ? tr("Edit column") : tr("Add column"),
                        [&](Project& project) { apply(project.roster); });
        QDialog::accept();
    } catch (const InputError& error) {
        m_problem->setText(error.message());
        m_form->setRowVisible(m_problem, true);
    }
}

} // namespace evensides
