#include "core/io/import/ratings/word_ratings.h"

#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/roster/roster.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

const QHash<QString, int>& standings() {
    static const QHash<QString, int> table = [] {
        const QList<std::pair<int, const char*>> steps{
            {0, "none|never played|first time|no experience|brand new|strongly disagree|nunca he jugado|nunca joguei"},
            {5, "very poor|very bad|very low|very weak|terrible|muy malo|muy bajo|muito ruim|muito fraco|pessimo|"
                "ungenugend|sehr schwach|sehr schlecht|tres faible|tres mauvais"},
            {10,
             "beginner|beg|beginning|newbie|rookie|principiante|iniciacion|iniciante|anfanger|anfangerin|einsteiger|"
             "debutant|debutante"},
            {15, "poor|bad|low|weak|slow|bronze|needs improvement|below|below grade level|below expectations|"
                 "needs work|disagree|malo|mala|bajo|baja|debil|ruim|fraco|fraca|baixo|insuficiente|mangelhaft|"
                 "schwach|schlecht|niedrig|gering|faible|mauvais|insuffisant"},
            {20, "novice|basic|learning|emerging|novato|basico"},
            {30,
             "below average|approaching|developing|advanced beginner|recreational|casual|some experience|ausreichend"},
            {35, "fair|lower intermediate|low intermediate|suficiente|regular|passable"},
            {50, "average|medium|med|int|mid|middle|moderate|intermediate|ok|okay|satisfactory|at|at grade level|"
                 "on grade level|meets|meets expectations|neutral|silver|medio|media|intermedio|intermedia|"
                 "intermediario|intermediaria|mediano|normal|razoavel|befriedigend|mittel|durchschnittlich|moyen|"
                 "moyenne|intermediaire"},
            {60, "above average|above|above grade level|exceeds|exceeds expectations|upper intermediate|"
                 "high intermediate|competent|assez bien"},
            {70,
             "good|high|strong|fast|proficient|experienced|skilled|competitive|agree|gold|bueno|buena|bien|alto|alta|"
             "fuerte|notable|bom|boa|forte|gut|stark|hoch|erfahren|bon|bonne|fort|eleve|confirme"},
            {75, "advanced|adv|avanzado|avanzada|avancado|avancada|fortgeschritten|fortgeschrittene|fortgeschrittener|"
                 "avance"},
            {85, "very good|very high|very strong|very fast|very experienced|great|strongly agree|platinum|muy bueno|"
                 "muy buena|muy bien|muy alto|muito bom|muito boa|sehr gut|sehr stark|tres bon|tres bien|tres fort"},
            {90, "excellent|expert|diamond|excelente|experto|experta|sobresaliente|otimo|otima|experte|ausgezeichnet"},
            {100, "outstanding|exceptional|elite|pro|professional|master|profesional|profissional|craque|profi|"
                  "hervorragend|professionnel"}};
        QHash<QString, int> words;
        for (const auto& [standing, phrases] : steps) {
            for (const QString& phrase : QString::fromUtf8(phrases).split(u'|'))
                words.insert(phrase, standing);
        }
        return words;
    }();
    return table;
}

/// The whole run of grades, so that one that nobody got still counts as a step.
QStringList gradeLadder(const QStringList& grades) {
    const auto uses = [&](QChar mark) {
        return std::ranges::any_of(grades,
                                   [&](const QString& grade) { return grade.contains(mark, Qt::CaseInsensitive); });
    };
    const bool signs = uses(u'+') || uses(u'-');
    QStringList ladder;
    for (const QChar letter : QStringView(u"FEDCBA")) {
        if (!uses(letter) && (ladder.isEmpty() || letter == u'E'))
            continue;
        if (signs)
            ladder << QString(letter) + u'-' << letter << QString(letter) + u'+';
        else
            ladder << letter;
    }
    return ladder;
}

/// Also grades a survey's answers by their adverb: "Not very fit", "Somewhat fit", "Very fit".
std::optional<int> answerStanding(const QString& answer) {
    static const QList<std::pair<QString, int>> adverbs{
        {"not at all", 0},  {"not very", 20}, {"not", 10},   {"slightly", 30}, {"somewhat", 45},
        {"moderately", 50}, {"fairly", 60},   {"quite", 70}, {"very", 85},     {"extremely", 95}};
    if (const auto standing = wordStanding(answer))
        return standing;
    // "Beginner/Intermediate" lies between the two.
    static const QRegularExpression between(" to |[/-]");
    const auto lower = wordStanding(answer.section(between, 0, 0));
    if (const auto upper = wordStanding(answer.section(between, 1)); lower && upper)
        return (*lower + *upper) / 2;
    const QString words = foldText(answer.left(60)) + u' ';
    for (const auto& [adverb, standing] : adverbs) {
        if (words.startsWith(adverb + u' ') && words.count(u' ') <= adverb.count(u' ') + 2)
            return standing;
    }
    return {};
}

void sortByStanding(QStringList& words) {
    std::ranges::stable_sort(words, {}, [](const QString& word) { return answerStanding(word).value_or(50); });
}

} // namespace

std::optional<int> wordStanding(const QString& cell) {
    static const QRegularExpression explanation(R"(\s[-–—]\s|[:(,.;])");
    const auto found = standings().constFind(foldText(QStringView(cell).left(cell.indexOf(explanation)).left(40)));
    return found == standings().constEnd() ? std::nullopt : std::optional(*found);
}

bool isLetterGrade(const QString& cell) {
    static const QRegularExpression grade("^[A-Fa-f][-+]?$");
    return cell.size() <= 2 && cell.contains(grade);
}

QStringList distinctWords(const QStringList& cells) {
    QStringList words;
    QSet<QString> seen;
    for (const QString& cell : cells) {
        const qsizetype before = seen.size();
        seen.insert(categoryKey(cell));
        if (seen.size() > before && !meansBlank(cell))
            words << cell.simplified();
    }
    return words;
}

QStringList knownLevels(const QStringList& cells) {
    QStringList words = distinctWords(cells);
    if (words.isEmpty() || words.size() > 20)
        return {};
    if (QStringList initials{"L", "M", "H"};
        words.contains("H", Qt::CaseInsensitive) && words.contains("L", Qt::CaseInsensitive) &&
        std::ranges::all_of(std::as_const(words),
                            [&](const QString& word) { return initials.contains(word.toUpper()); }))
        return initials;
    const qsizetype grades = std::ranges::count_if(std::as_const(words), isLetterGrade);
    const bool lettered = grades * 2 > words.size();
    const auto unknown = [&](const QString& word) { return lettered ? !isLetterGrade(word) : !answerStanding(word); };
    // A stray answer or two is reported as unreadable; a word that many use must be put in its place by the user.
    const auto strays =
        std::ranges::count_if(cells, [&](const QString& cell) { return !meansBlank(cell) && unknown(cell); });
    words.removeIf(unknown);
    if (words.isEmpty() || strays > 2 || strays * 10 > cells.size())
        return {};
    if (lettered)
        return gradeLadder(words);
    sortByStanding(words);
    return words;
}

QStringList proposedLevels(const QStringList& cells) {
    if (QStringList known = knownLevels(cells); !known.isEmpty())
        return known;
    QStringList words = distinctWords(cells);
    sortByStanding(words);
    return words;
}

} // namespace evensides
