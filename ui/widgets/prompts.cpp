#include "ui/widgets/prompts.h"

#include "core/support/text.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace evensides {
namespace {

class Prompt : public QMessageBox {
public:
    Prompt(QWidget* parent, Icon icon, const QString& headline, const QString& explanation) : QMessageBox(parent) {
        setIcon(icon);
        setWindowTitle(QApplication::applicationDisplayName());
        setTextFormat(Qt::PlainText);
        // Informative text would be read as markup whatever the format.
        setText(headline + QStringLiteral("\n\n") + explanation);
    }
};

} // namespace

void showFailure(QWidget* parent, const QString& headline, const QString& cause) {
    Prompt(parent, QMessageBox::Warning, headline, cause).exec();
}

bool confirmRisk(QWidget* parent, const QString& question, const QString& consequence, const QString& proceed) {
    Prompt prompt(parent, QMessageBox::Warning, question, consequence);
    const QPushButton* goOn = prompt.addButton(proceed, QMessageBox::DestructiveRole);
    prompt.setDefaultButton(prompt.addButton(QMessageBox::Cancel));
    prompt.exec();
    return prompt.clickedButton() == goOn;
}

UnsavedChoice askAboutUnsaved(QWidget* parent, const QString& name) {
    Prompt prompt(parent, QMessageBox::Question, Text::tr("Save the changes to “%1”?").arg(name),
                  Text::tr("If you don't, they will be lost."));
    prompt.setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    prompt.setDefaultButton(QMessageBox::Save);
    switch (prompt.exec()) {
    case QMessageBox::Save:
        return UnsavedChoice::Save;
    case QMessageBox::Discard:
        return UnsavedChoice::Discard;
    default:
        return UnsavedChoice::Cancel;
    }
}

QString fileFilter(const QString& name, const QString& patterns) {
    // The mark keeps the patterns in one left-to-right piece. Qt wants nothing after the closing bracket.
    return name + (name.isRightToLeft() ? QStringLiteral(" \u200e(") : QStringLiteral(" (")) + patterns + u')';
}

QString askFileToOpen(QWidget* parent, const QString& title, const QString& folder, const QString& filters) {
    return QFileDialog::getOpenFileName(parent, title, folder, filters + ";;" + fileFilter(Text::tr("All files"), "*"));
}

QString askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter) {
    const QString suffix = u'.' + QFileInfo(suggestion).suffix();
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    if (path.endsWith(suffix, Qt::CaseInsensitive))
        return path;
    // The dialog adds no suffix to "spring v1.2", and has not asked about the longer name.
    path += suffix;
    const bool mayWrite =
        !QFileInfo::exists(path) || confirmRisk(parent, Text::tr("Replace “%1”?").arg(QFileInfo(path).fileName()),
                                                Text::tr("A file with this name exists already."), Text::tr("Replace"));
    return mayWrite ? path : QString();
}

} // namespace evensides
