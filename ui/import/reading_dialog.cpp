#include "ui/import/reading_dialog.h"

#include "ui/import/background_read.h"
#include "ui/import/format_bar.h"
#include "ui/import/note_list.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/small_screens.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include <memory>
#include <utility>

namespace evensides {

ReadingDialog::ReadingDialog(ImportOptions options, QWidget* parent)
    : QDialog(parent), m_options(std::move(options)), m_summary(headingLabel({})), m_format(new FormatBar),
      m_body(new QVBoxLayout(this)), m_notes(new NoteList) {
    m_summary->setWordWrap(true);
    m_body->setContentsMargins(16, 14, 16, 14);
    m_body->setSpacing(10);
    m_body->addWidget(m_summary);
    m_body->addWidget(m_format);
    connect(m_format, &FormatBar::optionsChosen, this, &ReadingDialog::readWith);
}

void ReadingDialog::finishLayout(QSize size) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_body->addWidget(m_notes);
    m_body->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &ReadingDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setDefault(true);
    m_ok->setFocus();
    resizeWithinScreen(*this, size);
}

void ReadingDialog::accept() {
    m_acceptWhenRead = m_reading;
    if (!m_reading && m_ok->isEnabled())
        QDialog::accept();
}

/// One reading at a time: corrections made meanwhile are taken up when it ends.
void ReadingDialog::readWith(const ImportOptions& options) {
    m_options = options;
    if (std::exchange(m_reading, true))
        return;
    setCursor(Qt::BusyCursor);
    const auto outcome = std::make_shared<std::function<void()>>();
    const auto finish = [this, outcome, used = m_options](const QString& failure) {
        m_reading = false;
        if (used != m_options) {
            readWith(m_options);
            return;
        }
        unsetCursor();
        if (failure.isEmpty())
            (*outcome)();
        else
            showSummary(failure, true);
        if (m_acceptWhenRead)
            accept();
    };
    startRead(
        this, [outcome, read = reading()] { *outcome = read(); }, finish);
}

void ReadingDialog::showOutcome(const ImportPreview& file, const QStringList& summary, const QStringList& notes) {
    const bool failed = !file.error.isEmpty();
    showSummary(failed ? file.error : summary.join(QStringLiteral("  ·  ")), failed);
    m_format->showPreview(file);
    m_notes->setNotes(notes);
}

void ReadingDialog::showSummary(const QString& text, bool failed) {
    m_summary->setText(text);
    QPalette colours = palette();
    if (failed)
        colours.setColor(QPalette::WindowText, toneColour(Tone::Bad, colours));
    m_summary->setPalette(colours);
    m_ok->setEnabled(!failed);
}

} // namespace evensides
