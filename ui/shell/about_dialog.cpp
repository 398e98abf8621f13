#include "ui/shell/about_dialog.h"

#include "ui/widgets/labels.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QSvgRenderer>

namespace evensides {

QIcon applicationIcon() {
    // Drawn here, so that it needs no image plug-in.
    static const QImage image = [] {
        QImage drawing(256, 256, QImage::Format_ARGB32_Premultiplied);
        drawing.fill(Qt::transparent);
        QPainter painter(&drawing);
        QSvgRenderer(QStringLiteral(":/icons/evensides.svg")).render(&painter);
        return drawing;
    }();
    return QPixmap::fromImage(image);
}

AboutDialog::AboutDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("About Evensides"));
    auto* logo = new QLabel;
    logo->setPixmap(applicationIcon().pixmap(QSize(72, 72), devicePixelRatioF()));

    const QStringList paragraphs{
        tr("Splits a roster into fair teams. Nothing leaves this computer."),
        tr("The method extends the paper %1.")
            .arg(QStringLiteral("Sharaf &amp; Alghamdi, <i>Balanced Team Formation Using Hybrid Graph Convolution "
                                "Networks and MILP</i>, Applied Sciences 15(4), 2049 (2025)")),
        tr("This is free software: you may share and change it under the %1. It comes with no warranty.")
            .arg(QStringLiteral(
                R"(<a href="https://www.gnu.org/licenses/gpl-3.0.html">GNU General Public License 3</a>)")),
        tr("Built with %1.")
            .arg(QStringLiteral("Qt, LibTorch, GLPK, Eigen, libzip, FreeXL, libxlsxwriter, uchardet, CLI11"))};
    auto* text = new QLabel(QStringLiteral("<p>%1</p>").arg(paragraphs.join(u"</p><p>")));
    text->setWordWrap(true);
    text->setOpenExternalLinks(true);
    text->setTextInteractionFlags(Qt::TextBrowserInteraction);
    text->setFixedWidth(24 * fontMetrics().height());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setContentsMargins(22, 22, 22, 16);
    grid->setHorizontalSpacing(18);
    grid->addWidget(logo, 0, 0, 2, 1, Qt::AlignTop);
    grid->addWidget(headingLabel(QStringLiteral("Evensides " EVENSIDES_VERSION)), 0, 1);
    grid->addWidget(text, 1, 1);
    grid->addWidget(buttons, 2, 1);
}

} // namespace evensides
