#include "ui/export/report_dialog.h"

#include "core/support/text.h"
#include "ui/widgets/labels.h"

#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>

namespace evensides {

std::optional<ReportOptions> askReportOptions(QWidget* parent, ReportOptions options) {
    constexpr auto appendixKey = "export/appendix";
    QDialog dialog(parent);
    dialog.setWindowTitle(options.forFamilies ? Text::tr("Families' sheet") : Text::tr("Report"));
    auto* form = new QFormLayout(&dialog);
    auto* title = new QLineEdit(options.title);
    title->setObjectName(QStringLiteral("title"));
    title->setMinimumWidth(20 * dialog.fontMetrics().height());
    title->selectAll();
    form->addRow(Text::tr("&Title:"), title);
    QCheckBox* appendix = nullptr;
    if (!options.forFamilies) {
        appendix = new QCheckBox(Text::tr("Add a technical &appendix"));
        appendix->setChecked(QSettings().value(appendixKey, options.appendix).toBool());
        form->addRow(QString(), appendix);
        form->addRow(QString(), hintLabel(Text::tr("The method, and a statistician's measures of the teams.")));
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return {};

    options.title = title->text().simplified();
    if (appendix) {
        options.appendix = appendix->isChecked();
        QSettings().setValue(appendixKey, options.appendix);
    }
    return options;
}

} // namespace evensides
