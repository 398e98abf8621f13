#include "core/io/attendance/chat_messages.h"

#include "core/io/import/words/folding.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <array>

namespace evensides::attendance {
namespace {

std::optional<ChatMessage> messageStartingIn(const QString& line) {
    static const QString time = R"(\d\d?[:.]\d\d(?::\d\d)?(?: ?[AaPp]\.? ?[Mm]\.?)?)";
    static const QString stamp = R"((?:[\d/.-]{3,10},? )?)" + time + R"((?:,? [\d/.-]{3,10})?)";
    static const std::array headings{
        QRegularExpression(R"(^(?:\[)" + stamp + R"(\]|[\d/.-]{6,10},? )" + time +
                           R"( [-–]) ?(?<writer>[^:]{1,60}):(?<text>.*)$)"),
        QRegularExpression(R"(^(?<writer>\p{L}[^:\[]{0,60}?),? \[)" + stamp + R"(\]:?(?<text>.*)$)"),
        QRegularExpression(R"(^(?<writer>\p{L}[^:]{0,60}?)(?: — (?:\p{L}+ \p{L}+ )?| {2}))" + stamp + u'$')};
    static const Topic occasion("chat-occasion");
    for (const QRegularExpression& heading : headings) {
        const auto match = heading.match(line);
        // "Thursday — 19:30" heads a list.
        if (match.hasMatch() && (&heading != &headings.back() || !occasion.fits(foldText(match.captured("writer")))))
            return ChatMessage{match.captured("writer").remove(u'~').trimmed(), {match.captured("text").trimmed()}};
    }
    return {};
}

} // namespace

QList<ChatMessage> splitChat(const QString& text) {
    static const QRegularExpression lineEnd(R"(\R)");
    static const QRegularExpression isolates(R"([\x{2066}-\x{2069}])");
    QList<ChatMessage> messages(1);
    for (const QString& written : text.split(lineEnd)) {
        const QString line = cleanCell(written).remove(isolates);
        if (const auto message = messageStartingIn(line))
            messages << *message;
        else
            messages.back().lines << line;
    }
    for (ChatMessage& message : messages)
        message.lines.removeAll(QString());
    return messages;
}

} // namespace evensides::attendance
