#include "ui/style/style.h"

#include "ui/style/flat_style.h"

#include <QApplication>
#include <QToolTip>

#include <array>

namespace evensides {
namespace {

QPalette themePalette(bool dark) {
    const auto pick = [dark](QRgb light, QRgb night) { return QColor(dark ? night : light); };
    const QColor window = pick(0xf3f5f8, 0x1e2228);
    const QColor text = pick(0x1c2430, 0xe6e9ee);
    QPalette palette(pick(0xffffff, 0x323842), window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(text, window, 0.55));
    }
    palette.setColor(QPalette::Base, pick(0xffffff, 0x272c34));
    palette.setColor(QPalette::AlternateBase, pick(0xf7f9fb, 0x2c323b));
    palette.setColor(QPalette::ToolTipBase, pick(0xffffff, 0x323842));
    palette.setColor(QPalette::Highlight, pick(0x1f66c9, 0x3574d4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x1f66c9, 0x82b4ff));
    palette.setColor(QPalette::PlaceholderText, pick(0x5d6877, 0x9ea8b6));
    return palette;
}

} // namespace

void applyTheme(Theme theme) {
    if (!dynamic_cast<FlatStyle*>(QApplication::style()))
        QApplication::setStyle(new FlatStyle);
    // A palette with nothing set brings back the desktop's own, whose brightness is then read.
    if (theme == Theme::System)
        QApplication::setPalette(QPalette());
    const bool dark = theme == Theme::System ? isDark(QApplication::palette()) : theme == Theme::Dark;
    QApplication::setPalette(themePalette(dark));
    QToolTip::setPalette(QApplication::palette());
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QColor toneColour(Tone tone, const QPalette& palette) {
    constexpr std::array<QRgb, 4> onLight{0x17753f, 0x9a5b00, 0xbb2d1f, 0x5d6877};
    constexpr std::array<QRgb, 4> onDark{0x62ce8e, 0xf0b552, 0xff8c7f, 0x9ea8b6};
    return (isDark(palette) ? onDark : onLight)[static_cast<std::size_t>(tone)];
}

QColor borderColour(const QPalette& palette) {
    return blend(palette.color(QPalette::Window), palette.color(QPalette::WindowText), 0.16);
}

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mixed = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mixed(from.red(), to.red()), mixed(from.green(), to.green()), mixed(from.blue(), to.blue())};
}

QColor textColourOn(const QColor& background) {
    const double brightness = 0.299 * background.red() + 0.587 * background.green() + 0.114 * background.blue();
    return brightness > 145 ? Qt::black : Qt::white;
}

QColor teamColour(const Lineup& lineup, TeamId team) {
    if (const auto chosen = lineup.teams.value(team.value).colour)
        return QColor::fromRgb(*chosen);
    // Okabe and Ito's colours, then some of Paul Tol's; later rounds are lighter or darker.
    constexpr std::array<QRgb, 12> series{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00,
                                          0x6a5acd, 0x999933, 0x882255, 0x8c959f, 0xddcc77, 0x44aa99};
    const auto position = static_cast<std::size_t>(team.value);
    constexpr std::array shades{100, 135, 75};
    return QColor(series[position % series.size()]).darker(shades[position / series.size() % shades.size()]);
}

} // namespace evensides
