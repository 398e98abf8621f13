#include "ui/widgets/division_box.h"

#include "core/jobs/team_plan.h"

namespace evensides {

DivisionBox::DivisionBox(Scope scope, QWidget* parent) : QComboBox(parent), m_scope(scope) {
    setObjectName(QStringLiteral("division"));
    setAccessibleName(tr("Division"));
    setToolTip(tr("The division on show"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(9);
    hide();
}

void DivisionBox::offerFor(const Project& project) {
    QStringList names;
    for (const Division& each : divisionsOf(project))
        names.append(each.name);
    if (std::exchange(m_offered, names) == names)
        return;
    const QSignalBlocker quiet(this);
    const QString chosen = division();
    clear();
    if (m_scope == Scope::OneOrAll)
        addItem(tr("All divisions"), QString());
    for (const QString& name : std::as_const(names))
        addItem(name.simplified(), name);
    setCurrentIndex(std::max(findData(chosen), 0));
    setVisible(!names.isEmpty());
}

} // namespace evensides
