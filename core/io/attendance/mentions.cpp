#include "core/io/attendance/mentions.h"

#include "core/io/attendance/chat_messages.h"
#include "core/io/attendance/replies.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides::attendance {
namespace {

constexpr qsizetype longestLine = 2000;
constexpr qsizetype mostWordsOfName = 4;

/// Takes "+1" or "plus 2" out of the text.
int takeGuests(QString& text) {
    static const QRegularExpression plus(
        R"(\(?(?:\+|\bplus) ?([1-9])(?![\d:]| ?\(?\d)(?: (?:guest|friend|mate)s?)?\)?)");
    const auto match = plus.match(text);
    if (match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(), u' ');
    return match.captured(1).toInt();
}

bool looksLikeName(const QString& text) {
    static const Topic occasion("chat-occasion");
    static const QRegularExpression shape(R"(^\p{L}[\p{L}\p{M}'’._ -]{0,50}\d{0,4}$)");
    return text.contains(shape) && text.count(u' ') < mostWordsOfName && !occasion.fits(foldText(text)) &&
           !labelsNobody(text) && !replyIn(text);
}

class MentionFinder {
public:
    explicit MentionFinder(const PlayerFinder& finder) : m_finder(finder) {}

    Mentions read(const QString& text) {
        for (const ChatMessage& message : splitChat(text)) {
            ++m_message;
            m_section = Reply::In;
            if (!message.writer.isEmpty() && readAnswer(message.writer, message.lines))
                continue;
            const qsizetype before = m_found.people.size();
            const qsizetype passedBefore = m_found.passedOver.size();
            m_isChatter = !message.writer.isEmpty() && message.lines.size() == 1;
            for (const QString& line : message.lines)
                readLine(line);
            if (!message.writer.isEmpty() && m_found.people.size() == before) {
                m_found.passedOver.resize(passedBefore);
                m_line = message.writer + QStringLiteral(": ") + message.lines.join(u' ');
                add({.name = writerName(message.writer), .reply = Reply::Unclear, .marked = true});
            }
        }
        return m_found;
    }

private:
    struct Item {
        QString name;
        QString remark;
    };

    void add(Mention mention) {
        mention.message = m_message;
        mention.line = m_line;
        m_found.people << mention;
    }

    bool isPlayer(const QString& text) const {
        return m_finder.knows(text) || (looksLikeName(text) && m_finder.find(text).player);
    }

    bool mayBePlayer(const QString& text) const {
        return isPlayer(text) || (looksLikeName(text) && !m_finder.find(text).candidates.isEmpty());
    }

    QString writerName(const QString& writer) const {
        const bool isNumber = writer.startsWith(u'+');
        return m_finder.knows(writer) || isNumber ? writer : withoutDecoration(writer);
    }

    /// A message about its own writer: "I'm in", "sorry, can't", "me and Jo".
    bool readAnswer(const QString& writer, const QStringList& lines) {
        static const QRegularExpression company("^" + anyPhraseOf("chat-me") + R"( ?(?:[&+,]|)" +
                                                    anyPhraseOf("log-and") + R"( )\s*(\p{L}.*)$)",
                                                QRegularExpression::CaseInsensitiveOption);
        if (lines.isEmpty() || lines.size() > 2 || lines.front().size() > longestLine)
            return false;
        QString text = lines.join(u' ');
        const QString line = writer + QStringLiteral(": ") + text;
        const bool agrees = text == u"+1";
        const int guests = takeGuests(text);
        const Item others = splitItem(company.match(text).captured(1));
        const bool withOthers = mayBePlayer(others.name) || (looksLikeName(others.name) && others.name[0].isUpper());
        auto reply = withOthers ? replyIn(others.remark).value_or(Reply::In) : replyIn(text);
        if (!reply && guests > 0 && withoutDecoration(text).isEmpty())
            reply = Reply::In;
        if (!reply || (!withOthers && speaksOfOthers(text)))
            return false;
        m_line = line;
        add({.name = writerName(writer), .reply = *reply, .guests = agrees ? 0 : guests, .marked = true});
        if (withOthers)
            add({.name = others.name, .reply = *reply, .marked = true});
        return true;
    }

    bool speaksOfOthers(const QString& text) const {
        static const Topic ordinary("chat-not-a-name");
        const QString name = splitItem(piecesOf(text.section(u':', -1)).value(0)).name;
        return !ordinary.fits(foldText(name)) && (isPlayer(name) || (mayBePlayer(name) && name[0].isUpper()));
    }

    void readLine(const QString& line) {
        m_line = line;
        const qsizetype before = m_found.people.size();
        if (line.size() > longestLine || (!readListLine(line) && m_found.people.size() == before))
            m_found.passedOver << line.left(longestLine);
    }

