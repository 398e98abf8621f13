#include "ui/help/manual_view.h"

#include "ui/style/style.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QResizeEvent>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace evensides {
namespace {

constexpr int pageMargin = 24;

bool isWebAddress(const QUrl& address) {
    return address.scheme() == u"https" || address.scheme() == u"http";
}

/// Each stretch of text with one format, selected. A list, because changing a format upsets the document's iterators.
QList<QTextCursor> stretches(QTextDocument& document) {
    QList<QTextCursor> result;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            QTextCursor cursor(&document);
            cursor.setPosition(part.fragment().position());
            cursor.setPosition(cursor.position() + part.fragment().length(), QTextCursor::KeepAnchor);
            result.append(cursor);
        }
    }
    return result;
}

void spaceParagraphs(QTextDocument& document, int line) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        const bool isCode = format.hasProperty(QTextFormat::BlockCodeLanguage);
        if (format.headingLevel() > 0)
            format.setTopMargin(block == document.begin() ? 0 : 1.5 * line);
        if (!cursor.currentTable() && !isCode)
            format.setBottomMargin((block.textList() ? 0.3 : 0.7) * line);
        format.setNonBreakableLines(false);
        cursor.setBlockFormat(format);
    }
}

void underlineRows(QTextTable& table, const QColor& colour) {
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat format = cell.format().toTableCellFormat();
            format.setBottomBorder(1);
            format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBottomBorderBrush(colour);
            format.setRightPadding(16);
            cell.setFormat(format);
        }
    }
}

void ruleTables(QTextDocument& document, const QPalette& palette) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorder(0);
            format.setBorderCollapse(true);
            format.setCellSpacing(0);
            format.setCellPadding(5);
            format.setTopMargin(8);
            format.setBottomMargin(4);
            table->setFormat(format);
            underlineRows(*table, borderColour(palette));
        }
    }
}

/// Links to files of the source tree, which the program does not carry, become plain text.
void styleLinksAndCode(QTextDocument& document, const QPalette& palette) {
    const QStringList pages = manualPages();
    for (QTextCursor& stretch : stretches(document)) {
        QTextCharFormat format = stretch.charFormat();
        if (format.hasProperty(QTextFormat::FontFamilies)) {
            format.clearProperty(QTextFormat::FontPointSize);
            format.clearProperty(QTextFormat::FontPixelSize);
        }
        if (format.isAnchor()) {
            const QUrl address(format.anchorHref());
            const bool opens = isWebAddress(address) || address.path().isEmpty() || pages.contains(address.path());
            format.setAnchor(opens);
            format.setFontUnderline(opens);
            format.setForeground(opens ? palette.link() : palette.text());
            if (!opens)
                format.clearProperty(QTextFormat::AnchorHref);
        }
        stretch.setCharFormat(format);
    }
}

} // namespace

ManualView::ManualView(QWidget* parent) : QTextBrowser(parent) {
    setOpenLinks(false);
    // A bar that came and went would change the width of the pictures, and so the need for a bar.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    QFont reading = font();
    reading.setPointSizeF(QFontInfo(reading).pointSizeF() * 1.1);
    setFont(reading);
    QTextOption option = document()->defaultTextOption();
    option.setTextDirection(Qt::LeftToRight);
    document()->setDefaultTextOption(option);
    document()->setDocumentMargin(pageMargin);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::open);
}

void ManualView::open(const QUrl& address) {
    if (isWebAddress(address)) {
        QDesktopServices::openUrl(address);
        return;
    }
    QUrl whole = address;
    if (whole.path().isEmpty())
        whole.setPath(m_page);
    if (!manualPages().contains(whole.path()))
        return;
    if (whole.path() != m_page) {
        m_page = whole.path();
        typeset();
    }
    scrollToHeading(whole.fragment());
    Q_EMIT opened(whole);
}

void ManualView::resizeEvent(QResizeEvent* event) {
    QTextBrowser::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitPictures();
}

void ManualView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !m_page.isEmpty()) {
        ruleTables(*document(), palette());
        styleLinksAndCode(*document(), palette());
    }
}

void ManualView::typeset() {
    setMarkdown(manualMarkdown(m_page));
    QTextCursor batch(document());
    batch.beginEditBlock();
    spaceParagraphs(*document(), fontMetrics().height());
    ruleTables(*document(), palette());
    styleLinksAndCode(*document(), palette());
    fitPictures();
    batch.endEditBlock();
}

void ManualView::fitPictures() {
    const int room = std::max(1, viewport()->width() - 2 * pageMargin - 2);
    for (QTextCursor& stretch : stretches(*document())) {
        QTextImageFormat format = stretch.charFormat().toImageFormat();
        const QImage original = format.isValid() ? QImage(manualPath(format.name())) : QImage();
        if (original.isNull())
            continue;
        // Scaled here because the document's own scaling drops pixels, which makes small print unreadable.
        // In full colour, because a picture with a palette would come out dithered.
        const int width = std::min(room, original.width());
        const QImage fitted = original.convertToFormat(QImage::Format_ARGB32_Premultiplied)
                                  .scaledToWidth(qRound(width * devicePixelRatioF()), Qt::SmoothTransformation);
        document()->addResource(QTextDocument::ImageResource, QUrl(format.name()), fitted);
        format.setWidth(width);
        format.setHeight(fitted.height() / devicePixelRatioF());
        stretch.setCharFormat(format);
    }
}

void ManualView::scrollToHeading(const QString& anchor) {
    const QAbstractTextDocumentLayout* layout = document()->documentLayout();
    // Long pages are laid out lazily. Asking for the size finishes that, and gives the scroll bar its full range.
    layout->documentSize();
    int top = 0;
    for (QTextBlock block = document()->begin(); block.isValid() && top == 0; block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && headingAnchor(block.text()) == anchor)
            top = qRound(layout->blockBoundingRect(block).top()) - pageMargin / 2;
    }
    verticalScrollBar()->setValue(top);
}

} // namespace evensides
