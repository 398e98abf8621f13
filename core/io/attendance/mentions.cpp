#include "core/io/attendance/mentions.h"

#include "core/io/attendance/chat_messages.h"
#include "core/io/attendance/name_phrases.h"
#include "core/io/attendance/replies.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides::attendance {
namespace {

constexpr qsizetype longestLine = 2000;

std::optional<Reply> replyOfRemark(const QString& remark) {
    for (const QString& cell : remark.split(u'\t')) {
        if (const auto reply = replyIn(cell.trimmed() == u"?" ? cell : withoutDecoration(cell)))
            return reply;
    }
    return {};
}

/// As in "Ann and Bo can't come", and unlike "Ann, Bo (out)".
bool speaksOfSeveral(const QString& remark) {
    static const QRegularExpression ofOne(R"(^\s*(?:[(\[\t?]|(?:is|has)\b))");
    return !remark.contains(ofOne);
}

/// A row of column titles, a rule, or an empty place in a list.
bool saysNothing(const QString& text) {
    return withoutDecoration(text).isEmpty() ||
           (text.contains(u'\t') && hasCue(foldTitle(text.section(u'\t', 0, 0)), Cue::BareName));
}

class MentionFinder {
public:
    explicit MentionFinder(const PlayerFinder& finder) : m_names(finder) {}

    Mentions read(const QString& text) {
        for (const ChatMessage& message : splitChat(text)) {
            ++m_message;
            startSection(Reply::In);
            m_isChatter = !message.writer.isEmpty() && message.lines.size() == 1;
            if (message.writer.isEmpty())
                readLines(message.lines);
            else
                readWriter(message);
        }
        return m_found;
    }

private:
    void add(Mention mention) {
        mention.message = m_message;
        mention.line = m_line;
        m_found.people << mention;
    }

    void startSection(Reply reply) {
        m_section = reply;
        m_sectionStart = m_found.people.size();
    }

    void readWriter(const ChatMessage& message) {
        const bool asWritten = m_names.knows(message.writer) || message.writer.startsWith(u'+');
        const QString writer = asWritten ? message.writer : withoutDecoration(message.writer);
        const QString text = message.lines.join(u", ");
        const QString line = writer + QStringLiteral(": ") + text;
        m_line = line;
        if (message.lines.size() <= 2 && text.size() <= longestLine && readAnswer(writer, text))
            return;
        const qsizetype passedOver = m_found.passedOver.size();
        const qsizetype before = m_found.people.size();
        readLines(message.lines);
        if (m_found.people.size() == before) {
            m_found.passedOver.resize(passedOver);
            m_line = line;
            add({.name = writer, .reply = Reply::Unclear, .marked = true});
        }
    }

    /// A message about its own writer, and perhaps then others: "sorry, can't", "me and Jo", "I'm in, Bo is out".
    bool readAnswer(const QString& writer, QString text) {
        const bool agrees = text == u"+1";
        const int guests = takeGuests(text);
        const QStringList pieces = m_names.piecesOf(text);
        const auto firstOther = std::ranges::find_if(pieces, [&](const QString& piece) {
            return namesSomeone(piece, &piece != &pieces.front() && !text.contains(u','));
        });
        const QStringList others(firstOther, pieces.end());
        const QString own = others.isEmpty() ? text : QStringList(pieces.begin(), firstOther).join(u',');
        auto reply = replyIn(own);
        if (!reply && guests > 0 && withoutDecoration(text).isEmpty())
            reply = Reply::In;
        if (!reply)
            return false;
        static const Topic me("chat-me");
        if (const auto shared = replyOfRemark(m_names.split(others.value(0)).remark); shared && me.fits(foldText(own)))
            reply = shared;
        add({.name = writer, .reply = *reply, .guests = agrees ? 0 : guests, .marked = true});
        // After a comma, a bare name is more likely spoken to: "I'm out, Bo".
        readNames(others.join(u','), {.reply = *reply, .marked = !text.contains(u',')}, Bare::Ignored);
        return true;
    }

    bool namesSomeone(const QString& piece, bool evenUnknown) const {
        static const Topic ordinary("chat-not-a-name");
        const QString name = m_names.split(piece).name;
        if (name.isEmpty() || ordinary.fits(foldText(name)))
            return false;
        return m_names.isPlayer(name) ||
               (name.front().isUpper() && (evenUnknown ? looksLikeName(name) : m_names.mayBePlayer(name)));
    }

    void readLines(const QStringList& lines) {
        static const QRegularExpression placeOrTime(
            R"(^[📍📌🏟📅📆🗓⏰⌚\x{1f550}-\x{1f567}💷💶💵💰])");
        for (const QString& line : lines) {
            if (line.size() > longestLine || line.contains(placeOrTime)) {
                m_found.passedOver << line.left(longestLine);
                continue;
            }
            for (const QString& sentence : sentencesOf(line)) {
                m_line = sentence;
                const qsizetype before = m_found.people.size();
                if (!readSentence(sentence) && m_found.people.size() == before)
                    m_found.passedOver << sentence;
            }
        }
    }

