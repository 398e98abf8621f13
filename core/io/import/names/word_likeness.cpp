#include "core/io/import/names/word_likeness.h"

#include "core/support/vocabulary.h"

#include <QHash>
#include <QVarLengthArray>

#include <algorithm>

namespace evensides {
namespace {

const QHash<QString, QStringList>& nicknameTable() {
    static const QHash<QString, QStringList> table = [] {
        QHash<QString, QStringList> others;
        for (const VocabularyLine& line : vocabularyLines("nicknames")) {
            for (const QString& shortForm : line.phrases) {
                others[foldText(line.key)] << foldText(shortForm);
                others[foldText(shortForm)] << foldText(line.key);
            }
        }
        return others;
    }();
    return table;
}

/// Insertions, deletions, replacements and swaps of neighbours.
int editDistance(QStringView a, QStringView b) {
    const qsizetype width = b.size() + 1;
    QVarLengthArray<int, 400> cost((a.size() + 1) * width, 0);
    for (int i = 0; i <= a.size(); ++i) {
        for (int j = 0; j <= b.size(); ++j) {
            int& here = cost[i * width + j];
            if (i == 0 || j == 0) {
                here = i + j;
                continue;
            }
            here = std::min({cost[(i - 1) * width + j] + 1, cost[i * width + j - 1] + 1,
                             cost[(i - 1) * width + j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                here = std::min(here, cost[(i - 2) * width + j - 2] + 1);
        }
    }
    return cost.back();
}

/// Neighbours on the keyboard, or spellings of one sound.
bool areEasilyConfused(QChar a, QChar b) {
    const QStringView runs(u"qwertyuiop asdfghjkl zxcvbnm qaz wsx edc rfv tgb yhn ujm ik ol ck cs sz iy ij vw gj");
    return runs.contains(QString(a) + b) || runs.contains(QString(b) + a);
}

/// For words one edit apart. Different names mostly differ at an end (Daniel, Daniela), in a letter that is no slip
/// (Hansen, Hanson), or are short (Kim, Kam).
bool isSlip(QStringView a, QStringView b) {
    if (a.size() > b.size())
        std::swap(a, b);
    const qsizetype at = std::mismatch(a.begin(), a.end(), b.begin()).first - a.begin();
    if (a.size() < b.size()) {
        const bool doubled = at > 0 && b[at] == b[at - 1];
        return (doubled && a.size() >= 4) || (at > 0 && at < a.size() && b.size() >= 6);
    }
    if (at + 1 < a.size() && a[at + 1] != b[at + 1])
        return a.size() >= 5 || (a.size() == 4 && at > 0);
    return at > 0 && at + 1 < a.size() && a.size() >= (areEasilyConfused(a[at], b[at]) ? 6 : 9);
}

} // namespace

bool hasDigit(QStringView word) {
    return std::ranges::any_of(word, [](QChar letter) { return letter.isDigit(); });
}

QStringList nicknamesOf(const QString& word) {
    return nicknameTable().value(word);
}

Likeness likeness(const QString& typed, const QString& known) {
    constexpr qsizetype longestWord = 40;
    if (typed == known)
        return Likeness::Same;
    const qsizetype shorter = std::min(typed.size(), known.size());
    const qsizetype longer = std::max(typed.size(), known.size());
    if (hasDigit(typed) || hasDigit(known) || longer > longestWord)
        return Likeness::None;
    const bool begins = typed.startsWith(known) || known.startsWith(typed);
    if (shorter == 1)
        return begins ? Likeness::Initial : Likeness::None;
    if (nicknamesOf(typed).contains(known))
        return Likeness::Nickname;
    const int distance = longer - shorter > 2 ? 3 : editDistance(typed, known);
    if (distance == 1 && longer >= 3) {
        return isSlip(typed, known) && !nicknameTable().contains(typed) ? Likeness::Slip : Likeness::Close;
    }
    if (begins)
        return Likeness::Shortened;
    return distance == 2 && shorter >= 4 ? Likeness::Distant : Likeness::None;
}

} // namespace evensides
