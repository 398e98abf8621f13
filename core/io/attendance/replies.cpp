#include "core/io/attendance/replies.h"

#include "core/io/import/words/cell_words.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

namespace evensides::attendance {

std::optional<Reply> replyInMarks(const QString& text) {
    static const QRegularExpression out(R"([❌❎✖✗✘🚫⛔👎🤕🤒🚑\x{336}]|~\S[^~]*~)");
    static const QRegularExpression waiting(R"([❓❔🤔🤷⏳])");
    static const QRegularExpression in(R"([✅✔✓☑👍🙋✋])");
    if (text.contains(out))
        return Reply::Out;
    if (text.contains(waiting))
        return Reply::Waiting;
    return text.contains(in) ? std::optional(Reply::In) : std::nullopt;
}

std::optional<Reply> replyIn(const QString& text) {
    static const Topic out("chat-out");
    static const Topic waiting("chat-waiting");
    static const Topic in("chat-in");
    static const Topic doubt("chat-doubt");
    const QString words = foldText(text);
    if (waiting.fits(words) || text.trimmed() == u"?")
        return Reply::Waiting;
    if (out.fits(words) || text.trimmed() == u"-1")
        return in.fits(words) ? std::nullopt : std::optional(Reply::Out);
    if (const auto marks = replyInMarks(text))
        return marks;
    // "Who is in?" and "not sure I'm in" are no promises.
    if (text.contains(u'?') || (doubt.fits(words) && words.contains(u' ')))
        return {};
    if (in.fits(words) || text.trimmed() == u"+")
        return Reply::In;
    if (const auto playing = meansPlaying(text))
        return *playing ? Reply::In : Reply::Out;
    const auto yes = words.isEmpty() || words.front().isDigit() ? std::nullopt : meansYes(text);
    return yes ? std::optional(*yes ? Reply::In : Reply::Out) : std::nullopt;
}

std::optional<Reply> replyOfHeading(const QString& text) {
    static const Topic out("chat-out-heading");
    static const Topic waiting("chat-waiting-heading");
    static const Topic in("chat-in-heading");
    const QString bare = withoutDecoration(text);
    const QString words = foldText(bare);
    if (waiting.fits(words) || labelsReserves(bare))
        return Reply::Waiting;
    if (out.fits(words))
        return Reply::Out;
    return in.fits(words) || labelsTeam(bare) || labelsGroup(bare) ? std::optional(Reply::In) : std::nullopt;
}

bool startsRemark(const QString& text) {
    static const Topic remark("chat-remark");
    static const Topic position("position");
    const QString words = foldText(text);
    // In small letters, so that Ada Wing and Sam Back keep their surnames.
    const bool unlikeName = text == text.toLower() || text == text.toUpper();
    return !words.isEmpty() && (words.front().isDigit() || remark.fits(words) ||
                                (unlikeName && (position.fits(words) || meansPlaying(text).has_value())));
}

QString withoutDecoration(const QString& text) {
    static const QRegularExpression emoji(
        R"([\p{So}\p{Sk}\p{Cn}\x{fe0f}\x{200d}\x{20e3}\x{336}\x{e0020}-\x{e007f}*~@])");
    static const QRegularExpression ends(R"(^[^\p{L}\p{N}]+|[^\p{L}\p{N}\p{M}]+$)");
    return QString(text).remove(emoji).remove(ends).simplified();
}

} // namespace evensides::attendance