    /// Returns whether it needs no name to be understood.
    bool readSentence(const QString& sentence) {
        static const QRegularExpression number(
            R"(^[*_\s]*(?:[\[(#]?(\d{1,3})(?:\s*[\]).:º°–—-]+(?!\d)|\s+|$)|(?:\d\x{fe0f}?\x{20e3}|🔟)+)[*_\s]*)");
        static const QRegularExpression bullet(R"(^(?:[-–—•·▪◦>]|\* ))");
        static const QRegularExpression afterLabel(R"(:|\s[-–—]\s)");
        const auto numbered = number.match(sentence);
        const QString text = sentence.sliced(numbered.hasMatch() ? numbered.capturedEnd() : 0);
        if (saysNothing(text))
            return true;
        // A list that starts after some who are out is that of the players.
        if (numbered.captured(1) == u"1" && m_found.people.size() > m_sectionStart && m_section == Reply::Out)
            startSection(Reply::In);
        const QString label = text.section(afterLabel, 0, 0);
        const QString rest = text.section(afterLabel, 1).trimmed();
        const bool labelIsName = m_names.knows(label) || m_names.mayBePlayer(withoutDecoration(label));
        const auto heading = replyOfHeading(label);
        const bool isHeading = heading && !m_names.knows(label);
        const bool endsInColon = text.contains(u':') && !labelIsName && !numbered.hasMatch();
        if (withoutDecoration(rest).isEmpty() && (isHeading || endsInColon)) {
            startSection(heading.value_or(replyIn(label).value_or(Reply::In)));
            return true;
        }
        if (isHeading || (!labelIsName && playersIn(rest) >= 2)) {
            readNames(rest, {.reply = heading.value_or(replyIn(label).value_or(m_section)), .marked = true});
        } else if (labelIsName || !text.contains(u':') || rest.isEmpty() || rest.front().isDigit() || replyIn(rest)) {
            readNames(text, {.reply = m_section,
                             .marked = numbered.hasMatch() || sentence.contains(bullet),
                             .numbered = numbered.hasMatch()});
        }
        return false;
    }

    qsizetype playersIn(const QString& text) const {
        return std::ranges::count_if(m_names.piecesOf(text), [&](const QString& piece) {
            return m_names.mayBePlayer(m_names.split(piece).name);
        });
    }

    /// What becomes of a player's name that comes without a mark or an answer.
    enum class Bare { Counts, Ignored };

    void readNames(const QString& text, const Mention& kind, Bare bare = Bare::Counts) {
        const auto ofAll = replyInMarks(text.left(2));
        QList<Mention> people;
        // Those from here on have no answer of their own yet, and may share the next.
        qsizetype unanswered = 0;
        for (QString piece : m_names.piecesOf(text)) {
            Mention mention = kind;
            mention.guests = takeGuests(piece);
            const NamePhrase phrase = m_names.split(piece);
            // In a chat, "Bo?" asks Bo.
            if (m_isChatter && phrase.remark.contains(u'?'))
                continue;
            const bool isName = m_names.knows(phrase.name) || looksLikeName(phrase.name);
            const auto inWords = replyOfRemark(isName ? phrase.remark : piece);
            const auto inMarks = replyInMarks(piece) ? replyInMarks(piece) : ofAll;
            // Under "Reserves", a tick says only that they have answered.
            if (inMarks && (inMarks != Reply::In || kind.reply == Reply::In))
                mention.reply = *inMarks;
            mention.name = phrase.name;
            mention.marked = mention.marked || inWords || inMarks;
            const bool countsBare =
                bare == Bare::Counts && (!m_isChatter || (phrase.remark.isEmpty() && m_names.isPlayer(phrase.name)));
            if (isName && (mention.marked || countsBare))
                people << mention;
            if (!inWords || people.isEmpty())
                continue;
            const bool shared = isName && speaksOfSeveral(phrase.remark);
            for (qsizetype at = shared ? unanswered : people.size() - 1; at < people.size(); ++at) {
                if (*inWords != Reply::In || (m_section == Reply::In && !inMarks))
                    people[at].reply = *inWords;
            }
            unanswered = people.size();
        }
        for (const Mention& mention : std::as_const(people))
            add(mention);
    }

    NamePhrases m_names;
    Mentions m_found;
    int m_message = 0;
    Reply m_section = Reply::In;
    qsizetype m_sectionStart = 0;
    /// A message of one line, whose words are names only if there is a sign of that.
    bool m_isChatter = false;
    QString m_line;
};

} // namespace

Mentions findMentions(const QString& text, const PlayerFinder& finder) {
    return MentionFinder(finder).read(text);
}

} // namespace evensides::attendance
