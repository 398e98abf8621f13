#include "ui/import/preview_table.h"

#include "ui/import/preview_model.h"
#include "ui/style/style.h"

#include <QHeaderView>
#include <QPainter>

#include <algorithm>

namespace evensides {
namespace {

constexpr int headerPadding = 8;
/// As far in as the text of a cell.
constexpr int headerIndent = 4;

QFont titleFont(QFont font) {
    font.setWeight(QFont::DemiBold);
    return font;
}

class ReadingHeader : public QHeaderView {
public:
    explicit ReadingHeader(PreviewTable& table) : QHeaderView(Qt::Horizontal, &table), m_table(table) {
        setSectionsClickable(true);
        setStretchLastSection(true);
    }

protected:
    QSize sectionSizeFromContents(int section) const override {
        const int title = QFontMetrics(titleFont(font())).horizontalAdvance(text(section, Qt::DisplayRole));
        const int reading = fontMetrics().horizontalAdvance(text(section, PreviewModel::Reading));
        const int widest = 26 * fontMetrics().averageCharWidth();
        return {std::max(std::min(title, widest), reading) + 2 * headerPadding + 2,
                2 * fontMetrics().height() + 2 * headerPadding};
    }

    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        const QPalette& colours = palette();
        const bool chosen = section == m_table.chosenColumn() + 1;
        const QColor accent = colours.color(QPalette::Link);
        painter->fillRect(rect, blend(colours.color(QPalette::AlternateBase), accent, chosen ? 0.14 : 0));
        const int rule = chosen ? 3 : 1;
        painter->fillRect(rect.adjusted(0, rect.height() - rule, 0, 0), chosen ? accent : borderColour(colours));

        QRect line(rect.left() + headerIndent, rect.top() + headerPadding - 1, rect.width() - 2 * headerIndent,
                   fontMetrics().height());
        const auto write = [&](const QString& words, const QFont& face, const QColor& colour) {
            painter->setFont(face);
            painter->setPen(colour);
            painter->drawText(
                line, static_cast<int>(QStyle::visualAlignment(layoutDirection(), Qt::AlignLeft) | Qt::AlignVCenter),
                QFontMetrics(face).elidedText(words, Qt::ElideRight, line.width()));
            line.translate(0, line.height());
        };
        const bool counts = model()->headerData(section, Qt::Horizontal, PreviewModel::Counts).toBool();
        write(text(section, Qt::DisplayRole), titleFont(font()), colours.color(QPalette::Text));
        write(text(section, PreviewModel::Reading), font(), counts ? accent : toneColour(Tone::Muted, colours));
    }

private:
    QString text(int section, int role) const { return model()->headerData(section, Qt::Horizontal, role).toString(); }

    const PreviewTable& m_table;
};

} // namespace

PreviewTable::PreviewTable(PreviewModel& model, QWidget* parent) : QTableView(parent) {
    setAccessibleName(tr("The file's rows"));
    setHorizontalHeader(new ReadingHeader(*this));
    setModel(&model);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setHorizontalScrollMode(ScrollPerPixel);
    connect(horizontalHeader(), &QHeaderView::sectionPressed, this, [this](int section) {
        setCurrentIndex(this->model()->index(std::max(rowAt(0), 0), section));
        chooseColumn(section - 1);
    });
    connect(&model, &QAbstractItemModel::modelReset, this, [this] {
        m_chosen = std::min<qsizetype>(m_chosen, std::max(this->model()->columnCount() - 2, 0));
        fitColumns(false);
    });
    connect(&model, &QAbstractItemModel::headerDataChanged, this, [this] { fitColumns(true); });
}

void PreviewTable::chooseColumn(qsizetype column) {
    if (column < 0 || column == m_chosen)
        return;
    m_chosen = column;
    horizontalHeader()->viewport()->update();
    Q_EMIT columnChosen();
}

void PreviewTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    chooseColumn(current.column() - 1);
}

/// By the first and last rows only, so that a large file takes no longer.
void PreviewTable::fitColumns(bool widenOnly) {
    constexpr int columnsFitted = 60;
    const int rows = model()->rowCount();
    for (int column = 0; column < std::min(model()->columnCount(), columnsFitted); ++column) {
        int text = 0;
        for (int row = 0; row < rows; row = row == 14 ? std::max(15, rows - 3) : row + 1)
            text =
                std::max(text, fontMetrics().horizontalAdvance(model()->index(row, column).data().toString().left(40)));
        const int cells = std::min(text, 32 * fontMetrics().averageCharWidth()) + (column == 0 ? 48 : 24);
        setColumnWidth(column, std::max({cells, horizontalHeader()->sectionSizeHint(column),
                                         widenOnly ? columnWidth(column) : 0}));
    }
}

} // namespace evensides
