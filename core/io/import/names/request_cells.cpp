#include "core/io/import/names/request_cells.h"

#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

struct Span {
    qsizetype start = 0;
    qsizetype end = 0;
};

QList<Span> spansBetween(const QString& text, const QRegularExpression& separator) {
    QList<Span> spans;
    qsizetype start = 0;
    const auto close = [&](qsizetype end) {
        if (!QStringView(text).sliced(start, end - start).trimmed().isEmpty())
            spans.append({start, end});
    };
    for (const QRegularExpressionMatch& match : separator.globalMatch(text)) {
        close(match.capturedStart());
        start = match.capturedEnd();
    }
    close(text.size());
    return spans;
}

QString textOf(const QString& text, Span first, Span last) {
    return text.sliced(first.start, last.end - first.start).simplified();
}

/// Names with only spaces between them, as in "Ada Okoro Per Lind" or "4 17 9"; empty unless every word is used.
QStringList namesInARow(const QString& text, const NameIndex& index) {
    const QStringList words = text.split(u' ');
    QStringList names;
    for (qsizetype at = 0; at < words.size();) {
        qsizetype length = std::min<qsizetype>(4, words.size() - at);
        while (length > 0 && index.exact(words.mid(at, length).join(u' ')).isEmpty())
            --length;
        if (length == 0)
            return {};
        names << words.mid(at, length).join(u' ');
        at += length;
    }
    // Where players go by one name, "John Paul" may be one of them or two.
    return words.size() == 2 && text.front().isLetter() && !text.contains(u'@') && !text.back().isDigit()
               ? QStringList()
               : names;
}

/// A separator may also be part of a name: "Okoro, Ada", "Ortega y Gasset".
QStringList splitNames(const QString& cell, const NameIndex& index) {
    static const QRegularExpression separator(R"((?i:\bn/a\b)|[,;/&+|\n\r\t，、；]|\s(?:(?i:)" + anyPhraseOf("and") +
                                              R"()|y|e|o)\s|(?:^|\s)\d[.)]\s)");
    const QList<Span> spans = spansBetween(cell, separator);
    const auto known = [&](qsizetype first, qsizetype last) {
        return !index.exact(textOf(cell, spans[first], spans[last])).isEmpty();
    };
    const auto mistypedLastFirst = [&](qsizetype first) {
        const QString both = textOf(cell, spans[first], spans[first + 1]);
        return both.contains(u',') && both.count(u' ') <= 1 && index.match(both).player;
    };
    QStringList names;
    for (qsizetype first = 0; first < spans.size();) {
        qsizetype last = first;
        if (!known(first, first)) {
            last = std::min(first + 2, spans.size() - 1);
            while (last > first && !known(first, last))
                --last;
            if (last == first && first + 1 < spans.size() && mistypedLastFirst(first))
                ++last;
        }
        const QString name = textOf(cell, spans[first], spans[last]);
        const bool several = name.contains(u' ') && !known(first, last);
        const QStringList inARow = several ? namesInARow(name, index) : QStringList();
        names += inARow.isEmpty() ? QStringList{name} : inARow;
        first = last + 1;
    }
    return names;
}

/// "Please put her with Ada Okoro (cousin)" is "Ada Okoro".
QString withoutPleasantries(const QString& text) {
    constexpr auto options = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression aside(R"(\([^()]*\)?|\s[-–—]\s.*)");
    static const QRegularExpression opening(R"(^(?:.*\b)" + anyPhraseOf("with") + R"(\s+)?(?:)" +
                                                anyPhraseOf("before-name") + R"((?::\s*|\s+))*)",
                                            options);
    static const QRegularExpression closing(R"((?:\s+)" + anyPhraseOf("after-name") + R"()*[\s.!]*$)", options);
    return text.left(200).remove(aside).simplified().remove(opening).remove(closing);
}

bool saysNot(const QString& text) {
    static const Topic negation("contrary");
    return negation.fits(foldText(text));
}

/// "Put me with Ada", written where the form asked whom to avoid.
bool asksForCompany(const QString& text) {
    static const Topic wish("company");
    static const Topic negation("no-company");
    const QString words = foldText(text);
    return wish.fits(words) && !negation.fits(words);
}

NameMatch matchMention(const QString& text, const NameIndex& index, PlayerId asker) {
    NameMatch match = index.match(text, asker);
    const QString bare = match.player ? text : withoutPleasantries(text);
    if (bare != text && !bare.isEmpty()) {
        const NameMatch second = index.match(bare, asker);
        if (second.player || !second.candidates.isEmpty())
            match = second;
    }
    return match;
}

void withdrawCertainty(NameMatch& match) {
    if (match.player)
        match = {.candidates = {*match.player}};
}

} // namespace

QList<Mention> readMentions(const QString& cell, const NameIndex& index, PlayerId asker, LinkKind kind) {
    // "Ada's brother", and a name typed with a question mark, are for the organiser to judge.
    static const QRegularExpression hedge(R"(\w['’]s\b|\?)");
    constexpr qsizetype longestCell = 20'000;
    if (cell.isEmpty())
        return {};
    // A list of ids such as "1;2" must not be taken for one name.
    const bool single = !cell.contains(u';') && !index.exact(cell).isEmpty();
    if (!single && meansNobody(cell))
        return {};

    QList<Mention> mentions;
    bool contrary = false;
    for (const QString& text : single ? QStringList{cell.simplified()} : splitNames(cell.left(longestCell), index)) {
        const bool exact = !index.exact(text).isEmpty();
        if (!exact && meansNobody(text))
            continue;
        NameMatch match = matchMention(text, index, asker);
        if (match.player == asker)
            continue;
        contrary = contrary || (!exact && (kind == LinkKind::Request ? saysNot(text) : asksForCompany(text)));
        if (contrary || (!exact && text.contains(hedge)))
            withdrawCertainty(match);
        mentions.append({text, match});
    }
    return mentions;
}

} // namespace evensides
