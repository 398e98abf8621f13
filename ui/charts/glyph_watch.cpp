#include "ui/charts/glyph_watch.h"

#include "core/io/list_some.h"
#include "core/support/text.h"
#include "ui/widgets/prompts.h"

#include <QFontMetricsF>

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

thread_local GlyphWatch* currentWatch = nullptr;

constexpr qsizetype mostWordsNamed = 3;

/// Spaces, joiners and variation selectors are left out silently where a font lacks them.
bool needsGlyph(char32_t character) {
    const bool selectsVariant =
        (character >= 0xFE00 && character <= 0xFE0F) || (character >= 0xE0100 && character <= 0xE01EF);
    return !selectsVariant && !QChar::isSpace(character) && QChar::category(character) != QChar::Other_Format;
}

} // namespace

GlyphWatch::GlyphWatch() : m_outer(std::exchange(currentWatch, this)) {}

GlyphWatch::~GlyphWatch() {
    currentWatch = m_outer;
}

QString GlyphWatch::warning() const {
    if (m_words.isEmpty())
        return {};
    return Text::tr("No installed font has all the characters of these words, so they show as boxes: %1. Install a "
                    "font for their script, such as Noto Sans CJK for Chinese, Japanese and Korean, and try again.")
        .arg(listSome(m_words, mostWordsNamed));
}

void GlyphWatch::notice(const QString& text, const QFontMetricsF& metrics) {
    if (!currentWatch || currentWatch->m_words.size() > mostWordsNamed)
        return;
    const auto isMissing = [&](char32_t character) {
        QHash<char32_t, bool>& known = currentWatch->m_missing;
        if (!known.contains(character))
            known.insert(character, needsGlyph(character) && !metrics.inFontUcs4(character));
        return known.value(character);
    };
    for (const QString& word : text.split(u' ')) {
        if (std::ranges::any_of(word.toStdU32String(), isMissing) && !currentWatch->m_words.contains(word))
            currentWatch->m_words.append(word);
    }
}

void warnOfMissingGlyphs(QWidget* parent, const GlyphWatch& watch) {
    if (const QString warning = watch.warning(); !warning.isEmpty())
        showFailure(parent, Text::tr("Some characters are missing."), warning);
}

} // namespace evensides
