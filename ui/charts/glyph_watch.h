#pragma once

#include <QHash>
#include <QStringList>

class QFontMetricsF;
class QWidget;

namespace evensides {

/// While it lives, notes the words that charts and pages paint on this thread although no installed font has their
/// characters. It sees what is really painted, so a note that no page shows raises no alarm.
class GlyphWatch {
public:
    GlyphWatch();
    ~GlyphWatch();
    Q_DISABLE_COPY_MOVE(GlyphWatch)

    /// Translated plain text that names the words and the remedy; empty if all could be painted.
    QString warning() const;

    /// For those who paint text. Does nothing unless there is a watch.
    static void notice(const QString& text, const QFontMetricsF& metrics);

private:
    GlyphWatch* m_outer;
    // Mutable, since painting adds to a watch that its owner only reads.
    mutable QHash<char32_t, bool> m_missing;
    mutable QStringList m_words;
};

/// Shows the watch's warning, if it has one.
void warnOfMissingGlyphs(QWidget* parent, const GlyphWatch& watch);

} // namespace evensides
