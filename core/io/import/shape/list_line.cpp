#include "core/io/import/shape/list_line.h"

#include "core/io/import/names/player_names.h"
#include "core/io/import/words/cell_words.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <array>

namespace evensides {
namespace {

/// Takes "❌", "- out" or "(injured)" off a line, and returns what it means for a column of attendance.
QString takeAbsence(QString& line) {
    static const QRegularExpression cross(R"([❌❎✗✘🚫]\x{fe0f}?)");
    static const QRegularExpression remark(R"(\s[-–—]\s([^-–—]+)$|\s?\(([^()]+)\)$|(?<=\d)\s(\p{L}+)$)");
    if (line.size() > 2 && line.contains(cross)) {
        line = line.remove(cross).trimmed();
        return QStringLiteral("out");
    }
    const auto match = remark.match(line);
    QString words = match.captured(1) + match.captured(2) + match.captured(3);
    if (words.isEmpty() || match.capturedStart() == 0 || meansPlaying(words) != false)
        return {};
    line.truncate(match.capturedStart());
    return words;
}

/// A bare word may be a surname, as in "Ada Wing", unless it is written unlike the name or means a keeper.
bool standsOutFromName(const QString& word, const QString& name) {
    static const Topic keeper("keeper");
    const bool mixedName = name != name.toLower() && name != name.toUpper();
    return keeper.fits(foldText(word)) || (mixedName && word.size() > 2 && word == word.toUpper());
}

/// Takes a position off a line: as a code before the name, in brackets, after a dash or a rating, or as the last word
/// before the rating.
QString takePosition(QString& line) {
    static const Topic position("position");
    static const std::array places{
        QRegularExpression(R"(\s*[(\[](?<word>[\p{L}/, -]{2,30})[)\]])"),
        QRegularExpression(
            R"((?:\s[-–—]\s|\s{2,}|(?<=[\d)★⭐])[\s,]+)(?<word>\p{L}[\p{L}/ ]{0,28}\p{L})(?=$|\)$|\s[-–—(]|\s+\d))"),
        QRegularExpression(R"(\s(?<word>[\p{L}/]{2,20})(?=$|\s[-–—(\d]))")};
    static const QRegularExpression leading(R"(^(\p{Lu}{2,3})[\s:–-]+(?=\p{Lu}\p{Ll}))");
    if (const auto code = leading.match(line); code.hasMatch() && position.fits(foldText(code.captured(1)))) {
        line = line.sliced(code.capturedEnd());
        return code.captured(1);
    }
    for (const QRegularExpression& place : places) {
        for (const QRegularExpressionMatch& match : place.globalMatch(line)) {
            QString word = match.captured("word").trimmed();
            const QString before = line.left(match.capturedStart());
            if (before.isEmpty() || !position.fits(foldText(word)) ||
                (&place == &places.back() && !standsOutFromName(word, before)))
                continue;
            line = (before + line.sliced(match.capturedEnd())).trimmed();
            return word;
        }
    }
    return {};
}

void cutIntoCells(ListLine& line) {
    static const QRegularExpression rated(
        R"(^(.*?(?:[\p{L}\p{M}.)]|\p{L}\d++))(?:\s*[-–—:=,(\[]\s*|\s+))"
        R"(((?:\d{1,4}+(?!\d)(?:[.,]\d+)?(?:/\d+)?\s*)++|[★⭐\x{fe0f}]+)[)\]]?)"
        R"((?:\s*\((\D+)\)|(?:(?<=\s)[-–—]|,)\s(\D+)|(?<=\s)(?!(?i:[ap]\.?m\.?|hs?|uhr)$)(\p{L}+))?$)");
    static const QRegularExpression address(R"(^(.+?)\s*<(\S+@\S+)>$)");
    static const QRegularExpression gap(R"(\s{2,}|\s[-–—]\s)");
    if (const auto mail = address.match(line.text); mail.hasMatch()) {
        line.cells = QStringList{mail.captured(1), mail.captured(2)};
    } else if (const auto match = rated.match(line.text); match.hasMatch() && !match.captured(1).contains(gap)) {
        line.cells = QStringList{match.captured(1)} + match.captured(2).simplified().split(u' ');
        line.ratings = line.cells.size() - 1;
        if (match.lastCapturedIndex() > 2)
            line.cells << match.captured(match.lastCapturedIndex());
    } else {
        line.cells = line.text.split(gap);
    }
}

} // namespace

ListLine splitListLine(const QString& line, ListPositions positions) {
    static const QRegularExpression numbersOnly(R"(^-?[\d.]+(?: +-?[\d.]+)+$)");
    static const QRegularExpression emoji(R"([\s\x{fe0f}\x{200d}✅✔✓⚽\x{1f300}-\x{1faff}]+$)");
    if (line.size() > 300 || labelsSection(line))
        return {line, {line}};
    if (line.contains(numbersOnly))
        return {line, line.split(u' ', Qt::SkipEmptyParts)};
    ListLine parts{line};
    parts.out = takeAbsence(parts.text);
    parts.text = withoutListMark(parts.text);
    const bool gloves = parts.text.endsWith(u"🧤");
    if (!parts.text.isEmpty() && parts.text.front().isLetter())
        parts.text.remove(emoji);
    if (positions == ListPositions::Take)
        parts.position = takePosition(parts.text);
    if (gloves && parts.position.isEmpty() && positions == ListPositions::Take)
        parts.position = QStringLiteral("GK");
    cutIntoCells(parts);
    return parts;
}

} // namespace evensides
