#include "ui/import/import_dialog.h"

#include "ui/import/column_panel.h"
#include "ui/import/format_bar.h"
#include "ui/import/note_list.h"
#include "ui/import/preview_model.h"
#include "ui/import/preview_table.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QVBoxLayout>
#include <QtConcurrentRun>

#include <utility>

namespace evensides {

ImportDialog::ImportDialog(TableSource source, const ImportPreview& preview, QWidget* parent)
    : QDialog(parent), m_source(std::move(source)), m_preview(preview), m_options(preview.options),
      m_summary(headingLabel({})), m_format(new FormatBar), m_model(new PreviewModel(this)),
      m_table(new PreviewTable(*m_model)), m_panel(new ColumnPanel), m_notes(new NoteList) {
    setWindowTitle(tr("Import: %1").arg(m_source.name));
    m_summary->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setDefault(true);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 14, 16, 14);
    layout->setSpacing(10);
    layout->addWidget(m_summary);
    layout->addWidget(m_format);
    auto* middle = new QHBoxLayout;
    layout->addLayout(middle, 1);
    middle->addWidget(m_table, 1);
    middle->addWidget(m_panel);
    layout->addWidget(m_notes);
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &ImportDialog::finishReading);
    connect(m_format, &FormatBar::optionsChosen, this, &ImportDialog::readWith);
    connect(m_table, &PreviewTable::columnChosen, this, &ImportDialog::showColumn);
    connect(m_panel, &ColumnPanel::columnsChosen, this, [this](const QMap<QString, ColumnChoice>& choices) {
        ImportOptions options = m_options;
        options.columns = choices;
        readWith(options);
    });
    connect(m_model, &PreviewModel::rowChosen, this, [this](int number, bool isPlayer) {
        ImportOptions options = m_options;
        options.playerRows.insert(number, isPlayer);
        readWith(options);
    });
    showPreview();
    m_ok->setFocus();
    resize(QSize(1160, 640).boundedTo(screen()->availableSize() - QSize(40, 70)));
}

void ImportDialog::accept() {
    m_acceptWhenRead = m_reading;
    if (!m_reading && m_preview.result)
        QDialog::accept();
}

/// One reading at a time: corrections made meanwhile are taken up when it ends.
void ImportDialog::readWith(const ImportOptions& options) {
    m_options = options;
    if (std::exchange(m_reading, true))
        return;
    setCursor(Qt::BusyCursor);
    m_watcher.setFuture(QtConcurrent::run(previewImport, m_source, m_options, m_preview));
}

void ImportDialog::finishReading() {
    m_preview = m_watcher.result();
    m_reading = false;
    if (m_preview.options != m_options) {
        readWith(m_options);
        return;
    }
    unsetCursor();
    showPreview();
    if (m_acceptWhenRead)
        accept();
}

QString ImportDialog::summary() const {
    if (!m_preview.result)
        return m_preview.error;
    const Project& project = m_preview.result->project;
    const auto count = [](const auto& list) { return static_cast<int>(list.size()); };
    QStringList parts{tr("%n player(s)", nullptr, count(project.roster.players)),
                      tr("%n skill(s)", nullptr, count(project.roster.skills))};
    if (!project.roster.links.isEmpty())
        parts << tr("%n relationship(s)", nullptr, count(project.roster.links));
    if (!project.lineup.isEmpty())
        parts << tr("%n team(s)", nullptr, count(project.lineup.teams));
    return parts.join(QStringLiteral("  ·  "));
}

void ImportDialog::showPreview() {
    m_summary->setText(summary());
    QPalette colours = palette();
    if (!m_preview.result)
        colours.setColor(QPalette::WindowText, toneColour(Tone::Bad, colours));
    m_summary->setPalette(colours);
    m_ok->setEnabled(m_preview.result.has_value());
    m_format->showPreview(m_preview);
    m_notes->setNotes(m_preview.result ? m_preview.result->warnings : QStringList());
    // After a correction that cannot be carried out, the last table stays, so that it can be taken back.
    if (m_preview.plan) {
        m_model->setPlan(*m_preview.plan);
        showColumn();
    }
}

void ImportDialog::showColumn() {
    m_panel->showColumn(m_model->plan(), m_table->chosenColumn(), m_options);
}

} // namespace evensides