    /// Returns whether the line needs no name to be understood.
    bool readListLine(const QString& line) {
        static const QRegularExpression number(
            R"(^[*_\s]*(?:[\[(#]?\d{1,3}(?:\s*[\]).:º°–—-]+(?!\d)|\s+|$)|(?:\d\x{fe0f}?\x{20e3}|🔟)+)[*_\s]*)");
        static const QRegularExpression bullet(R"(^(?:[-–—•·▪◦>]|\* |\p{So}))");
        const auto numbered = number.match(line);
        const QString text = line.sliced(numbered.hasMatch() ? numbered.capturedEnd() : 0);
        if (withoutDecoration(text).isEmpty() ||
            (text.contains(u'\t') && hasCue(foldTitle(text.section(u'\t', 0, 0)), Cue::BareName)))
            return true;
        const Mention kind{.reply = m_section,
                           .marked = numbered.hasMatch() || line.contains(bullet),
                           .numbered = numbered.hasMatch()};
        const QString label = text.section(u':', 0, 0);
        const QString rest = text.section(u':', 1).trimmed();
        const auto heading = m_finder.knows(label) ? std::nullopt : replyOfHeading(label);
        if (heading && withoutDecoration(rest).isEmpty()) {
            m_section = *heading;
            return true;
        }
        if (heading)
            readNames(rest, {.reply = *heading, .marked = true});
        else if (rest.isEmpty() || rest.front().isDigit() || mayBePlayer(withoutDecoration(label)))
            readNames(text, kind);
        else if (const auto reply = replyIn(rest); reply && looksLikeName(withoutDecoration(label)))
            readNames(text, kind);
        else if (std::ranges::any_of(piecesOf(rest),
                                     [&](const QString& piece) { return isPlayer(splitItem(piece).name); }))
            readNames(rest, {.reply = replyIn(label).value_or(m_section), .marked = true});
        return false;
    }

    /// Parts a line at commas and the like, outside brackets. The cells of a spreadsheet's row stay together.
    QStringList piecesOf(const QString& text) const {
        static const QRegularExpression separator(R"((?:[,;/&、，،]|\+(?= ?\p{L})|\s)" + anyPhraseOf("log-and") +
                                                  R"(\s)(?![^(]*\)))");
        QStringList pieces = text.split(separator);
        const bool oneName = m_finder.knows(text) &&
                             !std::ranges::all_of(pieces, [&](const QString& piece) { return m_finder.knows(piece); });
        if (oneName || text.contains(u'\t'))
            return {text};
        pieces.removeIf([](const QString& piece) { return piece.trimmed().isEmpty(); });
        return pieces;
    }

    /// The name comes first, and ends at a bracket, a dash, or the first word of a remark.
    Item splitItem(const QString& piece) const {
        static const QRegularExpression aside(R"([(\[:\t<?]|\s[-–—]|[-–—]\s)");
        static const QRegularExpression lead("^" + anyPhraseOf("chat-lead") + R"([\s,]+)",
                                             QRegularExpression::CaseInsensitiveOption);
        const QString whole = piece.trimmed();
        if (const QString bare = withoutDecoration(whole); m_finder.knows(bare))
            return {bare, whole.endsWith(u'?') ? QStringLiteral("?") : QString()};
        if (const QString halves = whole.section(u'\t', 0, 1); whole.contains(u'\t') && m_finder.knows(halves))
            return {halves.simplified(), whole.section(u'\t', 2)};
        const qsizetype cut = whole.indexOf(aside, 1);
        const QString after = cut < 0 ? QString() : whole.sliced(cut);
        const QString before = withoutDecoration(whole.left(cut));
        if (m_finder.knows(before))
            return {before, after};
        const QStringList words = QString(before).remove(lead).split(u' ');
        qsizetype length = 1;
        while (length < words.size() && length <= mostWordsOfName && !startsRemark(words.sliced(length).join(u' ')))
            ++length;
        return {words.first(length).join(u' '), words.sliced(length).join(u' ') + after};
    }

    static std::optional<Reply> replyOfRemark(const QString& remark) {
        const QStringList cells = remark.split(u'\t');
        for (const QString& cell : cells) {
            if (const auto reply = replyIn(cell.trimmed() == u"?" ? cell : withoutDecoration(cell)))
                return reply;
        }
        return {};
    }

    void readNames(const QString& text, const Mention& kind) {
        const auto struck = replyInMarks(text.left(2));
        QList<Mention> people;
        // Those from here on have no answer of their own yet, and share the next: "Ann and Bo are out".
        qsizetype unanswered = 0;
        for (QString piece : piecesOf(text)) {
            Mention mention = kind;
            mention.guests = takeGuests(piece);
            const Item item = splitItem(piece);
            const bool isName = m_finder.knows(item.name) || looksLikeName(item.name);
            const auto inWords = replyOfRemark(isName ? item.remark : piece);
            const auto inMarks = replyInMarks(piece) ? replyInMarks(piece) : struck;
            // Under "Reserves", a tick says only that they have answered.
            if (inMarks && (inMarks != Reply::In || kind.reply == Reply::In))
                mention.reply = *inMarks;
            mention.name = item.name;
            mention.marked = mention.marked || inWords || inMarks;
            if (isName && (!m_isChatter || mention.marked || (item.remark.isEmpty() && isPlayer(item.name))))
                people << mention;
            if (!inWords || people.isEmpty())
                continue;
            const bool shared = isName && speaksOfSeveral(item.remark);
            for (qsizetype at = shared ? unanswered : people.size() - 1; at < people.size(); ++at) {
                if (*inWords != Reply::In || (kind.reply == Reply::In && !inMarks))
                    people[at].reply = *inWords;
            }
            unanswered = people.size();
        }
        for (const Mention& mention : std::as_const(people))
            add(mention);
    }

    static bool speaksOfSeveral(const QString& remark) {
        static const QRegularExpression ownAside(R"(^\s*[(\[\t?])");
        return !remark.contains(ownAside);
    }

    const PlayerFinder& m_finder;
    Mentions m_found;
    int m_message = 0;
    Reply m_section = Reply::In;
    /// A message of one line, whose words are names only if there is a sign of that.
    bool m_isChatter = false;
    QString m_line;
};

} // namespace

Mentions findMentions(const QString& text, const PlayerFinder& finder) {
    return MentionFinder(finder).read(text);
}

} // namespace evensides::attendance
