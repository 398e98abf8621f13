#include "core/io/import/words/cell_words.h"

#include "core/io/import/words/folding.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

namespace evensides {
namespace {

/// Nothing longer is a stock phrase, which spares folding long answers.
QString foldPhrase(const QString& cell) {
    return cell.size() > 60 ? QStringLiteral("?") : foldText(cell);
}

} // namespace

bool meansBlank(const QString& cell) {
    static const Topic blank("blank");
    if (cell.isEmpty() || (cell.startsWith(u'#') && (cell.endsWith(u'!') || cell.endsWith(u'?') || cell == u"#NV")))
        return true;
    if (cell.front().isDigit())
        return false;
    static const QRegularExpression dashes(R"(^[-–—−_.?/ ]+$)");
    return cell.front().isLetter() || cell.size() > 1 ? blank.fits(foldPhrase(cell)) || cell.contains(dashes)
                                                      : cell.contains(dashes);
}

bool meansNobody(const QString& cell) {
    static const Topic nobody("nobody");
    const QString phrase = foldPhrase(cell);
    return phrase.isEmpty() || meansBlank(cell) || nobody.fits(phrase);
}

std::optional<bool> meansYes(const QString& cell) {
    static const Topic yes("yes");
    static const Topic no("no");
    for (const QStringView mark : {u"✓", u"✔", u"✅", u"☑", u"👍"}) {
        if (cell.startsWith(mark))
            return true;
    }
    for (const QStringView mark : {u"✗", u"✘", u"❌", u"☐", u"👎"}) {
        if (cell.startsWith(mark))
            return false;
    }
    // Forms offer answers such as "Yes, I'll be there".
    const QString phrase = foldPhrase(cell.section(u',', 0, 0));
    if (yes.fits(phrase))
        return true;
    return no.fits(phrase) ? std::optional(false) : std::nullopt;
}

std::optional<bool> meansPlaying(const QString& cell) {
    static const Topic in("playing");
    static const Topic out("not-playing");
    // "Injured (knee)", "Out - on holiday".
    static const QRegularExpression explanation(R"(\s[-–—]\s|(?<=\w)\s*[(,:!])");
    const QString phrase = foldPhrase(cell.left(cell.indexOf(explanation)));
    if (in.fits(phrase))
        return true;
    return out.fits(phrase) ? std::optional(false) : std::nullopt;
}

bool labelsSummary(const QString& cell) {
    static const Topic summary("summary-row");
    return cell == u"Ø" || cell == u"Σ" || summary.fits(foldPhrase(cell));
}

bool labelsFullMarks(const QString& cell) {
    static const Topic label("full-marks-row");
    return label.fits(foldPhrase(cell));
}

bool labelsColumnDetails(const QString& cell) {
    static const Topic label("details-row");
    static const QRegularExpression example(R"(^\(?(?:)" + anyPhraseOf("example-row") + R"( ?(?:[:)]|$)|e\.g\.))",
                                            QRegularExpression::CaseInsensitiveOption);
    return label.fits(foldPhrase(cell)) || cell.contains(example);
}

bool labelsLegend(const QString& cell) {
    static const Topic label("legend");
    return label.fits(foldPhrase(cell));
}

bool labelsNobody(const QString& cell) {
    static const Topic label("nobody-row");
    const QString phrase = foldPhrase(cell);
    return phrase.isEmpty() || label.fits(phrase);
}

bool labelsTeam(const QString& cell) {
    static const Topic team("team-word");
    static const QRegularExpression tag(R"(^(?:\d+|[a-z])$)");
    const QString phrase = foldPhrase(cell);
    return team.fits(phrase.section(u' ', 0, 0)) && phrase.section(u' ', 1).contains(tag);
}

bool labelsNoTeam(const QString& cell) {
    static const Topic label("no-team");
    return label.fits(foldPhrase(cell)) || cell == Text::tr("No team yet");
}

bool labelsBench(const QString& cell) {
    static const Topic label("bench");
    return label.fits(foldPhrase(cell)) || cell == Text::tr("Bench");
}

bool labelsGroup(const QString& cell) {
    static const Topic label("group-heading");
    return label.fits(foldPhrase(cell));
}

bool labelsReserves(const QString& cell) {
    static const Topic label("reserves-heading");
    return label.fits(foldPhrase(cell));
}

bool meansStaff(const QString& cell) {
    static const Topic label("staff");
    return label.fits(foldPhrase(cell));
}

bool labelsSection(const QString& cell) {
    static const Topic heading("section-heading");
    static const Topic section("section-word");
    static const QRegularExpression tag(R"(^\w{1,2}(?: \d+)?$)");
    const QString phrase = foldPhrase(cell);
    const bool tagged = section.fits(phrase.section(u' ', 0, 0)) && phrase.section(u' ', 1).contains(tag);
    return cell.endsWith(u':') || cell.endsWith(u":*") || tagged || heading.fits(phrase) || labelsTeam(cell) ||
           labelsGroup(cell) || labelsReserves(cell);
}

} // namespace evensides
