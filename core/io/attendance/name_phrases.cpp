#include "core/io/attendance/name_phrases.h"

#include "core/io/attendance/replies.h"
#include "core/io/import/words/cell_words.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides::attendance {
namespace {

constexpr qsizetype mostWordsOfName = 4;

} // namespace

int takeGuests(QString& text) {
    static const QRegularExpression plus(
        R"(\(?(?:\+|\bplus) ?([1-9])(?![\d:]| ?\(?\d)(?: (?:guest|friend|mate)s?)?\)?)");
    const auto match = plus.match(text);
    const int guests = match.captured(1).toInt();
    if (match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(), u' ');
    return guests;
}

bool looksLikeName(const QString& text) {
    static const Topic occasion("chat-occasion");
    static const QRegularExpression shape(R"(^\p{L}[\p{L}\p{M}'’._ -]{0,50}\d{0,4}$)");
    return text.contains(shape) && text.count(u' ') < mostWordsOfName && !occasion.fits(foldText(text)) &&
           !labelsNobody(text) && !replyIn(text);
}

QStringList sentencesOf(const QString& line) {
    // An initial or a title ends nothing.
    static const QRegularExpression end(
        R"((?<=\p{L}{2}[.!])(?<!\b[DJMS][rst]\.) +(?=\p{Lu})|(?<=[^\d\s]) +(?=\d\d?[.)] ?\p{L}))");
    return line.split(end);
}

bool NamePhrases::isPlayer(const QString& text) const {
    return knows(text) || (looksLikeName(text) && m_finder.find(text).player);
}

bool NamePhrases::mayBePlayer(const QString& text) const {
    return isPlayer(text) || (looksLikeName(text) && !m_finder.find(text).candidates.isEmpty());
}

QStringList NamePhrases::piecesOf(const QString& text) const {
    static const QRegularExpression separator(R"((?:[,;/&、，،]|\+(?= ?\p{L})|\s)" + anyPhraseOf("log-and") +
                                              R"(\s)(?![^(]*\)))");
    QStringList pieces = text.split(separator);
    const auto isKnown = [&](const QString& piece) { return knows(piece); };
    if (text.contains(u'\t') || (knows(text) && !std::ranges::all_of(pieces, isKnown)))
        return {text};
    if (QStringList players = pieces.size() == 1 ? playersInARow(text) : QStringList(); !players.isEmpty())
        return players;
    pieces.removeIf([](const QString& piece) { return piece.trimmed().isEmpty(); });
    return pieces;
}

QStringList NamePhrases::playersInARow(const QString& text) const {
    const QStringList words = withoutDecoration(text).split(u' ');
    if (words.size() < 3 || knows(text))
        return {};
    QStringList players;
    for (qsizetype at = 0; at < words.size(); ++at) {
        if (const QString pair = words.mid(at, 2).join(u' '); knows(pair)) {
            players << pair;
            ++at;
        } else if (words[at].size() > 1 && words[at].front().isUpper() && mayBePlayer(words[at])) {
            players << words[at];
        } else {
            return {};
        }
    }
    return players.size() >= 3 ? players : QStringList();
}

NamePhrase NamePhrases::split(const QString& piece) const {
    static const QRegularExpression aside(R"([(\[:\t<?]|\s[-–—]|[-–—]\s)");
    static const QRegularExpression lead("^(?:" + anyPhraseOf("chat-lead") + R"(|.*\b)" +
                                             anyPhraseOf("chat-list-lead") + R"()[\s,]+)",
                                         QRegularExpression::CaseInsensitiveOption);
    const QString whole = piece.trimmed();
    if (const QString bare = withoutDecoration(whole); knows(bare))
        return {bare, whole.endsWith(u'?') ? QStringLiteral("?") : QString()};
    if (const QString halves = whole.section(u'\t', 0, 1); whole.contains(u'\t') && knows(halves))
        return {halves.simplified(), whole.section(u'\t', 2)};
    const qsizetype cut = whole.indexOf(aside, 1);
    const QString after = cut < 0 ? QString() : whole.sliced(cut);
    const QString before = withoutDecoration(whole.left(cut));
    if (knows(before))
        return {before, after};
    const QStringList words = QString(before).remove(lead).split(u' ');
    qsizetype length = 1;
    while (length < words.size() && length <= mostWordsOfName && !startsRemark(words.sliced(length).join(u' ')))
        ++length;
    return {words.first(length).join(u' '), words.sliced(length).join(u' ') + after};
}

} // namespace evensides::attendance
