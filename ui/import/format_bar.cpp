#include "ui/import/format_bar.h"

#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace evensides {
namespace {

void selectValue(QComboBox* box, const QString& value) {
    const int found = box->findData(value, Qt::UserRole, Qt::MatchFixedString);
    if (found < 0)
        box->addItem(value, value);
    box->setCurrentIndex(found < 0 ? box->count() - 1 : found);
}

} // namespace

FormatBar::FormatBar(QWidget* parent)
    : QWidget(parent), m_layout(new QHBoxLayout(this)), m_sheet(new QComboBox), m_encoding(new QComboBox),
      m_separator(new QComboBox), m_headerRow(new QSpinBox), m_decimalMark(new QComboBox) {
    m_layout->setContentsMargins({});
    m_layout->setSpacing(18);
    addField(tr("&Sheet"), m_sheet);
    addField(tr("&Encoding"), m_encoding);
    addField(tr("Se&parator"), m_separator);
    addField(tr("&Titles in row"), m_headerRow);
    addField(tr("&Decimals"), m_decimalMark);
    m_layout->addStretch();

    m_sheet->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const char* name : {"UTF-8",        "UTF-16LE",     "UTF-16BE",     "windows-1252", "macintosh",
                             "IBM850",       "windows-1250", "windows-1251", "windows-1253", "windows-1254",
                             "windows-1255", "windows-1256", "windows-1257", "windows-1258", "Shift_JIS",
                             "GB18030",      "Big5",         "EUC-KR",       "windows-949",  "windows-874"})
        m_encoding->addItem(name, name);
    m_separator->addItem(tr("Comma"), ",");
    m_separator->addItem(tr("Semicolon"), ";");
    m_separator->addItem(tr("Tab"), "\t");
    m_separator->addItem(tr("Bar"), "|");
    m_separator->addItem(tr("Space"), " ");
    m_separator->addItem(tr("None"), QString(QChar()));
    m_headerRow->setRange(0, 9999);
    m_headerRow->setSpecialValueText(tr("None"));
    m_headerRow->setKeyboardTracking(false);
    m_decimalMark->addItem("3.5", ".");
    m_decimalMark->addItem("3,5", ",");

    connect(m_sheet, &QComboBox::activated, this, [this] { choose({.sheet = m_sheet->currentText()}, false); });
    connect(m_encoding, &QComboBox::activated, this, [this] {
        ImportOptions options = m_options;
        options.encoding = m_encoding->currentText();
        choose(options, false);
    });
    connect(m_separator, &QComboBox::activated, this, [this] {
        choose({.encoding = m_options.encoding, .separator = m_separator->currentData().toString().front()}, false);
    });
    connect(m_headerRow, &QSpinBox::valueChanged, this, [this](int row) {
        ImportOptions options = m_options;
        options.headerRow = row;
        choose(options, false);
    });
    connect(m_decimalMark, &QComboBox::activated, this, [this] {
        ImportOptions options = m_options;
        options.decimalMark = m_decimalMark->currentData().toString().front();
        choose(options, true);
    });
}

void FormatBar::addField(const QString& label, QWidget* field) {
    auto* pair = new QWidget(this);
    auto* row = new QHBoxLayout(pair);
    row->setContentsMargins({});
    row->setSpacing(6);
    QLabel* caption = plainLabel(label);
    caption->setForegroundRole(QPalette::PlaceholderText);
    row->addWidget(caption);
    row->addWidget(field);
    caption->setBuddy(field);
    field->setAccessibleName(QString(label).remove(u'&'));
    m_layout->addWidget(pair);
}

void FormatBar::choose(ImportOptions options, bool sameCells) {
    if (!sameCells) {
        options.columns.clear();
        options.playerRows.clear();
        options.settled.clear();
    }
    m_options = options;
    Q_EMIT optionsChosen(options);
}

void FormatBar::showPreview(const ImportPreview& preview) {
    m_options = preview.options;
    const bool workbook = !preview.sheets.isEmpty();
    m_sheet->parentWidget()->setVisible(workbook);
    m_encoding->parentWidget()->setVisible(!workbook);
    m_separator->parentWidget()->setVisible(!workbook);
    m_decimalMark->parentWidget()->setVisible(!workbook);
    if (m_sheet->count() == 0)
        m_sheet->addItems(preview.sheets);
    if (!preview.table.sheet.isEmpty())
        m_sheet->setCurrentText(preview.table.sheet);
    if (!preview.table.encoding.isEmpty()) {
        selectValue(m_encoding, preview.table.encoding);
        selectValue(m_separator, preview.table.separator);
    }
    if (preview.plan) {
        const QSignalBlocker silent(m_headerRow);
        m_headerRow->setValue(preview.plan->headerRow);
        selectValue(m_decimalMark, preview.plan->decimalMark);
    }
}

} // namespace evensides
